package org.voxtouch.vision.footage;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.voxtouch.vision.image.RgbImage;
import org.voxtouch.vision.image.StereoPair;
import org.voxtouch.vision.image.StereoSource;
import org.voxtouch.vision.input.InputException;
import org.voxtouch.vision.input.Notices;
import org.voxtouch.vision.input.Seekable;
import org.voxtouch.vision.pipeline.read.imagefile.OneSize;
import org.voxtouch.vision.pipeline.read.imagefile.ReadAhead;
import org.voxtouch.vision.pipeline.read.imagefile.SkippedFrames;
import org.voxtouch.vision.pipeline.read.imagefile.Unpacker;

/**
 * Recorded stereo images, paired by their stored times. No frame is dropped for speed. One that is damaged or has no
 * partner is skipped and counted. Where the two cameras' pictures differ in size, the larger is scaled and cut to the smaller.
 *
 * <p>Videos need {@code org.bytedeco:ffmpeg} with its natives on the class path; folders need nothing.
 */
public final class Footage implements StereoSource, Seekable {
    public static final double DEFAULT_FRAMES_PER_SECOND = 30;

    private final PairedTracks tracks;
    private final SkippedFrames skipped;
    private final Unpacker unpacker;
    private final ReadAhead<StereoPair> ahead = new ReadAhead<>(this::decodeInto);
    private int next;
    private boolean anyRead;
    private final OneSize sizes = new OneSize();
    private String leftSize = "";
    private String rightSize = "";

    private Footage(PairedTracks tracks, FootageOptions options) {
        this.tracks = tracks;
        skipped = new SkippedFrames(options.notices());
        unpacker = new Unpacker(options.packing(), options.viewShape(), options.notices());
    }

    public static Footage open(Path left, Path right) {
        return open(left, right, DEFAULT_FRAMES_PER_SECOND, Notices.STANDARD_ERROR);
    }

    /**
     * See {@link #open(Path, Path, FootageOptions)}.
     *
     * @param framesPerSecond for pictures whose names hold no times; a video has its own
     */
    public static Footage open(Path left, Path right, double framesPerSecond, Notices notices) {
        FootageOptions options = FootageOptions.DEFAULT.withNotices(notices);
        return new Footage(PairedTracks.open(left, right, options, framesPerSecond), options);
    }

    /**
     * Opens two videos or two folders. One path given twice holds both views: packed into each frame or, in a folder, as
     * pictures with "left" and "right", or "L" and "R", in their names.
     */
    public static Footage open(Path left, Path right, FootageOptions options) {
        return new Footage(PairedTracks.open(left, right, options, 0), options);
    }

    @Override
    public @Nullable StereoPair read() {
        return ahead.next();
    }

    private @Nullable StereoPair decodeInto(@Nullable StereoPair reusable) {
        InputException damage = null;
        while (next < tracks.pairs.size()) {
            int pair = next++;
            RgbImage left;
            RgbImage right;
            try {
                left = tracks.left.read(tracks.pairs.left(pair));
                right = tracks.right == null ? null : tracks.right.read(tracks.pairs.right(pair));
            } catch (InputException e) {
                damage = e;
                skipped.add(pair, e);
                continue;
            }
            String misfit = misfit(pair, left, right);
            if (misfit == null) {
                return accept(pair, left, right).copyInto(reusable);
            }
            if (!anyRead) {
                throw new InputException(misfit);
            }
            skipped.add(pair, new InputException(misfit));
        }
        if (!anyRead && damage != null) {
            throw damage;
        }
        return null;
    }

    /** Why a pair's size rules it out, or null. */
    private @Nullable String misfit(int pair, RgbImage left, @Nullable RgbImage right) {
        Path file = tracks.left.file(tracks.pairs.left(pair));
        String ofLeft = misfit(file, left, leftSize);
        return ofLeft != null || right == null
                ? ofLeft
                : misfit(requireNonNull(tracks.right).file(tracks.pairs.right(pair)), right, rightSize);
    }

    private @Nullable String misfit(Path file, RgbImage picture, String firstSize) {
        if (anyRead && !picture.toString().equals(firstSize)) {
            return file + " is " + picture + ", but the first frame is " + firstSize + ".";
        }
        return picture.width() < 32 || picture.height() < 16
                ? file + " is only " + picture + ", which is too small for stereo. Record at 320x240 or more."
                : null;
    }

    private StereoPair accept(int pair, RgbImage left, @Nullable RgbImage right) {
        anyRead = true;
        leftSize = left.toString();
        rightSize = String.valueOf(right);
        return right == null
                ? unpacker.split(left, tracks.time(pair), tracks.pairs.left(pair))
                : sizes.pair(left, right, tracks.time(pair), tracks.pairs.left(pair));
    }

    /** Pairs of videos have the numbers of their left frames, so those without a partner leave gaps. */
    @Override
    public long frameCount() {
        return tracks.pairs.left(tracks.pairs.size() - 1) + 1L;
    }

    @Override
    public void seek(long frame) {
        ahead.stop();
        next = tracks.pairs.from(frame);
    }

    @Override
    public int skippedFrames() {
        return skipped.count() + unpairedFrames();
    }

    @Override
    public int unpairedFrames() {
        return tracks.pairs.unpaired();
    }

    @Override
    public void close() {
        ahead.stop();
        tracks.close();
    }
}
