package org.voxtouch.engine.loop;

import java.util.concurrent.locks.LockSupport;

/** The time that a {@link GameLoop} runs by. */
public interface Clock {
    /** Nanoseconds from any fixed moment; never less than before. */
    long nanos();

    /** Waits about this long. Returning early is allowed. */
    void sleep(long nanos);

    static Clock system() {
        return new Clock() {
            @Override
            public long nanos() {
                return System.nanoTime();
            }

            @Override
            public void sleep(long nanos) {
                LockSupport.parkNanos(nanos);
            }
        };
    }
}
