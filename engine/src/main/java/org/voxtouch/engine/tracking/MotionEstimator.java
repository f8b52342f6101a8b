package org.voxtouch.engine.tracking;

import org.voxtouch.engine.surface.Indices;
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

    /**
     * Must be given every surface, in order.
     *
     * @param earlier the motion of {@code before}
     * @return {@code dest}, with the motion of {@code now}
     */
    public MotionField estimate(Surface now, Surface before, MotionField earlier, MotionField dest) {
        dest.reset(now.patches.size());
        double seconds = clock.interval(now.time() - before.time(), now.number() - before.number());
        frames.set(now, before, (float) seconds);
        extremities.find(now, frames.features, dest.extremities);
        if (Double.isNaN(seconds)
                || before.patches.size() == 0
                || now.camera.pose().mirrored() != before.camera.pose().mirrored()) {
            return dest;
        }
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
        return filter.apply(frames, components, moves, earlier, dest);
    }

    /** The seconds from one frame to the next, as far as they are known. */
    public float framePeriod() {
        return (float) clock.period();
    }
}
