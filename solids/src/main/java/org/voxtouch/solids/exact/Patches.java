package org.voxtouch.solids.exact;

import java.util.BitSet;

/**
 * Sorts the triangles of a surface that has been cut along its loops with another. Those that hang together away from the
 * loops are a patch, and one ray places all of it.
 */
final class Patches {
    /** Where a triangle is, for the other solid. */
    enum Place {
        OUTSIDE,
        INSIDE,
        /** On its surface, and facing the same way. */
        ALIGNED,
        /** On its surface, face to face. */
        OPPOSED
    }

    private Patches() {}

    static Place[] places(Surface cut, BitSet onLoops, Surface other) {
        DisjointSets patches = new DisjointSets(cut.points.count());
        for (int i = 0; i < cut.count(); i++) {
            Triangle triangle = cut.triangle(i);
            int free = freeCorner(triangle, onLoops);
            for (int k = 0; k < 3; k++) {
                if (!onLoops.get(triangle.corner(k))) {
                    patches.join(free, triangle.corner(k));
                }
            }
        }
        Place[] byPatch = new Place[cut.points.count()];
        Place[] places = new Place[cut.count()];
        for (int i = 0; i < places.length; i++) {
            int patch = patches.find(freeCorner(cut.triangle(i), onLoops));
            if (patch == 0 || byPatch[patch] == null) {
                byPatch[patch] = place(Winding.of(other, cut.triangle(i)));
            }
            places[i] = byPatch[patch];
        }
        return places;
    }

    /** A corner that is on no loop; 0 if there is none, and the triangle is then a patch of its own. */
    private static int freeCorner(Triangle triangle, BitSet onLoops) {
        for (int k = 0; k < 3; k++) {
            if (!onLoops.get(triangle.corner(k))) {
                return triangle.corner(k);
            }
        }
        return 0;
    }

    private static Place place(Winding winding) {
        if (winding.contact() != 0) {
            return winding.contact() > 0 ? Place.ALIGNED : Place.OPPOSED;
        }
        return winding.number() == 0 ? Place.OUTSIDE : Place.INSIDE;
    }
}
