package org.voxtouch.engine.people;

import java.util.Arrays;
import org.joml.Vector3f;
import org.voxtouch.engine.armature.Armature;
import org.voxtouch.engine.space.Volume;
import org.voxtouch.engine.surface.Bounds;
import org.voxtouch.engine.surface.Component;
import org.voxtouch.engine.surface.Patches;
import org.voxtouch.engine.surface.Surface;
import org.voxtouch.engine.surface.Surfel;
import org.voxtouch.engine.tracking.MotionField;

/**
 * Sorts connected components into people. All that a skeleton owns is one person. The rest are placed the largest first.
 *
 * <p>One person is often several components: a hand held towards the camera hides its own arm, a belt that stereo cannot
 * match cuts off the legs, and an arm before the chest cuts that in two. So a small component joins whoever is within an
 * arm's length, and a large one joins another that it stands above or below, or was one with, if both fit into one body.
 * Pieces in one place at a side of the view are one too, since what joins them is out of sight.
 */
public final class Grouping {
    private static final float ARM_METRES = 0.7f;

    /** A limb shows less than this area, and less than this share of its person's. */
    static final float LIMB_SQUARE_METRES = 0.09f;

    private static final float LIMB_SHARE = 0.35f;

    /** What shows of a hand, and at least of a whole body. */
    private static final float HAND_SQUARE_METRES = 0.02f;

    private static final float BODY_SQUARE_METRES = 0.3f;

    /** Stereo sees nothing in a band at the side of the view, which is about this wide. */
    private static final float SIDE_METRES = 0.25f;

    /** Two fingers. What is smaller and far from everyone is a speck. */
    static final float SPECK_SQUARE_METRES = 0.003f;

    /** Pieces of one trunk are at most this far apart, and side by side no wider than this. */
    private static final float CUT_METRES = 0.3f;

    private static final float SHOULDERS_METRES = 0.65f;

    /** A surfel is the same as one this near in the frame before. */
    private static final float SAME_METRES = 0.1f;

    /** So many patches of a component are asked whose they were. */
    private static final int VOTES = 16;

    private final Bounds both = new Bounds();
    private final Vector3f point = new Vector3f();
    private long[] bySize = new long[64];

    /** Refills {@code dest} with the people of {@code now}, who have no ids yet. */
    public Crowd group(Surface now, MotionField motion, Surface before, Crowd earlier, Volume volume, Crowd dest) {
        Patches patches = now.patches;
        dest.reset(patches.componentCount(), now.isTracked());
        sortBySize(patches);
        for (int owner = 0; owner < now.armatures.size(); owner++) {
            gather(now, owner, motion, before, earlier, volume, dest);
        }
        for (int i = patches.componentCount() - 1; i >= 0; i--) {
            Component component = patches.component((int) bySize[i]);
            if (component.isNoise()) {
                dest.setOwner((int) bySize[i], Crowd.NOBODY);
            } else if (component.owner == Surfel.NO_OWNER) {
                int earlierId = earlierId(now, component, motion, before, earlier);
                dest.setOwner((int) bySize[i], place(component, earlierId, isAtSide(now, component), dest));
            }
        }
        return dest;
    }

    /** Makes one person of a skeleton and its skin, unless neither is in the volume. */
    private void gather(
            Surface now, int owner, MotionField motion, Surface before, Crowd earlier, Volume volume, Crowd dest) {
        Armature armature = now.armatures.get(owner);
        int index = dest.addGroup(armature);
        Group group = dest.get(index);
        for (int i = now.patches.componentCount() - 1; i >= 0; i--) {
            Component component = now.patches.component((int) bySize[i]);
            if (component.owner == owner && !component.isNoise()) {
                group.earlierId =
                        group.area == 0 ? earlierId(now, component, motion, before, earlier) : group.earlierId;
                group.add(component);
                dest.setOwner((int) bySize[i], index);
            }
        }
        group.trunk.set(group.bounds);
        if (group.area == 0 && !group.encloseJoints(armature, volume)) {
            dest.removeLastGroup();
        }
    }

