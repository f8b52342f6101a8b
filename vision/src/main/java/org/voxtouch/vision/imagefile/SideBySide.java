package org.voxtouch.vision.imagefile;

import org.jspecify.annotations.Nullable;
import org.voxtouch.vision.image.RgbImage;
import org.voxtouch.vision.image.StereoPair;

/** Cuts a picture that holds both views into its left and right halves. */
public final class SideBySide {
    private @Nullable RgbImage left;
    private @Nullable RgbImage right;

    /** The pair is valid until the next call. */
    public StereoPair split(RgbImage both, double time, long number) {
        int width = both.width() / 2;
        left = RgbImage.reuse(left, width, both.height());
        right = RgbImage.reuse(right, width, both.height());
        for (int y = 0; y < both.height(); y++) {
            System.arraycopy(both.bytes(), 3 * y * both.width(), left.bytes(), 3 * y * width, 3 * width);
            System.arraycopy(both.bytes(), 3 * (y * both.width() + width), right.bytes(), 3 * y * width, 3 * width);
        }
        return new StereoPair(left, right, time, number);
    }
}
