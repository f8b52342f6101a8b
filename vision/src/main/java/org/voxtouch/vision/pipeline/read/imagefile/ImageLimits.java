package org.voxtouch.vision.pipeline.read.imagefile;

import java.nio.file.Path;
import org.voxtouch.engine.depth.Intrinsics;
import org.voxtouch.vision.input.InputException;

/** The largest pictures that are read. A file's header is checked before anything is allocated for it. */
public final class ImageLimits {
    /** A little more than 4K video has. */
    public static final int MAX_PIXELS = 9_000_000;

    static final int MAX_FILE_BYTES = 64 << 20;

    private ImageLimits() {}

    public static void check(Path file, long width, long height) {
        if (width < 1
                || height < 1
                || width > Intrinsics.MAX_SIDE
                || height > Intrinsics.MAX_SIDE
                || width * height > MAX_PIXELS) {
            throw new InputException(file + " is " + width + "x" + height + ", but the limit is 1 to "
                    + Intrinsics.MAX_SIDE + " pixels a side and " + MAX_PIXELS / 1_000_000
                    + " megapixels. Scale it down; 640x480 is plenty.");
        }
    }

    static InputException damaged(Path file, String how) {
        return new InputException(file + " is damaged: " + how + ". Copy or export it again.");
    }
}
