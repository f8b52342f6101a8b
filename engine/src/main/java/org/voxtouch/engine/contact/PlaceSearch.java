package org.voxtouch.engine.contact;

import org.joml.Vector3f;
import org.voxtouch.engine.surface.Bounds;
import org.voxtouch.engine.surface.Indices;
import org.voxtouch.engine.surface.Patch;
import org.voxtouch.engine.surface.Pool;
import org.voxtouch.engine.surface.Surfel;

/** Finds all the {@link Place}s of a sweep. It makes one for each patch, and then joins those that adjoin. */
public final class PlaceSearch {
    /** Skin this close, in metres or leaves, is one place: the fingers of a hand are, two hands are not. */
    private static final float JOIN_METRES = 0.04f;

    private static final float JOIN_LEAVES = 2;

    /** Up to this much approach, the gap at the step's end is measured far enough to rule a passing touch out. */
    private static final float SLOW_METRES = 0.08f;

    private final Avatar avatar;
    private final SweepSearch sweeps;
    private final Indices near = new Indices();
    private final Pool<Place> pieces = new Pool<>(Place::new);
    private final Indices joined = new Indices();
    private final Probe probe = new Probe();
    private final Impact impact = new Impact();
    private final Spot spot = new Spot();
    private final Vector3f point = new Vector3f();

    public PlaceSearch(Avatar avatar) {
        this.avatar = avatar;
        sweeps = new SweepSearch(avatar);
    }

    /** Refills {@code dest} with the places that are within {@code margin} at the step's end, or touched before it. */
    public Pool<Place> find(Sweep sweep, long filter, float margin, Pool<Place> dest) {
        dest.clear();
        pieces.clear();
        if (sweeps.near(sweep, margin, filter, near).size() > 0) {
            sweep.place(1, probe);
        }
        for (int i = 0; i < near.size(); i++) {
            examine(sweep, near.get(i), filter, margin);
        }
        joined.clear();
        for (int i = 0; i < pieces.size(); i++) {
            if (!joined.contains(i)) {
                join(i, isSwift(sweep), dest.add());
            }
        }
        return dest;
    }

    /** The first touch of a place, which may be none if the shape is only near it. */
    public Impact firstTouch(Sweep sweep, Place place, long filter, Impact dest) {
        return sweeps.firstTouch(sweep, place.patches, filter, dest);
    }

    private void examine(Sweep sweep, int index, long filter, float margin) {
        float approach = sweeps.approach(sweep, index);
        Bounds rods = avatar.tree.rods(index);
        Vector3f end = avatar.path.end(index);
        if (probe.isBeyond(rods, end, Math.max(margin, approach))) {
            return;
        }
        Patch patch = avatar.surface().patches.get(index);
        Place piece = pieces.add().start(index, avatar.crowd().idOf(patch));
        float least = measure(
                patch, end, filter, margin, approach > SLOW_METRES ? margin : Math.max(margin, approach), piece);
        if (piece.isResting()) {
            piece.reach.add(piece.footprint);
            piece.reach.add(
                    piece.footprint,
                    avatar.path.at(index, sweep.skinMoment(0), point).sub(end));
            if (isSwift(sweep)) {
                piece.reach.add(patch.bounds, end);
            }
        } else if ((least <= approach || approach > SLOW_METRES)
                && sweeps.bringForward(sweep, index, filter, impact.clear()).isFound()) {
            piece.reach.add(patch.bounds, end);
            piece.reach.add(patch.bounds, avatar.path.at(index, sweep.skinMoment(0), point));
            piece.reach.add(impact.point);
        } else {
            pieces.removeLast();
        }
    }

    /** Such a shape may have passed over all of a patch on which it ends. */
    private static boolean isSwift(Sweep sweep) {
        return sweep.travel.length() + sweep.turnMetres(Float.MAX_VALUE) > SLOW_METRES;
    }

    /** Puts the rods within the margin into a piece, and returns the least gap, which is exact up to the limit. */
    private float measure(Patch patch, Vector3f offset, long filter, float margin, float limit, Place dest) {
        float least = Float.POSITIVE_INFINITY;
        for (int i = patch.firstSurfel; i < patch.endSurfel; i++) {
            Surfel rod = avatar.surface().surfels.get(i);
            float gap = probe.gap(rod, offset, limit, spot);
            if (gap <= limit && Filter.admits(filter, rod.part)) {
                least = gap < least ? gap : least;
                if (gap <= margin) {
                    // Along a flat face the nearest point jumps from one end of a rod to the other, but the tip stays.
                    dest.footprint.add(rod.position(point).add(offset));
                    dest.footprint.add(rod.axisPoint(spot.along, point).add(offset));
                    dest.part = gap < dest.gap ? rod.part : dest.part;
                    dest.gap = least;
                }
            }
        }
        return least;
    }

    /** Breadth first, with the end of the joined pieces as the queue. */
    private void join(int seed, boolean swift, Place dest) {
        float reach = Math.max(JOIN_METRES, JOIN_LEAVES * avatar.leafSize());
        dest.start(pieces.get(seed).patches.get(0), pieces.get(seed).person);
        int next = joined.size();
        for (joined.add(seed); next < joined.size(); next++) {
            Place piece = pieces.get(joined.get(next));
            dest.add(piece);
            for (int i = seed + 1; i < pieces.size(); i++) {
                if (!joined.contains(i) && adjoin(piece, pieces.get(i), swift, reach)) {
                    joined.add(i);
                }
            }
        }
    }

    private static boolean adjoin(Place one, Place other, boolean swift, float reach) {
        boolean close = (!swift && one.isResting() && other.isResting())
                ? one.footprint.isWithin(other.footprint, reach)
                : one.reach.isWithin(other.reach, reach);
        return close && one.person == other.person && !Place.areOtherHands(one.part, other.part);
    }
}