    /** Positive floats sort as their bits do, so an area and an index pack into one sortable number. */
    private void sortBySize(Patches patches) {
        if (bySize.length < patches.componentCount()) {
            bySize = new long[2 * patches.componentCount()];
        }
        for (int i = 0; i < patches.componentCount(); i++) {
            bySize[i] = ((long) Float.floatToIntBits(patches.component(i).area) << Integer.SIZE) | i;
        }
        Arrays.sort(bySize, 0, patches.componentCount());
    }

    /** Whose most of a component was in the frame before, by Boyer and Moore's majority vote; 0 if nobody's. */
    private int earlierId(Surface now, Component component, MotionField motion, Surface before, Crowd earlier) {
        int leader = 0;
        int lead = 0;
        int every = 1 + (component.end - component.first) / VOTES;
        for (int place = component.first; place < component.end; place += every) {
            int patch = now.patches.inComponentOrder(place);
            now.surfels.get(now.patches.get(patch).middleSurfel()).position(point);
            Surfel origin = before.at(point.sub(motion.of(patch).move), SAME_METRES);
            int id = origin == null ? 0 : earlier.idOf(before.patches.get(origin.patch));
            leader = lead == 0 ? id : leader;
            lead += id == leader ? 1 : -1;
        }
        return leader;
    }

    /** Whether it reaches a side of the view, where someone may be coming in. */
    private boolean isAtSide(Surface now, Component component) {
        boolean atSide = false;
        for (int place = component.first; place < component.end && !atSide; place++) {
            Vector3f center = now.patches.get(now.patches.inComponentOrder(place)).center;
            atSide = !now.camera.seesAcross(center, SIDE_METRES, point);
        }
        return atSide;
    }

    /** Adds a component to the person whom it belongs to, or to a new one, and returns that person's index. */
    private int place(Component component, int earlierId, boolean atSide, Crowd crowd) {
        int owner = Crowd.NOBODY;
        float nearest = Float.POSITIVE_INFINITY;
        for (int i = 0; i < crowd.size(); i++) {
            Group group = crowd.get(i);
            boolean wasOne = earlierId != 0 && earlierId == group.earlierId;
            float distance =
                    group.area == 0 ? nearest : group.trunk.distance(component.center) - (wasOne ? ARM_METRES : 0);
            if (distance < nearest && (crowd.size() == Crowd.MAX_PEOPLE || belongs(component, group, wasOne, atSide))) {
                nearest = distance;
                owner = i;
            }
        }
        if (owner == Crowd.NOBODY) {
            if (component.area < SPECK_SQUARE_METRES && crowd.size() > 0 && crowd.get(0).area >= SPECK_SQUARE_METRES) {
                return Crowd.NOBODY;
            }
            owner = crowd.addGroup(null);
            crowd.get(owner).atSide = atSide;
            crowd.get(owner).earlierId = earlierId;
        }
        Group group = crowd.get(owner);
        if (!isLimb(component, group)) {
            group.trunk.add(component.bounds);
        }
        group.add(component);
        return owner;
    }

    private boolean belongs(Component component, Group group, boolean wasOne, boolean atSide) {
        float gap = group.trunk.distance(component.bounds);
        if (atSide && group.atSide && group.area < BODY_SQUARE_METRES) {
            return group.bounds.groundDistance(component.bounds) <= CUT_METRES;
        }
        if (isLimb(component, group)) {
            boolean entering = atSide && !wasOne && component.area > HAND_SQUARE_METRES;
            return gap <= (entering ? CUT_METRES / 2 : ARM_METRES);
        }
        boolean stacked = group.trunk.groundDistance(component.bounds) == 0
                && (component.center.y < group.trunk.minY || component.center.y > group.trunk.maxY);
        both.set(group.trunk).add(component.bounds);
        return gap <= CUT_METRES
                && (stacked
                        || (wasOne
                                && both.maxX - both.minX <= SHOULDERS_METRES
                                && both.maxZ - both.minZ <= SHOULDERS_METRES));
    }

    private static boolean isLimb(Component component, Group group) {
        return component.area < LIMB_SQUARE_METRES && component.area < LIMB_SHARE * group.area;
    }
}
