package org.voxtouch.vision.pipeline.stereo;

import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import org.voxtouch.vision.pipeline.stereo.kernel.Kernel;
import org.voxtouch.vision.pipeline.stereo.kernel.PictureKernel;
import org.voxtouch.vision.pipeline.stereo.kernel.Workers;

/**
 * Vector code is hundreds of times slower until the JIT has compiled it, so the first real frame would take seconds.
 * Matching a tiny pair until that goes fast gets the same compiling done in a fraction of the time.
 */
public final class WarmUp {
    /** A round takes ten milliseconds before the kernel is compiled, and under a half after. */
    private static final long FAST_NANOS = 1_000_000;

    private static final long GIVE_UP_NANOS = 4_000_000_000L;
    private static final int FAST_ROUNDS = 5;
    private static final int PIECES = 50;

    /** Enough for the JIT to take the kernel on. After those it needs the processor more than further rounds. */
    private static final int EAGER_ROUNDS = 8;

    private static final long PAUSE_NANOS = 20_000_000;

    private static boolean done;

    private WarmUp() {}

    /** Warms the fastest kernel up on a thread of its own, while the caller opens its files. */
    public static void start() {
        Thread thread = new Thread(WarmUp::finish, "voxtouch-warm-up");
        thread.setDaemon(true);
        thread.start();
    }

    /** Returns when the fastest kernel is warm. */
    public static synchronized void finish() {
        if (done || !Kernel.fastest().hasVectors()) {
            return;
        }
        done = true;
        try (Workers alone = new Workers(1)) {
            StereoMatcher matcher =
                    new StereoMatcher(2 * Kernel.BLOCK, 16, StereoMatcher.DEFAULT_SPECKLE, Kernel.fastest(), alone);
            Random random = new Random(0);
            random.nextBytes(matcher.left.bytes);
            System.arraycopy(matcher.left.bytes, 3, matcher.right.bytes, 0, matcher.right.bytes.length / 2);
            byte[] noise = matcher.left.bytes.clone();
            byte[] places = new byte[Kernel.BLOCK];
            PictureKernel pictures = PictureKernel.beside(Kernel.fastest());
            SearchPlan plan = new SearchPlan().whole(matcher.left.width, matcher.left.height, 16);
            long start = System.nanoTime();
            for (int fast = 0, round = 0; fast < FAST_ROUNDS && System.nanoTime() - start < GIVE_UP_NANOS; round++) {
                long before = System.nanoTime();
                matcher.match(plan);
                pictures.brightness(noise, matcher.left.bytes, 4 * Kernel.BLOCK);
                for (int piece = 0; piece < PIECES; piece++) {
                    pictures.interpolate(noise, piece, Kernel.BLOCK, places, noise, 0, matcher.left.bytes, 0, 1);
                }
                fast = System.nanoTime() - before < FAST_NANOS ? fast + 1 : 0;
                // The round after a pause may be slow for its cold caches alone, so another follows it at once.
                LockSupport.parkNanos(fast == 0 && round >= EAGER_ROUNDS && round % 2 == 0 ? PAUSE_NANOS : 0);
            }
        }
    }
}
