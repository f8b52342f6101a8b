package org.voxtouch.engine.tracking;

import org.voxtouch.engine.surface.Indices;
import org.voxtouch.engine.surface.Patch;
import org.voxtouch.engine.surface.Surface;

/**
 * Finds how each patch has moved since the frame before, from depth alone. It works from coarse to fine: whole
 * components, then each patch's own few centimetres, then the limbs by their ends, and last what of all that is more than
 * noise.
 */
public final class MotionEstimator {
    private final FrameClock clock = new FrameClock();
    private final FramePair frames = new FramePair();
    private final ComponentFit componentFit = new ComponentFit();
    private final LocalFlow flow = new LocalFlow();
    private final ExtremitySearch extremities = new ExtremitySearch();
    private final LimbFit limbs = new LimbFit();
    private final VelocityFilter filter = new VelocityFilter();
    private final Moves components = new Moves();
    private final Moves moves = new Moves();
    private final Indices all = new Indices();
    private final JointMotion joints = new JointMotion();
    private final BoneMotion bones = new BoneMotion();
    private final DepthResidual residual = new DepthResidual();
    private final MoveNoise noise = new MoveNoise();

    /**
     * Must be given every surface, in order.
     *
     * @param earlier the motion of {@code before}
     * @return {@code dest}, with the motion of {@code now}
     */
    public MotionField estimate(Surface now, Surface before, MotionField earlier, MotionField dest) {
        dest.reset(now.patches.size());
        double seconds = clock.interval(now.time() - before.time(), now.number() - before.number());
        boolean continues = !Double.isNaN(seconds)
                && now.camera.pose().mirrored() == before.camera.pose().mirrored();
        joints.complete(now, before, continues ? (float) seconds : Float.NaN);
        dest.extremities.clear();
        float swept = continues ? (float) seconds : 0;
        if (!moveByBones(now, before, swept, dest)) {
            dest.reset(now.patches.size());
            frames.set(now, before, (float) seconds);
            extremities.find(now, frames.features, dest.extremities);
            if (continues && before.patches.size() > 0) {
                moveByGeometry(now, earlier, dest);
            }
            moveByBones(now, before, swept, dest);
        }
        return dest;
    }

    /** Returns whether bones carry every patch. */
    private boolean moveByBones(Surface now, Surface before, float seconds, MotionField dest) {
        boolean every = true;
        for (int i = 0; i < now.patches.size(); i++) {
            Patch patch = now.patches.get(i);
            PatchMotion motion = dest.of(i);
            if (!bones.move(now, patch, seconds, motion)) {
                every = false;
                continue;
            }
            float distance = patch.center.distance(now.camera.eye());
            float error = seconds == 0 ? Float.NaN : residual.of(now, patch, motion.move, before);
            if (!Float.isNaN(error) && motion.move.length() <= MoveNoise.SMALL_METRES) {
                noise.addAlong(error, distance);
            }
            motion.noise = noise.along(distance);
        }
        noise.learn();
        return every;
    }

    private void moveByGeometry(Surface now, MotionField earlier, MotionField dest) {
        dest.measured = true;
        componentFit.fit(frames, earlier, components);
        moves.reset(now.patches.size());
        all.clear();
        for (int i = 0; i < now.patches.size(); i++) {
            all.add(i);
            moves.set(i, components.get(now.patches.get(i).component), 1);
        }
        flow.refine(frames, all, moves);
        limbs.improve(frames, earlier.extremities, dest.extremities, components, moves);
        filter.apply(frames, components, moves, earlier, dest);
    }

    /** The seconds from one frame to the next, as far as they are known. */
    public float framePeriod() {
        return (float) clock.period();
    }
}
