package org.voxtouch.engine.contact;

import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.voxtouch.engine.armature.Joint;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.people.Crowd;
import org.voxtouch.engine.people.Grouping;
import org.voxtouch.engine.people.Tracker;
import org.voxtouch.engine.people.Turnover;
import org.voxtouch.engine.space.CameraPose;
import org.voxtouch.engine.space.Volume;
import org.voxtouch.engine.surface.Cells;
import org.voxtouch.engine.surface.Surface;
import org.voxtouch.engine.surface.Thickness;
import org.voxtouch.engine.tracking.MotionEstimator;
import org.voxtouch.engine.tracking.MotionField;

/** The solid that the latest depth frame implies, with its people and its motion. */
public final class Avatar {
    /** All that is known of one frame. */
    private static final class Frame {
        final Surface surface = new Surface();
        final MotionField motion = new MotionField();
        final Crowd crowd = new Crowd();
    }

    /** A frame that is given for longer than this has been paused on. */
    private static final float REPEATED_PERIODS = 1.5f;

    private final Cells cells = new Cells();
    private final MotionEstimator estimator = new MotionEstimator();
    private final Grouping grouping = new Grouping();
    private final Tracker tracker = new Tracker();
    private final int octreeDepth;
    private final Thickness thickness;
    private Frame now = new Frame();
    private Frame before = new Frame();
    final SkinPath path = new SkinPath();
    final PatchTree tree = new PatchTree();

    public Avatar(int octreeDepth, Thickness thickness) {
        this.octreeDepth = octreeDepth;
        this.thickness = thickness;
    }

    /**
     * Makes a step that ends on a new frame.
     *
     * @param stepped the seconds of the world's steps since the frame before
     * @return the seconds since the frame before, by the frames' own times if they have any; NaN if this is the first, or
     *     the same one again
     */
    public float show(DepthFrame frame, CameraPose pose, Volume volume, double stepped, Turnover turnover) {
        Frame spare = before;
        before = now;
        now = spare;
        cells.reset(volume, Cells.depthFor(volume, octreeDepth));
        now.surface.fill(frame, pose, thickness, cells);
        estimator.estimate(now.surface, before.surface, before.motion, now.motion);
        float stamped = (float) (frame.time() - before.surface.time());
        float seconds = stamped > 0 ? stamped : (float) stepped > 0 ? (float) stepped : estimator.framePeriod();
        grouping.group(now.surface, now.motion, before.surface, before.crowd, volume, now.crowd);
        tracker.identify(now.crowd, seconds, turnover);
        buildSolid();
        return Float.isNaN(stamped) || now.surface.repeats(before.surface) ? Float.NaN : seconds;
    }

    /** Allocates the octree for a volume now, which would take a large one's first frame several frames' time. */
    public void reserve(Volume volume) {
        cells.reserve(Cells.depthFor(volume, octreeDepth));
    }

    /** Makes a step in which everyone is lost, and leaves the avatar as it was before the first frame. */
    public void lose(Turnover turnover) {
        now.surface.clear();
        now.crowd.clear();
        tracker.forgetAll(turnover);
        buildSolid();
    }

    private void buildSolid() {
        path.arrive(now.motion, now.surface.patches.size(), estimator.framePeriod());
        tree.build(now.surface, now.crowd);
        tree.fit(path);
    }

    /**
     * Whether a frame is only the latest one again, as from a game that runs faster than its camera. Measured against
     * itself, all motion would stop. Frames that carry no times, or stay for long, are meant as they come.
     */
    public boolean isRepeat(DepthFrame frame, CameraPose pose, Volume volume, double secondsSinceFrame) {
        return now.surface.time() > before.surface.time()
                && secondsSinceFrame < REPEATED_PERIODS * estimator.framePeriod()
                && volume.equals(cells.volume())
                && now.surface.isOf(frame, pose);
    }

    /** Makes a step without a frame, in which the skin goes on as it was moving. */
    public void carryOn(float seconds) {
        if (path.carryOn(now.motion, seconds)) {
            tree.fit(path);
        }
    }

    /** Whether there is a frame: not before the first, nor after everyone was lost. */
    public boolean isSeen() {
        return !Double.isNaN(now.surface.time());
    }

    public Cells cells() {
        return cells;
    }

    public Crowd crowd() {
        return now.crowd;
    }

    public Tracker tracker() {
        return tracker;
    }

    public Surface surface() {
        return now.surface;
    }

    public float leafSize() {
        return cells.cellSize(cells.depth());
    }

    /** A quick first test: false if a ball certainly reaches nothing at any moment of the step. */
    public boolean isNear(Vector3fc center, float radius) {
        return tree.isNear(center, radius);
    }

    /** The seconds for which a patch has been held still only because its motion is not known yet; otherwise 0. */
    public float heldFor(int patch) {
        return now.motion.of(patch).confidence == 0 ? path.secondsAwaitingFrame() : 0;
    }

    /** The standard deviation of a patch's place from frame to frame, in metres. */
    public float noiseOf(int patch) {
        return now.motion.of(patch).noise;
    }

    /** The metres by which a patch has been carried on from where the frame shows it, which are a guess. */
    public float carriedMetres(int patch) {
        return path.end(patch).length();
    }

    /** Writes where a joint of the latest frame has been carried to. */
    public Vector3f positionOf(Joint joint, Vector3f dest) {
        return joint.position.fma(path.carriedSeconds(), joint.carry, dest);
    }

    /** Writes its velocity, which is zero once the skin has stopped for want of frames. */
    public Vector3f velocityOf(Joint joint, Vector3f dest) {
        return path.isStale() ? dest.zero() : dest.set(joint.velocity);
    }

    MotionField motion() {
        return now.motion;
    }
}
