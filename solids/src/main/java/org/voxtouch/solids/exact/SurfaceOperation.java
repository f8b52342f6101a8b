package org.voxtouch.solids.exact;

import org.voxtouch.solids.exact.Patches.Place;

/** Combines two solids by their surfaces. Each is cut where they meet, and an operation is a choice among the patches. */
public enum SurfaceOperation {
    UNION(Place.OUTSIDE, Place.ALIGNED, Place.OUTSIDE),
    INTERSECTION(Place.INSIDE, Place.ALIGNED, Place.INSIDE),
    DIFFERENCE(Place.OUTSIDE, Place.OPPOSED, Place.INSIDE);

    private final Place ofFirst;

    /** A face that both have is taken from the first. */
    private final Place shared;

    private final Place ofSecond;

    SurfaceOperation(Place ofFirst, Place shared, Place ofSecond) {
        this.ofFirst = ofFirst;
        this.shared = shared;
        this.ofSecond = ofSecond;
    }

    public Surface apply(Surface first, Surface second) {
        // Built before the move, so that the operands keep them for their next operation.
        first.octree();
        second.octree();
        Points points = new Points((first.points.count() + second.points.count()) * 9 / 8);
        Surface one = first.on(points);
        Surface other = second.on(points);
        Intersection intersection = new Intersection(one, other);
        Corners kept = new Corners(one.count() + other.count());

        Surface cut = intersection.firstCuts.apply();
        Place[] places = Patches.places(cut, intersection.onLoops, other);
        for (int i = 0; i < places.length; i++) {
            if (places[i] == ofFirst || places[i] == shared) {
                kept.add(cut.triangle(i));
            }
        }

        cut = intersection.secondCuts.apply();
        places = Patches.places(cut, intersection.onLoops, one);
        for (int i = 0; i < places.length; i++) {
            if (places[i] == ofSecond && this == DIFFERENCE) {
                kept.addReversed(cut.triangle(i));
            } else if (places[i] == ofSecond) {
                kept.add(cut.triangle(i));
            }
        }
        return new Surface(points, kept.toArray());
    }
}
