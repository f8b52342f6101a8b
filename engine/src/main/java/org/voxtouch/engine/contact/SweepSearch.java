package org.voxtouch.engine.contact;

import org.joml.Vector3f;
import org.voxtouch.engine.surface.Bounds;
import org.voxtouch.engine.surface.Indices;
import org.voxtouch.engine.surface.Patch;
import org.voxtouch.engine.surface.Surfel;

/**
 * Finds the first moment at which a moving shape touches the moving skin. The step is halved until the shape moves little
 * against a patch, and then advanced conservatively against each rod that it may reach.
 */
public final class SweepSearch {
    /** Grazing paths advance by at least this much, so a touch may be found this much too deep. */
    private static final float SHORTEST_STEP_METRES = 0.002f;

    /** A stretch of the path that is about as long as a patch is wide is not halved again. */
    private static final float SHORT_METRES = 0.1f;

    /** Nor is one that floats can hardly tell from a point. */
    private static final float SHORTEST_SHARE = 1e-6f;

    private final Avatar avatar;
    private final Indices patches = new Indices();
    private final Probe midway = new Probe();
    private final Probe advanced = new Probe();
    private final Spot spot = new Spot();
    private final Vector3f midwayOffset = new Vector3f();
    private final Vector3f offset = new Vector3f();
    private final Vector3f point = new Vector3f();

    public SweepSearch(Avatar avatar) {
        this.avatar = avatar;
    }

    /** Finds the first touch of anything that passes a filter. */
    public Impact firstTouch(Sweep sweep, long filter, Impact dest) {
        return firstTouch(sweep, near(sweep, 0, filter, patches), filter, dest);
    }

    /** Finds the first touch of some patches. */
    Impact firstTouch(Sweep sweep, Indices among, long filter, Impact dest) {
        dest.clear();
        for (int i = 0; i < among.size(); i++) {
            bringForward(sweep, among.get(i), filter, dest);
        }
        return dest;
    }

    /** Refills {@code dest} with the patches that may come within a margin of the shape. */
    Indices near(Sweep sweep, float margin, long filter, Indices dest) {
        float radius = sweep.boundingRadius() + sweep.travel.length() / 2 + margin;
        return avatar.tree.near(sweep.from.fma(0.5f, sweep.travel, point), radius, filter, dest);
    }

    /** The most metres by which the gap between the shape and a patch can change in the step. */
    float approach(Sweep sweep, int patch) {
        avatar.path.at(patch, sweep.skinMoment(0), offset);
        float straight = offset.sub(avatar.path.end(patch)).add(sweep.travel).length();
        if (sweep.turnMetres(1) == 0) {
            return straight;
        }
        Bounds rods = avatar.tree.rods(patch);
        float farthest =
                rods.center(point).add(avatar.path.end(patch)).sub(sweep.travel).distance(sweep.from) + rods.radius();
        return straight + sweep.turnMetres(farthest + straight);
    }

    /** Makes the touch of one patch the impact, if there is one and it comes sooner. */
    Impact bringForward(Sweep sweep, int patch, long filter, Impact dest) {
        search(sweep, patch, filter, approach(sweep, patch), 0, 1, dest);
        return dest;
    }

    private void search(Sweep sweep, int index, long filter, float speed, float from, float to, Impact dest) {
        if (from >= dest.moment) {
            return;
        }
        float middle = (from + to) / 2;
        float reach = speed * (to - from) / 2;
        avatar.path.at(index, sweep.skinMoment(middle), midwayOffset);
        if (!Float.isFinite(reach)
                || sweep.place(middle, midway).isBeyond(avatar.tree.rods(index), midwayOffset, reach)) {
            return;
        }
        if (2 * reach > SHORT_METRES && to - from > SHORTEST_SHARE) {
            search(sweep, index, filter, speed, from, middle, dest);
            search(sweep, index, filter, speed, middle, to, dest);
            return;
        }
        Patch patch = avatar.surface().patches.get(index);
        for (int i = patch.firstSurfel; i < patch.endSurfel; i++) {
            Surfel rod = avatar.surface().surfels.get(i);
            float gap = midway.gap(rod, midwayOffset, reach, spot);
            if (gap <= reach && Filter.admits(filter, rod.part)) {
                advance(sweep, rod, speed, from, Math.min(to, dest.moment), dest);
            }
        }
    }

    private void advance(Sweep sweep, Surfel rod, float speed, float from, float last, Impact dest) {
        for (float moment = from; moment <= last && moment < dest.moment; ) {
            float left = speed * (last - moment);
            avatar.path.at(rod.patch, sweep.skinMoment(moment), offset);
            float gap = sweep.place(moment, advanced).gap(rod, offset, left, spot);
            if (gap <= 0) {
                dest.moment = moment;
                dest.rod = rod;
                rod.axisPoint(spot.along, dest.point).add(offset);
                return;
            }
            if (!(gap <= left)) {
                return;
            }
            moment =
                    Math.min(last, Math.max(Math.nextUp(moment), moment + Math.max(gap, SHORTEST_STEP_METRES) / speed));
        }
    }
}
