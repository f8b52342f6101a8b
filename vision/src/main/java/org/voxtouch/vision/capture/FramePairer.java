package org.voxtouch.vision.capture;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.voxtouch.vision.image.RgbImage;

/**
 * Pairs the frames of cameras that share no clock, by when they arrived. Of the two newest frames the older is the
 * anchor, since the other camera has frames on both sides of it; its partner is the nearer of those. Older pairs are
 * never given out, so a slow reader does not fall behind.
 */
final class FramePairer {
    private static final int KEPT = 3;

    /** A pair: {@code right} is null for one camera with both views. */
    record Taken(RgbImage left, @Nullable RgbImage right, long nanos, long skewNanos) {}

    private static final class Ring {
        final @Nullable RgbImage[] images = new RgbImage[KEPT];
        final long[] nanos = new long[KEPT];
        long count;

        /** The frames before this one are used or passed over. */
        long unused;

        @Nullable
        RgbImage out;

        long nanos(long frame) {
            return nanos[(int) (frame % KEPT)];
        }

        long nearest(long time) {
            long best = count - 1;
            for (long frame = Math.max(0, count - KEPT); frame < count; frame++) {
                best = Math.abs(nanos(frame) - time) < Math.abs(nanos(best) - time) ? frame : best;
            }
            return best;
        }

        RgbImage take(long frame) {
            unused = frame + 1;
            out = requireNonNull(images[(int) (frame % KEPT)]).copyInto(out);
            return out;
        }
    }

    private final Ring[] rings;
    private long pairs;
    private long dropped;

    FramePairer(int cameras) {
        rings = IntStream.range(0, cameras).mapToObj(i -> new Ring()).toArray(Ring[]::new);
    }

    synchronized void add(int side, RgbImage image, long nanos) {
        Ring ring = rings[side];
        int slot = (int) (ring.count++ % KEPT);
        ring.images[slot] = image.copyInto(ring.images[slot]);
        ring.nanos[slot] = nanos;
        notifyAll();
    }

    /** Waits for a pair that was not given out yet; null if none came in time. It is valid until the next. */
    synchronized @Nullable Taken await(long timeoutNanos) throws InterruptedException {
        long deadline = System.nanoTime() + timeoutNanos;
        Taken taken = take();
        while (taken == null && deadline - System.nanoTime() > 0) {
            TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
            taken = take();
        }
        return taken;
    }

    private @Nullable Taken take() {
        Ring left = rings[0];
        Ring right = rings[rings.length - 1];
        if (left.count == 0 || right.count == 0) {
            return null;
        }
        long leftNewest = left.nanos(left.count - 1);
        long rightNewest = right.nanos(right.count - 1);
        long anchor = leftNewest - rightNewest < 0 ? leftNewest : rightNewest;
        long leftFrame = left.nearest(anchor);
        long rightFrame = right.nearest(anchor);
        if (leftFrame < left.unused || rightFrame < right.unused) {
            return null;
        }
        dropped += pairs++ == 0 ? 0 : Math.min(leftFrame - left.unused, rightFrame - right.unused);
        return new Taken(
                left.take(leftFrame),
                left == right ? null : right.take(rightFrame),
                left.nanos(leftFrame),
                right.nanos(rightFrame) - left.nanos(leftFrame));
    }

    /** Pairs that both cameras had frames for, but that a newer one overtook. */
    synchronized long dropped() {
        return dropped;
    }

    /** How long ago a camera's last frame came; for ever if none has. */
    synchronized long silenceNanos(int side) {
        Ring ring = rings[side];
        return ring.count == 0 ? Long.MAX_VALUE : System.nanoTime() - ring.nanos(ring.count - 1);
    }
}
