package org.voxtouch.vision.recording;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.depth.DepthSource;
import org.voxtouch.engine.depth.Intrinsics;
import org.voxtouch.engine.space.CameraPose;
import org.voxtouch.vision.imagefile.DepthImage;
import org.voxtouch.vision.imagefile.ImageFiles;
import org.voxtouch.vision.imagefile.ImageFolders;
import org.voxtouch.vision.imagefile.ReadAhead;
import org.voxtouch.vision.imagefile.SkippedFrames;
import org.voxtouch.vision.input.InputException;
import org.voxtouch.vision.input.Notices;
import org.voxtouch.vision.input.Seekable;
import org.voxtouch.vision.room.Layout;
import org.voxtouch.vision.text.Numbers;

/**
 * A folder of depth frames: our own, Open3D's, RealSense's or TUM's. Frames are streamed and decoded a little ahead. None
 * is dropped, and a damaged one is named and skipped.
 *
 * <p>Our own recordings hold only the avatar. Other folders show the room too; an avatar source takes that away.
 */
public final class Recording implements DepthSource, Seekable {
    private static final double TUM_UNITS_PER_METRE = 5000;
    private static final double NEAREST_PLAUSIBLE_METRES = 0.35;
    private static final double FARTHEST_PLAUSIBLE_METRES = 9;

    private final List<FrameFiles> frames;
    private final @Nullable Manifest manifest;
    private final Intrinsics intrinsics;
    private final float unitsPerMetre;
    private final double[] times;
    private final SkippedFrames skipped;
    private final ColorFrames colors;
    private final PartFrames parts;
    private final ReadAhead<DepthFrame> ahead = new ReadAhead<>(this::decode);
    private int next;

    private Recording(Path folder, RecordingOptions options) {
        Notices notices = options.notices();
        List<Path> entries = ImageFolders.entries(folder);
        Path manifestFile = ImageFolders.find(entries, Manifest.FILE);
        manifest = manifestFile == null ? null : Manifest.read(manifestFile);
        DepthFolder found = DepthFolder.scan(folder, entries, manifest != null, notices);
        frames = found.frames();
        skipped = new SkippedFrames(notices);
        colors = new ColorFrames(notices);
        parts = new PartFrames(folder, notices);
        DepthImage sample = firstReadable(frames);
        FolderCamera camera = new FolderCamera(folder, entries, options);
        intrinsics = camera.intrinsics(sample.width, sample.height);

        double stated = options.unitsPerMetre() > 0
                ? options.unitsPerMetre()
                : manifest != null ? Manifest.UNITS_PER_METRE : camera.unitsPerMetre();
        unitsPerMetre = (float) (stated > 0 ? stated : sample.floats ? 1 : found.listed() ? TUM_UNITS_PER_METRE : 1000);
        Timeline timeline = Timeline.of(found, manifest != null, options.framesPerSecond(), camera.framesPerSecond());
        times = timeline.seconds;
        notices.note(folder + ": " + frames.size() + " frames of " + sample.width + "x" + sample.height
                + ", depth scale " + Numbers.format(unitsPerMetre, 2) + " units a metre"
                + (stated > 0 ? "" : " (assumed; --depth-scale changes it)") + ", " + timeline.origin + ".");
        if (manifest == null) {
            checkScale(sample, notices);
        }
    }

    public static Recording open(Path folder) {
        return open(folder, RecordingOptions.DEFAULT);
    }

    /**
     * Opens a folder, telling the options' notices what it assumes.
     *
     * @throws InputException if the folder has no depth frames or no intrinsics
     */
    public static Recording open(Path folder, RecordingOptions options) {
        return new Recording(folder, options);
    }

    /** Whether a folder is a recording of Voxtouch's own, which holds only the avatar. */
    public static boolean isOurs(Path folder) {
        return Files.exists(folder.resolve(Manifest.FILE));
    }

    /** If the first several are all bad, so is the folder, and the first one's fault is the one to tell. */
    private static DepthImage firstReadable(List<FrameFiles> frames) {
        InputException first = null;
        for (FrameFiles frame : frames.subList(0, Math.min(8, frames.size()))) {
            try {
                return ImageFiles.readDepth(frame.depth(), null);
            } catch (InputException e) {
                first = first == null ? e : first;
            }
        }
        throw requireNonNull(first);
    }

    private void checkScale(DepthImage sample, Notices notices) {
        double[] seen = IntStream.range(0, sample.values.length / 7)
                .mapToDouble(i -> sample.values[7 * i])
                .filter(value -> value > 0 && Double.isFinite(value))
                .sorted()
                .toArray();
        double median = seen.length == 0 ? 1 : seen[seen.length / 2] / unitsPerMetre;
        if (median < NEAREST_PLAUSIBLE_METRES || median > FARTHEST_PLAUSIBLE_METRES) {
            notices.warn(
                    "At this depth scale the scene is about " + Numbers.format(median, 3)
                            + " m away, which is implausible. Check --depth-scale: 1000 for millimetres, 5000 for TUM, 1 for metres.");
        }
    }

    public Intrinsics intrinsics() {
        return intrinsics;
    }

    /** For our own recordings, the layout of the run that made it; give its volume to the world. Otherwise null. */
    public @Nullable Layout layout() {
        return manifest == null ? null : manifest.layout();
    }

    /** The pose of the run that made it; the origin for a folder that is not ours. */
    public CameraPose cameraPose() {
        return manifest == null ? CameraPose.ORIGIN : manifest.pose();
    }

    @Override
    public @Nullable DepthFrame read() {
        return ahead.next();
    }

    private @Nullable DepthFrame decode(@Nullable DepthFrame reusable) {
        DepthFrame frame = reusable == null ? new DepthFrame(intrinsics) : reusable;
        while (next < frames.size()) {
            int index = next++;
            try {
                return fill(frame, frames.get(index), index);
            } catch (InputException e) {
                skipped.add(index, e);
            }
        }
        return null;
    }

    private DepthFrame fill(DepthFrame frame, FrameFiles files, int index) {
        float[] depth = frame.depth();
        DepthImage image = ImageFiles.readDepth(files.depth(), depth);
        if (image.width != intrinsics.width() || image.height != intrinsics.height()) {
            throw new InputException(files.depth() + " is " + image.width + "x" + image.height
                    + ", but the first frame is " + intrinsics.width() + "x" + intrinsics.height() + ".");
        }
        for (int i = 0; i < depth.length; i++) {
            depth[i] = depth[i] > 0 && depth[i] < Float.MAX_VALUE ? depth[i] / unitsPerMetre : 0;
        }
        colors.fill(frame, files.color());
        if (manifest != null) {
            parts.fill(frame, files.depth());
        }
        // Our own files are named for their frame's number in the run that made them.
        double named = manifest == null ? Double.NaN : ImageFolders.number(files.depth());
        return frame.setTime(times[index]).setNumber(Double.isNaN(named) ? index : (long) named);
    }

    @Override
    public long frameCount() {
        return frames.size();
    }

    @Override
    public void seek(long frame) {
        ahead.stop();
        next = (int) Math.max(0, Math.min(frame, frames.size()));
    }

    @Override
    public int skippedFrames() {
        return skipped.count();
    }

    @Override
    public void close() {
        ahead.stop();
    }
}
