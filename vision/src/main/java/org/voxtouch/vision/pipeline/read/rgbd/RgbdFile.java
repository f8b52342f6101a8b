package org.voxtouch.vision.pipeline.read.rgbd;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.joml.Matrix4dc;
import org.jspecify.annotations.Nullable;
import org.voxtouch.vision.calibration.CalibrationOptions;
import org.voxtouch.vision.camera.Lens;
import org.voxtouch.vision.image.RgbImage;
import org.voxtouch.vision.pipeline.read.text.TextFiles;
import org.voxtouch.vision.pipeline.read.video.Ffmpeg;

/** What a depth camera recorded into one file. Frames are numbered from 0, and can be read in any order. */
public interface RgbdFile extends AutoCloseable {
    /**
     * What the file says of its depth.
     *
     * @param lens null if it does not say
     * @param unitsPerMetre 0 if it does not say
     * @param times of the frames in seconds, rising
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Depth(int width, int height, @Nullable Lens lens, double unitsPerMetre, double[] times) {}

    /**
     * What the file says of its colour.
     *
     * @param fromDepth takes a point from the depth camera's space into this one's, in metres, with y down and z ahead
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Color(Lens lens, Matrix4dc fromDepth, double[] times) {}

    Depth depth();

    /** Null if there is none, or nothing to align it by. */
    @Nullable
    Color color();

    /**
     * Writes a frame's values, in the file's units.
     *
     * @throws InputException if that frame is damaged; others can still be read
     */
    void readDepth(int frame, float[] dest);

    /** The picture, which is valid until the next call. */
    RgbImage readColor(int frame);

    @Override
    void close();

    /** The format is told from the content. */
    static RgbdFile open(Path file, CalibrationOptions options) {
        byte[] head = TextFiles.head(file, 16);
        if (new String(head, StandardCharsets.ISO_8859_1).startsWith("#ROSBAG")) {
            return new RealSenseBag(file, options);
        }
        UnreadDepth.refuse(file);
        return Ffmpeg.load(file, "export its depth as 16-bit PNGs", () -> new KinectVideo(file, options.notices()));
    }
}
