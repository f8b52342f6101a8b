package org.voxtouch.vision.footage;

import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.voxtouch.vision.input.InputException;
import org.voxtouch.vision.pipeline.read.imagefile.NameTimes;
import org.voxtouch.vision.pipeline.read.imagefile.Orientation;
import org.voxtouch.vision.pipeline.read.imagefile.Pairing;
import org.voxtouch.vision.pipeline.read.imagefile.PicturePairs;
import org.voxtouch.vision.pipeline.read.imagefile.SideNames;
import org.voxtouch.vision.pipeline.read.text.Numbers;
import org.voxtouch.vision.pipeline.read.video.VideoStream;

/** The tracks of a stereo recording, with which of their frames belong together and when those were taken. */
final class PairedTracks implements AutoCloseable {
    final Track left;

    /** Null if the left track holds both views. */
    final @Nullable Track right;

    final Pairing pairs;
    private final double[] leftTimes;

    private PairedTracks(Track left, @Nullable Track right, Pairing pairs, double[] leftTimes) {
        this.left = left;
        this.right = right;
        this.pairs = pairs;
        this.leftTimes = leftTimes;
    }

    /** @param assumedRate for pictures that state no times; 0 to assume the usual one, and say so */
    static PairedTracks open(Path left, Path right, FootageOptions options, double assumedRate) {
        for (Path path : List.of(left, right)) {
            if (!Files.isReadable(path)) {
                throw InputException.reading(
                        path, Files.exists(path) ? new AccessDeniedException("") : new NoSuchFileException(""));
            }
        }
        if (Files.isDirectory(left) != Files.isDirectory(right)) {
            throw new InputException(
                    left + " and " + right + " are a folder and a file. Give two videos, or two folders of pictures.");
        }
        Path sibling = PicturePairs.isSame(left, right) && options.packing() == null ? SideNames.rightOf(left) : null;
        if (sibling != null) {
            options.notices().note("Taking " + sibling + " as the right camera; --right names another.");
            return open(left, sibling, options, assumedRate);
        }
        return Files.isDirectory(left) ? folders(left, right, options, assumedRate) : videos(left, right, options);
    }

    private static PairedTracks folders(Path left, Path right, FootageOptions options, double assumedRate) {
        PicturePairs files = PicturePairs.find(left, right, options.notices());
        NameTimes named = options.framesPerSecond() > 0 ? null : files.times();
        double rate = options.framesPerSecond() > 0 ? options.framesPerSecond() : assumedRate;
        if (named != null) {
            options.notices()
                    .note("The pictures' names give their times, as " + named.unit() + "; --fps overrules that.");
        } else if (rate == 0) {
            rate = Footage.DEFAULT_FRAMES_PER_SECOND;
            options.notices().note("Assuming 30 fps for the pictures; --fps changes it.");
        }
        return new PairedTracks(
                new FolderTrack(files.left()),
                files.isPacked() ? null : new FolderTrack(files.right()),
                Pairing.inOrder(files.left().size(), files.unpaired()),
                named != null ? named.seconds() : evenTimes(files.left().size(), rate));
    }

    private static PairedTracks videos(Path left, Path right, FootageOptions options) {
        VideoTrack first = VideoTrack.open(left);
        double[] times = times(left, first.video, options);
        if (first.video.hasOwnTimes() && options.framesPerSecond() > 0) {
            options.notices().warn("--fps is ignored: a video has its own times.");
        }
        if (PicturePairs.isSame(left, right)) {
            return new PairedTracks(first, null, Pairing.inOrder(times.length, 0), times);
        }
        try {
            VideoTrack second = VideoTrack.open(right);
            Pairing pairs = Pairing.byTime(
                    times, times(right, second.video, options), left + " and " + right, options.notices());
            return new PairedTracks(first, second, pairs, times);
        } catch (InputException e) {
            first.close();
            throw e;
        }
    }

    private static double[] times(Path file, VideoStream video, FootageOptions options) {
        double[] times = video.times();
        if (!video.orientation().equals(Orientation.UPRIGHT)) {
            options.notices()
                    .note(
                            file
                                    + " is turned upright, as it asks of a player. The calibration must be of upright pictures.");
        }
        if (video.hasOwnTimes() || times.length < 2) {
            return times;
        }
        if (options.framesPerSecond() > 0) {
            return evenTimes(times.length, options.framesPerSecond());
        }
        options.notices()
                .note(file + " stores no times. Assuming " + Numbers.format(1 / times[1], 2)
                        + " fps; --fps changes it.");
        return times;
    }

    private static double[] evenTimes(int count, double framesPerSecond) {
        double interval = 1 / framesPerSecond;
        return IntStream.range(0, count).mapToDouble(frame -> frame * interval).toArray();
    }

    /** Seconds from the left track's first frame. */
    double time(int pair) {
        return leftTimes[pairs.left(pair)] - leftTimes[0];
    }

    @Override
    public void close() {
        left.close();
        if (right != null) {
            right.close();
        }
    }
}
