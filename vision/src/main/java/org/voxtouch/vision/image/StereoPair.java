package org.voxtouch.vision.image;

import org.jspecify.annotations.Nullable;

/**
 * What two cameras saw at one moment. Left is the camera on the left as seen from behind them.
 *
 * @param time seconds from any fixed moment
 * @param number its place in its source, from 0
 */
public record StereoPair(RgbImage left, RgbImage right, double time, long number) {
    public StereoPair {
        if (!left.hasSizeOf(right)) {
            throw new IllegalArgumentException("The left image is " + left + ", but the right one is " + right);
        }
    }

    public StereoPair swapped() {
        return new StereoPair(right, left, time, number);
    }

    /** Copies the images into those of {@code reusable} where their size allows. */
    public StereoPair copyInto(@Nullable StereoPair reusable) {
        return new StereoPair(
                left.copyInto(reusable == null ? null : reusable.left),
                right.copyInto(reusable == null ? null : reusable.right),
                time,
                number);
    }
}
