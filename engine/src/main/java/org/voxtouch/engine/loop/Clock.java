package org.voxtouch.engine.loop;

import java.util.concurrent.locks.LockSupport;

/** The time that a {@link GameLoop} runs by. */
public interface Clock {
    /** Nanoseconds from any fixed moment; never less than before. */
    long nanos();

    /** Waits about this long. Returning early is allowed. */
    void sleep(long nanos);

    static Clock system() {
        boolean isWindows = System.getProperty("os.name", "").startsWith("Windows");
        return new Clock() {
            @Override
            public long nanos() {
                return System.nanoTime();
            }

            @Override
            public void sleep(long nanos) {
                if (!isWindows) {
                    LockSupport.parkNanos(nanos);
                    return;
                }
                // There a park lasts up to 15 ms too long. A sleep raises the timer's resolution, unless it is a
                // multiple of 10 ms.
                long millis = Math.max(1, nanos / 1_000_000);
                try {
                    Thread.sleep(millis % 10 == 0 ? millis - 1 : millis);
                } catch (InterruptedException e) {
                    Thread.currentThread().interrupt();
                }
            }
        };
    }
}
