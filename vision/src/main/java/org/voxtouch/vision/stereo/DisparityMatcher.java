package org.voxtouch.vision.stereo;

import org.voxtouch.engine.depth.Intrinsics;
import org.voxtouch.vision.image.RgbImage;
import org.voxtouch.vision.pipeline.stereo.WarmUp;
import org.voxtouch.vision.pipeline.stereo.WholeViewMatcher;
import org.voxtouch.vision.pipeline.stereo.kernel.Kernel;
import org.voxtouch.vision.pipeline.stereo.kernel.Workers;

/**
 * Matches the whole of rectified pairs of one size, with the matcher and the filters that find the avatar's depth. Nothing is
 * carried from one pair to the next. For one thread at a time; closing it ends the threads of its own.
 */
public final class DisparityMatcher implements AutoCloseable {
    /** The widest search. For more, halve the images. */
    public static final int MAX_DISPARITIES = Kernel.MAX_DISPARITIES;

    /** For each pixel of the left image, how many pixels further left it is in the right one. */
    public interface Disparities {
        /** A copy, row by row, with positive infinity where unknown. */
        float[] toArray();
    }

    private final int width;
    private final int height;
    private final Workers workers;
    private final WholeViewMatcher matcher;

    /**
     * Returns once the kernel is {@linkplain #warmUp warm}.
     *
     * @param disparities the search is from 0 to one less than this; 2 to {@link #MAX_DISPARITIES}
     * @param threads 1 to 64; the result does not depend on it
     */
    public DisparityMatcher(int width, int height, int disparities, int threads) {
        if (width < 1 || height < 1 || disparities < 2 || disparities > MAX_DISPARITIES) {
            throw new IllegalArgumentException("A match needs images with pixels and 2 to " + MAX_DISPARITIES
                    + " disparities, not " + width + "x" + height + " and " + disparities);
        }
        if (Math.max(width, height) > Intrinsics.MAX_SIDE) {
            throw new IllegalArgumentException(
                    "An image's sides are at most " + Intrinsics.MAX_SIDE + " pixels, not " + width + "x" + height);
        }
        this.width = width;
        this.height = height;
        workers = new Workers(threads);
        matcher = new WholeViewMatcher(width, height, disparities, Kernel.fastest(), workers);
        WarmUp.finish();
    }

    /**
     * Has the JIT compile the vector kernel, on a thread of its own. All stereo waits for that before its first frame, so a
     * program starts sooner if it calls this before it opens its files or cameras.
     */
    public static void warmUp() {
        WarmUp.start();
    }

    /** Which kernel all stereo runs on here: {@code scalar}, or {@code vector-} and the bits of a register. */
    public static String kernelName() {
        return Kernel.fastest().name();
    }

    /** Matches a pair of this matcher's size. The result is valid until the next match. */
    public Disparities match(RgbImage left, RgbImage right) {
        if (left.width() != width || left.height() != height || !left.hasSizeOf(right)) {
            throw new IllegalArgumentException(
                    "This matcher takes images of " + width + "x" + height + ", not " + left + " and " + right);
        }
        workers.run(2, (side, worker) -> (side == 0 ? matcher.left : matcher.right).set(side == 0 ? left : right));
        return matcher.match()::toPixels;
    }

    @Override
    public void close() {
        workers.close();
    }
}
