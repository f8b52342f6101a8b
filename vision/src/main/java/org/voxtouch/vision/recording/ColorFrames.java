package org.voxtouch.vision.recording;

import java.nio.file.Path;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.vision.image.RgbImage;
import org.voxtouch.vision.input.InputException;
import org.voxtouch.vision.input.Notices;
import org.voxtouch.vision.pipeline.read.imagefile.ImageFiles;

/** Adds colour to depth frames. Contacts do not need it, so a frame whose colour is bad goes on without. */
final class ColorFrames {
    private final Notices notices;
    private @Nullable RgbImage image;
    private boolean warned;

    ColorFrames(Notices notices) {
        this.notices = notices;
    }

    /** A picture of another size is stretched over the depth. */
    void fill(DepthFrame frame, @Nullable Path file) {
        RgbImage picture = file == null ? null : read(() -> ImageFiles.readColor(file, image));
        if (picture == null) {
            frame.setColors(null);
            return;
        }
        int width = frame.intrinsics().width();
        int height = frame.intrinsics().height();
        int[] colors = frame.colors() == null ? new int[width * height] : frame.colors();
        for (int y = 0; y < height; y++) {
            int row = y * picture.height() / height * picture.width();
            for (int x = 0; x < width; x++) {
                colors[y * width + x] = picture.rgb(row + x * picture.width() / width);
            }
        }
        frame.setColors(colors);
    }

    /** Null, with a warning the first time, for a picture that cannot be read. */
    @Nullable
    RgbImage read(Supplier<RgbImage> picture) {
        try {
            image = picture.get();
            return image;
        } catch (InputException e) {
            if (!warned) {
                notices.warn(e.getMessage() + " Such frames go on without colour.");
                warned = true;
            }
            return null;
        }
    }
}
