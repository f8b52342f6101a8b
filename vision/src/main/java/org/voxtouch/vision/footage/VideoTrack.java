package org.voxtouch.vision.footage;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.voxtouch.vision.image.RgbImage;
import org.voxtouch.vision.pipeline.read.video.ColorConverter;
import org.voxtouch.vision.pipeline.read.video.Ffmpeg;
import org.voxtouch.vision.pipeline.read.video.VideoStream;

/** A video file, upright as a player shows it. */
final class VideoTrack implements Track {
    final VideoStream video;
    private final Path file;
    private final ColorConverter converter;
    private @Nullable RgbImage stored;
    private @Nullable RgbImage upright;

    private VideoTrack(Path file) {
        this.file = file;
        video = new VideoStream(file);
        converter = new ColorConverter();
    }

    static VideoTrack open(Path file) {
        return Ffmpeg.load(file, "give folders of pictures", () -> new VideoTrack(file));
    }

    @Override
    public RgbImage read(int frame) {
        stored = converter.toRgb(video.read(frame), stored);
        upright = video.orientation().apply(stored, upright);
        return upright;
    }

    @Override
    public Path file(int frame) {
        return file;
    }

    @Override
    public void close() {
        converter.close();
        video.close();
    }
}
