package org.voxtouch.engine.tracking;

import org.voxtouch.engine.surface.Patch;
import org.voxtouch.engine.surface.Surface;

/**
 * Finds how each patch has moved since the frame before. One that a bone carries moves with that. The others are found in the
 * depth by {@link SceneFlow}, and their moves count as far as they are more than noise.
 */
public final class MotionEstimator {
    private final FrameClock clock = new FrameClock();
    private final FramePair frames = new FramePair();
    private final JointMotion joints = new JointMotion();
    private final BoneMotion bones = new BoneMotion();
    private final DepthResidual residual = new DepthResidual();
    private final SceneFlow flow = new SceneFlow();
    private final MoveNoise noise = new MoveNoise();
    private final VelocityFilter filter = new VelocityFilter(noise);

    /**
     * Must be given every surface, in order.
     *
     * @param earlier the motion of {@code before}
     * @return {@code dest}, with the motion of {@code now}
     */
    public MotionField estimate(Surface now, Surface before, MotionField earlier, MotionField dest) {
        float seconds = (float) clock.interval(now.time() - before.time(), now.number() - before.number());
        boolean continues = !Float.isNaN(seconds)
                && now.camera.pose().mirrored() == before.camera.pose().mirrored();
        boolean comparable = continues && before.patches.size() > 0;
        dest.reset(now.patches.size(), comparable);
        frames.advance(now, before, earlier, seconds);
        joints.complete(now, before, continues ? seconds : Float.NaN);
        for (int i = 0; i < now.patches.size(); i++) {
            if (!bones.move(now, now.patches.get(i), continues ? seconds : 0, dest.of(i))) {
                frames.loose.add(i);
            } else if (comparable) {
                sampleNoise(now.patches.get(i), dest.of(i));
            }
        }
        if (comparable) {
            flow.estimate(frames);
            filter.sampleNoise(frames, flow);
            noise.learn(seconds);
            filter.apply(frames, flow.moves, dest);
            for (int i = 0; i < now.patches.size(); i++) {
                dest.of(i).noise = noise.along(now.patches.get(i).center.distance(now.camera.eye()));
            }
        }
        return dest;
    }

    private void sampleNoise(Patch patch, PatchMotion motion) {
        if (motion.move.length() <= MoveNoise.SMALL_METRES) {
            float error = residual.of(frames.now, patch, motion.move, frames.before);
            if (!Float.isNaN(error)) {
                noise.addAlong(error, patch.center.distance(frames.now.camera.eye()));
            }
        }
    }

    /** The seconds from one frame to the next, as far as they are known. */
    public float framePeriod() {
        return (float) clock.period();
    }
}
