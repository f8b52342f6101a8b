package org.voxtouch.vision.pipeline.read.rgbd;

import static java.util.Objects.requireNonNull;
import static org.bytedeco.ffmpeg.global.avutil.AV_PIX_FMT_GRAY16BE;
import static org.bytedeco.ffmpeg.global.avutil.AV_PIX_FMT_GRAY16LE;
import static org.bytedeco.ffmpeg.global.avutil.AV_PIX_FMT_RGB555LE;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.bytedeco.ffmpeg.avutil.AVFrame;
import org.bytedeco.javacpp.BytePointer;
import org.jspecify.annotations.Nullable;
import org.voxtouch.vision.camera.Lens;
import org.voxtouch.vision.image.RgbImage;
import org.voxtouch.vision.input.InputException;
import org.voxtouch.vision.input.Notices;
import org.voxtouch.vision.pipeline.read.text.Documents;
import org.voxtouch.vision.pipeline.read.text.TextFiles;
import org.voxtouch.vision.pipeline.read.video.ColorConverter;
import org.voxtouch.vision.pipeline.read.video.Container;
import org.voxtouch.vision.pipeline.read.video.VideoStream;

/** An Azure Kinect's Matroska file. Any other video with a track of 16-bit grey opens too, but brings no lens. */
final class KinectVideo implements RgbdFile {
    private final Path file;
    private final Depth depth;
    private final VideoStream depthVideo;
    private final ColorConverter converter;
    private final byte[] row;
    private @Nullable ByteOrder order;
    private @Nullable VideoStream colorVideo;
    private @Nullable Color color;
    private @Nullable RgbImage picture;

    KinectVideo(Path file, Notices notices) {
        this.file = file;
        List<Container.Track> tracks;
        byte[] attachment;
        try (Container container = open(file)) {
            tracks = container.videos();
            attachment = container.attachment("calibration.json", TextFiles.MAX_DOCUMENT_BYTES);
        }
        Container.Track track = depthTrack(tracks, notices);
        KinectCalibration calibration =
                attachment == null ? null : new KinectCalibration(Documents.readJson(file, attachment));
        Lens lens = calibration == null ? null : calibration.depthLens(track.width(), track.height());
        depthVideo = new VideoStream(file, track.index());
        depth = new Depth(track.width(), track.height(), lens, calibration != null ? 1000 : 0, depthVideo.times());
        row = new byte[2 * track.width()];
        converter = new ColorConverter();
        if (calibration != null) {
            tracks.stream()
                    .filter(other -> other.title().equalsIgnoreCase("COLOR"))
                    .findFirst()
                    .ifPresent(other -> openColor(other, calibration, notices));
        }
    }

    private static Container open(Path file) {
        try {
            return new Container(file);
        } catch (InputException notVideo) {
            throw new InputException(
                    file
                            + " is no recording of depth that can be read. Give a RealSense .bag, an Azure Kinect .mkv or a folder of frames.",
                    notVideo);
        }
    }

    private Container.Track depthTrack(List<Container.Track> tracks, Notices notices) {
        Container.Track track = tracks.stream()
                .filter(candidate ->
                        isGrey(candidate.pixelFormat()) && !candidate.title().equalsIgnoreCase("IR"))
                .min(Comparator.comparing(candidate -> !candidate.title().equalsIgnoreCase("DEPTH")))
                .orElseThrow(
                        () -> new InputException(
                                file
                                        + " has no track of 16-bit depth. Record with the depth camera on; for stereo videos, give --left and --right."));
        if (track.pixelFormat() == AV_PIX_FMT_RGB555LE) {
            notices.note(
                    file
                            + " does not say what its 16-bit pixels are. Taking them as depth, in the byte order that makes it nearer; k4arecorder's own files say it.");
        }
        return track;
    }

    /** FFmpeg writes raw 16-bit grey to Matroska without a tag, and reads that back as 15-bit colour. */
    private static boolean isGrey(int format) {
        return format == AV_PIX_FMT_GRAY16BE || format == AV_PIX_FMT_GRAY16LE || format == AV_PIX_FMT_RGB555LE;
    }

    private void openColor(Container.Track track, KinectCalibration calibration, Notices notices) {
        try {
            colorVideo = new VideoStream(file, track.index());
            color = new Color(
                    calibration.colorLens(track.width(), track.height()),
                    calibration.depthToColor(),
                    colorVideo.times());
        } catch (InputException e) {
            notices.warn(e.getMessage() + " It plays without colour.");
        }
    }

    @Override
    public Depth depth() {
        return depth;
    }

    @Override
    public @Nullable Color color() {
        return color;
    }

    @Override
    public void readDepth(int number, float[] dest) {
        AVFrame frame = depthVideo.read(number);
        if (frame.width() != depth.width() || frame.height() != depth.height() || !isGrey(frame.format())) {
            throw new InputException(file + " changes its size at frame " + number + ".");
        }
        if (order == null) {
            order = frame.format() == AV_PIX_FMT_RGB555LE
                    ? nearerOrder(frame, dest)
                    : frame.format() == AV_PIX_FMT_GRAY16BE ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
        }
        copy(frame, Objects.requireNonNullElse(order, ByteOrder.BIG_ENDIAN), dest);
    }

    /** Read the wrong way round, millimetres come to 32 metres on average. Null for a frame that shows nothing. */
    private @Nullable ByteOrder nearerOrder(AVFrame frame, float[] scratch) {
        long big = copy(frame, ByteOrder.BIG_ENDIAN, scratch);
        long little = copy(frame, ByteOrder.LITTLE_ENDIAN, scratch);
        return big == little ? null : big < little ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    }

    /** Returns the sum of the values. */
    private long copy(AVFrame frame, ByteOrder byteOrder, float[] dest) {
        ByteBuffer values = ByteBuffer.wrap(row).order(byteOrder);
        long sum = 0;
        BytePointer pixels = frame.data(0);
        long stride = frame.linesize(0);
        for (int y = 0; y < depth.height(); y++) {
            pixels.position(y * stride).get(row);
            for (int x = 0; x < depth.width(); x++) {
                dest[y * depth.width() + x] = values.getChar(2 * x);
                sum += values.getChar(2 * x);
            }
        }
        return sum;
    }

    @Override
    public RgbImage readColor(int frame) {
        picture = converter.toRgb(requireNonNull(colorVideo).read(frame), picture);
        return picture;
    }

    @Override
    public void close() {
        depthVideo.close();
        converter.close();
        if (colorVideo != null) {
            colorVideo.close();
        }
    }
}
