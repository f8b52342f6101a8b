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

    /** In metres a second: skin this fast changes its velocity by more than noise does, so a mean would only lag. */
    private static final float SWIFT = 2;

    /** Blur adds as much noise to the depth as it has at rest for each move of this length. */
    private static final float BLUR_METRES = 0.03f;

    /** In the length of a velocity, what is along the line of sight counts this much beside what is across it. */
    private static final float ALONG_WEIGHT = 0.2f;

    /** At this residual there is no confidence left. */
    private static final float WORST_RESIDUAL = 0.75f;

    private final MoveNoise noise;
    private final List<@Nullable PatchMotion> origins = new ArrayList<>();
    private final Vector3f point = new Vector3f();
    private final Vector3f ray = new Vector3f();
    private final Vector3f heading = new Vector3f();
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
            keepHeading(frames, patch, origin.velocity, dest.measured);
            dest.mean.set(origin.mean);
            dest.earlierCarry.set(origin.carry);
            dest.jitter = MoveNoise.jitter(
                    origin.jitter,
                    move.length() > MoveNoise.SMALL_METRES ? 0 : frames.seconds * move.dot(origin.measured),
                    frames.seconds);
        }
        float surprise =
                deviations(frames, patch, dest.jitter, dest.measured.sub(dest.mean, change)) * dest.confidence / SUDDEN;
        surprise += origin == null ? 0 : origin.velocity.length() / SWIFT;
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

    /**
     * A stroke changes its speed faster than its heading, so the speed across the line of sight tells of that along it, where
     * it is measured worst. That is corrected by no more than its noise, so that a curve in clean depth stays one.
     */
    private void keepHeading(FramePair frames, Patch patch, Vector3fc earlier, Vector3f velocity) {
        float speed = velocity.length();
        if (speed <= SceneFlow.STROKE || earlier.dot(velocity) <= 0) {
            return;
        }
        float distance = patch.center.sub(frames.now.camera.eye(), ray).length();
        float along = velocity.add(earlier, heading).dot(ray.div(distance));
        heading.fma((ALONG_WEIGHT - 1) * along, ray, change);
        float error = along * velocity.dot(change) / heading.dot(change) - velocity.dot(ray);
        float most = noise.along(distance) * (1 / frames.seconds + speed / BLUR_METRES);
        velocity.fma(Math.max(-most, Math.min(most, error)), ray);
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
