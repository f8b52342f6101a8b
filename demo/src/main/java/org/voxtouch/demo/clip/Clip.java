package org.voxtouch.demo.clip;

import java.nio.file.Path;
import org.voxtouch.vision.image.RgbImage;
import org.voxtouch.vision.pipeline.read.imagefile.ImageFolders;
import org.voxtouch.vision.pipeline.read.video.Ffmpeg;

/** A film being written, frame by frame. Pictures keep their own times, and all have one size. */
public interface Clip extends AutoCloseable {
    /**
     * Adds a picture that is {@linkplain #wants wanted}.
     *
     * @param time seconds, which rise
     */
    void add(RgbImage picture, double time);

    /** Whether a picture at this time would be used. Drawing one that is not is wasted. */
    boolean wants(double time);

    @Override
    void close();

    /** By the file's extension. */
    static Clip create(Path file) {
        return ImageFolders.extension(file).equals("gif")
                ? new GifClip(file)
                : Ffmpeg.load(file, "save a .gif", () -> new Mp4Clip(file));
    }
}
