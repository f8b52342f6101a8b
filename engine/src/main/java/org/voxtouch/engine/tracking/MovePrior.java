package org.voxtouch.engine.tracking;

import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.voxtouch.engine.depth.BodyPart;
import org.voxtouch.engine.surface.Patch;
import org.voxtouch.engine.surface.Surface;
import org.voxtouch.engine.surface.Surfel;

/** Tells how unlikely a move is for a body, whatever the depth says: by how much it changes the skin's velocity. */
final class MovePrior {
    /** In metres a second: the hand of a thrower, and the trunk of someone who runs. */
    private static final float FASTEST_LIMB = 15;

    private static final float FASTEST_TRUNK = 6.5f;

    /** More than this shows of no arm or leg. */
    private static final float LIMB_SQUARE_METRES = 0.15f;

    /** Farther apart than this, two sightings are no evidence of one thing, however long the interval. */
    private static final float LONGEST_MOVE_METRES = 0.5f;

    /** In metres a second: more than a swat gains from one frame to the next. A greater change is a jump. */
    private static final float SUDDEN_CHANGE = 3.5f;

    /** The residual that each metre a second of change counts as, up to a sudden one. */
    private static final float COST_PER_CHANGE = 0.11f;

    /** The same without that limit: of two jumps that explain as much, the shorter is the likelier. */
    private static final float COST_PER_JUMP = 0.005f;

    /** A whole component has its outline all round, and seldom fits by chance. It pays this share of a window's cost. */
    private static final float WHOLE_SHARE = 0.3f;

    private final Vector3f velocity = new Vector3f();
    private final Vector3f point = new Vector3f();

    /** The metres that so many square metres of a body can have moved. */
    static float longestMove(float area, float seconds) {
        return Math.min(LONGEST_MOVE_METRES, seconds * (area > LIMB_SQUARE_METRES ? FASTEST_TRUNK : FASTEST_LIMB));
    }

    /** What is added to the residual of a region's move; infinite if no body moves so. */
    float cost(FramePair frames, Region region, Vector3fc move) {
        float share = region.whole ? WHOLE_SHARE : 1;
        move.div(frames.seconds, velocity);
        if (region.area > LIMB_SQUARE_METRES) {
            // Nothing else looks like a whole trunk.
            return share * COST_PER_JUMP * velocity.length();
        }
        Patch patch = frames.now.patches.get(region.patches.get(0));
        Surfel source = frames.source(patch, move);
        float change = source == null ? velocity.length() : velocity.distance(frames.earlier.of(source.patch).velocity);
        if (change > SUDDEN_CHANGE && (source == null || !isJump(frames, patch, source))) {
            return Float.POSITIVE_INFINITY;
        }
        return share * (COST_PER_CHANGE * Math.min(change, SUDDEN_CHANGE) + COST_PER_JUMP * change);
    }

    /**
     * Whether skin is plainly gone from one place and new in another. A forearm that drops out of the depth is not, nor
     * is depth that flickers, nor one limb that appears as another vanishes.
     */
    private boolean isJump(FramePair frames, Patch patch, Surfel source) {
        Surfel here = frames.now.surfels.get(patch.middleSurfel());
        BodyPart limb = limbOf(here.part);
        BodyPart earlierLimb = limbOf(source.part);
        return (limb == earlierLimb || limb == BodyPart.UNKNOWN || earlierLimb == BodyPart.UNKNOWN)
                && frames.earlier.hasLasted(source.patch)
                && !mayHold(frames.now, source, here)
                && !mayHold(frames.before, here, source);
    }

    /** Whether a surface has skin at a place, or may hide it behind something other than the skin that jumps. */
    private boolean mayHold(Surface surface, Surfel place, Surfel jumper) {
        Surfel seen = surface.towards(place.position(point));
        if (seen == null) {
            return false;
        }
        Vector3fc eye = surface.camera.eye();
        float range = eye.distance(seen.x, seen.y, seen.z);
        float behind = eye.distance(point) - range;
        boolean ownShadow = Math.abs(eye.distance(jumper.position(point)) - range) <= Outline.DEPTH_METRES;
        return behind > Outline.DEPTH_METRES ? !ownShadow : behind >= -Outline.DEPTH_METRES;
    }

    private static BodyPart limbOf(BodyPart part) {
        return switch (part) {
            case LEFT_ARM, LEFT_HAND -> BodyPart.LEFT_ARM;
            case RIGHT_ARM, RIGHT_HAND -> BodyPart.RIGHT_ARM;
            case LEFT_LEG, LEFT_FOOT -> BodyPart.LEFT_LEG;
            case RIGHT_LEG, RIGHT_FOOT -> BodyPart.RIGHT_LEG;
            case HEAD, TORSO, UNKNOWN -> BodyPart.UNKNOWN;
        };
    }
}
