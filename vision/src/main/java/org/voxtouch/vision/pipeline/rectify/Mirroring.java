package org.voxtouch.vision.pipeline.rectify;

import org.jspecify.annotations.Nullable;
import org.voxtouch.vision.image.RgbImage;
import org.voxtouch.vision.image.StereoPair;

/** Which of the pictures come mirrored, as some webcam software gives them, and the buffers to turn them back in. */
final class Mirroring {
    boolean left;
    boolean right;
    private final @Nullable RgbImage[] buffers = new RgbImage[2];

    /** The pair as the cameras saw it. It is valid until the next call. */
    StereoPair undo(StereoPair given) {
        return left || right
                ? new StereoPair(
                        left ? flipped(given.left(), 0) : given.left(),
                        right ? flipped(given.right(), 1) : given.right(),
                        given.time(),
                        given.number())
                : given;
    }

    private RgbImage flipped(RgbImage image, int side) {
        RgbImage out = RgbImage.reuse(buffers[side], image.width(), image.height());
        buffers[side] = out;
        for (int row = 0; row < image.width() * image.height(); row += image.width()) {
            for (int x = 0; x < image.width(); x++) {
                out.setRgb(row + x, image.rgb(row + image.width() - 1 - x));
            }
        }
        return out;
    }

    /** @param sides 1 for the left picture, 2 for the right one, and 3 for both */
    void set(int sides) {
        left = (sides & 1) != 0;
        right = (sides & 2) != 0;
    }

    int sides() {
        return (left ? 1 : 0) + (right ? 2 : 0);
    }

    String describe() {
        return (left && right ? "Both pictures are" : "The " + (left ? "left" : "right") + " picture is")
                + " mirrored. That is corrected; turn mirroring off in the camera's software to be rid of this note.";
    }
}
