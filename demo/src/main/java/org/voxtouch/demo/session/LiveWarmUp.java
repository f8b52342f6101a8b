package org.voxtouch.demo.session;

import org.voxtouch.vision.capture.StereoCameras;

/**
 * Says how long a live run rehearses before it plays. While Java is still compiling, frames take several times as long, and
 * a game would lose a third of them. Only the cameras' own pictures have the right code compiled.
 */
final class LiveWarmUp {
    /** So many frames in a row without a loss show that the machine keeps up. */
    private static final int STEADY_FRAMES = 15;

    /** After this, lower detail must make up for what is not compiled yet. */
    private static final long LONGEST_NANOS = 1_500_000_000L;

    private final StereoCameras cameras;
    private final long start = System.nanoTime();
    private long dropped = -1;
    private int steadyFrames;

    LiveWarmUp(StereoCameras cameras) {
        this.cameras = cameras;
    }

    /** The frames so far do not show that the machine keeps up. */
    void countAnew() {
        steadyFrames = 0;
    }

    /** Call before each frame. */
    boolean goesOn() {
        steadyFrames = cameras.droppedFrames() == dropped ? steadyFrames + 1 : 0;
        dropped = cameras.droppedFrames();
        return steadyFrames < STEADY_FRAMES && System.nanoTime() - start < LONGEST_NANOS && !cameras.isStalled();
    }
}
