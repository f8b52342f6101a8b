package org.voxtouch.engine.tracking;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;
import org.voxtouch.engine.surface.Patch;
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

    /** The time constant of the running mean. */
    private static final float MEAN_SECONDS = 0.095f;

    /** At this residual there is no confidence left. */
    private static final float WORST_RESIDUAL = 0.75f;

    private final MoveNoise noise;
    private final List<@Nullable PatchMotion> origins = new ArrayList<>();
    private final Vector3f point = new Vector3f();
    private final Vector3f ray = new Vector3f();
    private final Vector3f change = new Vector3f();

    VelocityFilter(MoveNoise noise) {
        this.noise = noise;
    }

    /** Tells the noise model of the loose patches' moves. This comes before {@link #apply}. */
    void sampleNoise(FramePair frames, SceneFlow flow) {
        origins.clear();
        for (int i = 0; i < frames.loose.size(); i++) {
            int index = frames.loose.get(i);
            Patch patch = frames.now.patches.get(index);
            Surfel source = frames.source(patch, flow.moves.get(index));
            PatchMotion origin = source == null ? null : frames.earlier.of(source.patch);
            origins.add(origin == null || origin.confidence == 0 ? null : origin);
            if (flow.moves.residual(index) < WORST_RESIDUAL) {
                sampleNoise(frames, patch, flow.moves.get(index), origins.get(i), flow.components.get(patch.component));
            }
        }
    }

    /** Sets the motion of the loose patches, which must be blank. */
    void apply(FramePair frames, Moves moves, MotionField dest) {
        for (int i = 0; i < frames.loose.size(); i++) {
            int index = frames.loose.get(i);
            if (moves.residual(index) < WORST_RESIDUAL) {
                dest.of(index).confidence = 1 - moves.residual(index) / WORST_RESIDUAL;
                follow(frames, frames.now.patches.get(index), moves.get(index), origins.get(i), dest.of(index));
            }
        }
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

    private void follow(FramePair frames, Patch patch, Vector3fc move, @Nullable PatchMotion origin, PatchMotion dest) {
        move.div(frames.seconds, dest.measured);
        if (origin != null) {
            dest.mean.set(origin.mean);
            dest.earlierCarry.set(origin.carry);
            dest.jitter = MoveNoise.jitter(
                    origin.jitter,
                    move.length() > MoveNoise.SMALL_METRES ? 0 : frames.seconds * move.dot(origin.measured),
                    frames.seconds);
        }
        float surprise =
                deviations(frames, patch, dest.jitter, dest.measured.sub(dest.mean, change)) * dest.confidence / SUDDEN;
        float least = MoveNoise.gain(frames.seconds, MEAN_SECONDS);
        float gain = surprise >= 1 ? 1 : least + (1 - least) * surprise * surprise * surprise * surprise;
        dest.mean.lerp(dest.measured, gain);
        boolean persists = surprise >= 1
                || (origin != null && origin.measured.dot(dest.mean) > 0 && dest.measured.dot(dest.mean) > 0);
        if (persists && deviations(frames, patch, dest.jitter, dest.mean) >= STEADY) {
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
