package org.voxtouch.engine.loop;

/**
 * Runs a game in steps of equal length, on the calling thread. After a stall it catches up by at most a quarter of a
 * second and lets the rest go, so a slow machine runs slowly instead of falling ever further behind.
 */
public final class GameLoop {
    private static final long MAX_BACKLOG_NANOS = 250_000_000;

    /** What a loop runs. */
    @FunctionalInterface
    public interface Game {
        /** Advances by one step, and returns whether to go on. */
        boolean update(double seconds);

        /**
         * Called once after each batch of updates.
         *
         * @param ahead how far the clock is into the next step, from 0 to 1, for those who interpolate
         */
        default void draw(double ahead) {}
    }

    private final double stepSeconds;
    private final long stepNanos;
    private final Clock clock;

    public GameLoop(double stepsPerSecond) {
        this(stepsPerSecond, Clock.system());
    }

    public GameLoop(double stepsPerSecond, Clock clock) {
        if (!(stepsPerSecond >= 0.001 && stepsPerSecond <= 1e6)) {
            throw new IllegalArgumentException("A loop runs 0.001 to 1,000,000 steps a second, not " + stepsPerSecond);
        }
        this.stepSeconds = 1 / stepsPerSecond;
        this.stepNanos = Math.round(1e9 / stepsPerSecond);
        this.clock = clock;
    }

    /** Runs until an update returns false or the thread is interrupted. The first update is due at once. */
    public void run(Game game) {
        long due = clock.nanos();
        while (!Thread.currentThread().isInterrupted()) {
            long now = clock.nanos();
            if (now - due < 0) {
                clock.sleep(due - now);
                continue;
            }
            if (now - due > MAX_BACKLOG_NANOS) {
                due = now - MAX_BACKLOG_NANOS;
            }
            for (; now - due >= 0; due += stepNanos) {
                if (!game.update(stepSeconds)) {
                    return;
                }
            }
            game.draw(1 - (double) (due - now) / stepNanos);
        }
    }
}
