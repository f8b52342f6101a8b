package org.voxtouch.vision;

import org.voxtouch.engine.loop.Clock;

/**
 * Holds frames back until their time has come, for a replay that drops none, as a {@link DepthFeed} may. A frame that is late
 * anyway sets the pace for the next, and a pause of more than a second is cut to that.
 */
public final class Pacer {
    private static final double LONGEST_WAIT_SECONDS = 1;

    private final Clock clock;
    private double lastTime = Double.NaN;
    private long lastDue;

    public Pacer(Clock clock) {
        this.clock = clock;
    }

    /**
     * Waits until a frame with this time is due.
     *
     * @param speed 1 for real time
     */
    public void awaitFrame(double time, double speed) {
        long now = clock.nanos();
        long due = time > lastTime
                ? lastDue + (long) (1e9 * Math.min(LONGEST_WAIT_SECONDS, (time - lastTime) / speed))
                : now;
        lastTime = time;
        lastDue = due - now < 0 ? now : due;
        while (due - clock.nanos() > 0 && !Thread.currentThread().isInterrupted()) {
            clock.sleep(due - clock.nanos());
        }
    }
}
