package org.voxtouch.engine.tracking;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;
import org.voxtouch.engine.depth.BodyPart;
import org.voxtouch.engine.surface.Patch;
import org.voxtouch.engine.surface.Patches;
import org.voxtouch.engine.surface.Surfel;

/**
 * Turns measured moves into motion that can be trusted. A move counts only as far as the frame before bears it out. One
 * that stands clear of the noise is followed at once. A smaller one is averaged with the patch's earlier moves, in which
 * noise cancels, and is told only if that mean stands clear in turn.
 */
final class VelocityFilter {
    /** In standard deviations of the noise: a change that is followed at once, and a mean that is told. */
    private static final float SUDDEN = 4;

    private static final float STEADY = 1.8f;

    /** The weight of a move that agrees with the running mean. */
    private static final float LEAST_GAIN = 0.3f;

    /** At this misfit there is no confidence left. */
    private static final float WORST_MISFIT = 0.75f;

    private final MoveNoise noise = new MoveNoise();
    private final List<@Nullable PatchMotion> origins = new ArrayList<>();
    private final Vector3f point = new Vector3f();
    private final Vector3f ray = new Vector3f();
    private final Vector3f change = new Vector3f();

    /** Fills {@code dest}, which must be blank, from the moves of the components and the patches. */
    MotionField apply(FramePair frames, Moves components, Moves moves, MotionField earlier, MotionField dest) {
        Patches patches = frames.now.patches;
        origins.clear();
        for (int i = 0; i < patches.size(); i++) {
            Surfel source = source(frames, patches.get(i), moves.get(i));
            PatchMotion origin =
                    source == null || earlier.of(source.patch).confidence == 0 ? null : earlier.of(source.patch);
            if (source != null && isSwap(frames, patches.get(i), moves.get(i), source, earlier)) {
                moves.set(i, change.zero(), 1);
            }
            origins.add(origin);
            if (moves.misfit(i) < WORST_MISFIT) {
                sampleNoise(frames, patches.get(i), moves.get(i), origin, components.get(patches.get(i).component));
            }
        }
        noise.learn();
        for (int i = 0; i < patches.size(); i++) {
            Patch patch = patches.get(i);
            PatchMotion motion = dest.of(i);
            if (moves.misfit(i) < WORST_MISFIT && moves.get(i).length() <= frames.longestMove(0)) {
                motion.confidence = 1 - moves.misfit(i) / WORST_MISFIT;
                follow(frames, patch, moves.get(i), moves.isVouched(i), origins.get(i), motion);
            }
            motion.noise = noise.along(patch.center.distance(frames.now.camera.eye()));
        }
        return dest;
    }

    /** The skin in the frame before that a move says a patch came from. */
    private @Nullable Surfel source(FramePair frames, Patch patch, Vector3fc move) {
        Surfel origin = frames.before.at(patch.center.sub(move, point), Outline.DEPTH_METRES);
        for (int i = patch.firstSurfel; i < patch.endSurfel && origin == null; i += 2) {
            origin = frames.before.at(frames.now.surfels.get(i).position(point).sub(move), Outline.DEPTH_METRES);
        }
        return origin;
    }

    /**
     * Whether one limb has vanished as another appeared. Labels can be wrong for a frame, so they overrule only a move
     * that the skin was not making before.
     */
    private boolean isSwap(FramePair frames, Patch patch, Vector3fc move, Surfel source, MotionField earlier) {
        BodyPart limb = limbOf(frames.now.surfels.get(patch.middleSurfel()).part);
        BodyPart earlierLimb = limbOf(source.part);
        return limb != earlierLimb
                && limb != BodyPart.UNKNOWN
                && earlierLimb != BodyPart.UNKNOWN
                && earlier.of(source.patch).measured.mul(frames.seconds, change).distance(move)
                        > FramePair.SHARPEST_CHANGE_METRES;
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

    /**
     * A body cannot change its speed much in a frame, so what its move changes by is noise: that of three positions, or
     * sqrt(3) times a move's. What its whole component does is no noise either.
     */
    private void sampleNoise(
            FramePair frames, Patch patch, Vector3fc move, @Nullable PatchMotion origin, Vector3fc componentMove) {
        move.sub(componentMove, change);
        if (origin != null) {
            point.set(move).fma(-frames.seconds, origin.measured).div((float) Math.sqrt(3));
            change.set(point.lengthSquared() < change.lengthSquared() ? point : change);
        }
        if (move.length() <= MoveNoise.SMALL_METRES) {
            float distance = patch.center.sub(frames.now.camera.eye(), ray).length();
            float along = change.dot(ray) / distance;
            noise.add(along, change.fma(-along / distance, ray).length(), distance);
        }
    }

    private void follow(
            FramePair frames,
            Patch patch,
            Vector3fc move,
            boolean vouched,
            @Nullable PatchMotion origin,
            PatchMotion dest) {
        move.div(frames.seconds, dest.measured);
        if (origin != null) {
            dest.mean.set(origin.mean);
            dest.earlierCarry.set(origin.carry);
            dest.jitter = MoveNoise.jitter(
                    origin.jitter,
                    move.length() > MoveNoise.SMALL_METRES ? 0 : frames.seconds * move.dot(origin.measured));
        }
        float surprise = vouched
                ? 1
                : deviations(frames, patch, dest.jitter, dest.measured.sub(dest.mean, change))
                        * dest.confidence
                        / SUDDEN;
        float gain = surprise >= 1 ? 1 : LEAST_GAIN + (1 - LEAST_GAIN) * surprise * surprise * surprise * surprise;
        dest.mean.lerp(dest.measured, gain);
        boolean persists = surprise >= 1
                || (origin != null && origin.measured.dot(dest.mean) > 0 && dest.measured.dot(dest.mean) > 0);
        if (vouched || (persists && deviations(frames, patch, dest.jitter, dest.mean) >= STEADY)) {
            dest.move.set(move);
            dest.velocity.set(dest.mean);
            PatchMotion.carry(dest.velocity, origin == null ? dest.velocity : origin.velocity, dest.carry);
        }
    }

    /** How many standard deviations of the noise a velocity is. */
    private float deviations(FramePair frames, Patch patch, float jitter, Vector3fc velocity) {
        float distance = patch.center.sub(frames.now.camera.eye(), ray).length();
        float along = velocity.dot(ray) / distance;
        float alongNoise = noise.along(distance);
        float acrossNoise = noise.across(distance, frames.now.camera.pixelSize(distance));
        float acrossSquared = Math.max(0, velocity.lengthSquared() - along * along);
        return frames.seconds
                * (float) Math.sqrt(along * along / (alongNoise * alongNoise + jitter)
                        + acrossSquared / (acrossNoise * acrossNoise + jitter));
    }
}
