package org.voxtouch.engine;

/** Tells when a stream of frames has stopped. A still frame that is shown by itself is no stream, and never stalls. */
final class StallWatch {
    /** Frames that follow each other within this long are a stream. */
    private static final double STREAM_SECONDS = 0.5;

    /** Longer than any gap in a stream, and short enough for a slow game to hear of it within a second. */
    private static final double STALL_SECONDS = 0.75;

    private boolean streaming;
    private boolean stalled;
    private double silence;

    /** @param interval the seconds since the frame before; NaN if there is none, or this is the same one again */
    void frameArrived(double interval) {
        streaming |= interval <= STREAM_SECONDS;
        stalled = false;
        silence = 0;
    }

    /**
     * Takes a step without a frame, and returns true once for each stall. The step's own length does not count yet, since
     * one long step is a hitch of the game's.
     */
    boolean stalls(double seconds) {
        boolean stalls = streaming && !stalled && silence > STALL_SECONDS;
        stalled |= stalls;
        silence += seconds;
        return stalls;
    }
}
