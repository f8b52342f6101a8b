package org.voxtouch.demo.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Turns Ctrl-C into an orderly end, so that reports, clips and recordings are finished. */
final class Interrupt {
    private static final long PATIENCE_SECONDS = 30;
    private static final CountDownLatch DONE = new CountDownLatch(1);

    private static volatile @Nullable Runnable stopper;

    private Interrupt() {}

    /** For the real command line, where the JVM ends with the command. Returns the command's status. */
    static int around(java.util.function.IntSupplier command) {
        Runtime.getRuntime().addShutdownHook(new Thread(Interrupt::stopAndWait, "voxtouch-interrupt"));
        try {
            return command.getAsInt();
        } finally {
            DONE.countDown();
        }
    }

    /** Sets what makes the running command finish. Until one is set, Ctrl-C ends the program at once. */
    static void listen(Runnable stop) {
        stopper = stop;
    }

    private static void stopAndWait() {
        Runnable stop = stopper;
        try {
            if (stop != null) {
                stop.run();
                DONE.await(PATIENCE_SECONDS, TimeUnit.SECONDS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
