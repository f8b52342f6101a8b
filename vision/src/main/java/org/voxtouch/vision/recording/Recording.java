package org.voxtouch.vision.recording;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.depth.DepthSource;
import org.voxtouch.engine.depth.Intrinsics;
import org.voxtouch.engine.space.CameraPose;
import org.voxtouch.vision.input.InputException;
import org.voxtouch.vision.input.Notices;
import org.voxtouch.vision.input.Seekable;
import org.voxtouch.vision.pipeline.read.imagefile.ReadAhead;
import org.voxtouch.vision.pipeline.read.imagefile.SkippedFrames;
import org.voxtouch.vision.pipeline.read.text.Numbers;
import org.voxtouch.vision.room.Layout;
import org.voxtouch.vision.room.RoomScan;

/**
 * Recorded depth: a RealSense bag, an Azure Kinect video, or a folder of frames such as our own, Open3D's or TUM's.
 * Frames are streamed and decoded a little ahead. None
 * is dropped, and a damaged one is named and skipped.
 *
 * <p>Our own recordings hold only the avatar. Other folders show the room too; an avatar source takes that away.
 */
public final class Recording implements DepthSource, Seekable {

    private static final double NEAREST_PLAUSIBLE_METRES = 0.35;
    private static final double FARTHEST_PLAUSIBLE_METRES = 9;

    /** Floats that are mostly larger than this are millimetres, not metres. */
    private static final double LARGEST_METRES = 100;

    private final DepthTrack track;
    private final @Nullable Manifest manifest;
    private final NavigableMap<Long, Path> rooms;
    private final float unitsPerMetre;
    private final double[] times;
    private final SkippedFrames skipped;
    private final ReadAhead<DepthFrame> ahead = new ReadAhead<>(this::decode);
    private int next;

    private Recording(Path path, RecordingOptions options) {
        Notices notices = options.notices();
        track = Files.isRegularFile(path) ? FileTrack.open(path, options) : new FolderTrack(path, options);
        manifest = track instanceof FolderTrack folder ? folder.manifest : null;
        rooms = manifest == null ? new TreeMap<>() : RoomFiles.list(path);
        skipped = new SkippedFrames(notices);
        times = track.timeline().seconds;
        double median = manifest == null ? medianValue(track) : Double.NaN;
        double stated = options.unitsPerMetre() > 0 ? options.unitsPerMetre() : track.unitsPerMetre();
        unitsPerMetre = (float)
                (stated > 0
                        ? stated
                        : track.holdsFloats() && !(median > LARGEST_METRES) ? 1 : track.usualUnitsPerMetre());
        notices.note(path + ": " + times.length + " frames of " + intrinsics().width() + "x"
                + intrinsics().height()
                + ", depth scale " + Numbers.format(unitsPerMetre, 2) + " units a metre"
                + (stated > 0 ? "" : " (assumed; --depth-scale changes it)") + ", " + track.timeline().origin + ".");
        double metres = median / unitsPerMetre;
        if (metres < NEAREST_PLAUSIBLE_METRES || metres > FARTHEST_PLAUSIBLE_METRES) {
            notices.warn(
                    "At this depth scale the scene is about " + Numbers.format(metres, 3)
                            + " m away, which is implausible. Check --depth-scale: 1000 for millimetres, 5000 for TUM, 1 for metres.");
        }
    }

    public static Recording open(Path folder) {
        return open(folder, RecordingOptions.DEFAULT);
    }

    /**
     * Opens a folder or a file, telling the options' notices what it assumes.
     *
     * @throws InputException if it has no depth frames or no intrinsics
     */
    public static Recording open(Path folder, RecordingOptions options) {
        return new Recording(folder, options);
    }

    /** Whether a folder is a recording of Voxtouch's own, which holds only the avatar. */
    public static boolean isOurs(Path folder) {
        return Files.exists(folder.resolve(Manifest.FILE));
    }

    /** Of the first frame that shows anything, in the recording's units; NaN if none of the first few does. */
    private static double medianValue(DepthTrack track) {
        float[] values = new float[track.intrinsics().pixelCount()];
        for (int index = 0; index < Math.min(8, track.timeline().seconds.length); index++) {
            try {
                track.readDepth(index, values);
            } catch (InputException toldWhenPlayed) {
                continue;
            }
            double[] seen = IntStream.range(0, values.length / 7)
                    .mapToDouble(i -> values[7 * i])
                    .filter(value -> value > 0 && Double.isFinite(value))
                    .sorted()
                    .toArray();
            if (seen.length > 0) {
                return seen[seen.length / 2];
            }
        }
        return Double.NaN;
    }

    public Intrinsics intrinsics() {
        return track.intrinsics();
    }

    /** For our own recordings, the layout of the run that made it; give its volume to the world. Otherwise null. */
    public @Nullable Layout layout() {
        return manifest == null ? null : manifest.layout();
    }

    /** The numbers of the frames after which the run that made it took up a scan of its room. There may be none. */
    public NavigableSet<Long> roomFrames() {
        return Collections.unmodifiableNavigableSet(rooms.navigableKeySet());
    }

    /**
     * The room that was taken up after one of the {@link #roomFrames}.
     *
     * @throws InputException if its file is damaged
     */
    public RoomScan roomScan(long frame) {
        Path file = rooms.get(frame);
        if (file == null) {
            throw new IllegalArgumentException(
                    "No room was taken up after frame " + frame + ", only after " + rooms.keySet());
        }
        return RoomFiles.read(file);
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
        DepthFrame frame = reusable == null ? new DepthFrame(intrinsics()) : reusable;
        while (next < times.length) {
            int index = next++;
            try {
                return fill(frame, index);
            } catch (InputException e) {
                skipped.add(index, e);
            }
        }
        return null;
    }

    private DepthFrame fill(DepthFrame frame, int index) {
        float[] depth = frame.depth();
        track.readDepth(index, depth);
        for (int i = 0; i < depth.length; i++) {
            depth[i] = depth[i] > 0 && depth[i] < Float.MAX_VALUE ? depth[i] / unitsPerMetre : 0;
        }
        track.complete(frame, index);
        return frame.setTime(times[index]);
    }

    @Override
    public long frameCount() {
        return times.length;
    }

    @Override
    public void seek(long frame) {
        ahead.stop();
        next = (int) Math.max(0, Math.min(frame, times.length));
    }

    @Override
    public int skippedFrames() {
        return skipped.count();
    }

    @Override
    public void close() {
        ahead.stop();
        track.close();
    }
}
