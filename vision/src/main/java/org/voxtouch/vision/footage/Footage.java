package org.voxtouch.vision.footage;

import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.voxtouch.vision.image.RgbImage;
import org.voxtouch.vision.image.StereoPair;
import org.voxtouch.vision.image.StereoSource;
import org.voxtouch.vision.imagefile.PicturePairs;
import org.voxtouch.vision.imagefile.ReadAhead;
import org.voxtouch.vision.imagefile.SideBySide;
import org.voxtouch.vision.imagefile.SkippedFrames;
import org.voxtouch.vision.input.InputException;
import org.voxtouch.vision.input.Notices;
import org.voxtouch.vision.input.Seekable;

/**
 * Recorded stereo images. No frame is dropped, and a damaged one is named and skipped.
 *
 * <p>Videos need {@code org.bytedeco:ffmpeg} with its natives on the class path; folders need nothing.
 */
public final class Footage implements StereoSource, Seekable {
    public static final double DEFAULT_FRAMES_PER_SECOND = 30;

    private final Track left;

    /** Null if the left track holds both views. */
    private final @Nullable Track right;

    private final Notices notices;
    private final SkippedFrames skipped;
    private final SideBySide halves = new SideBySide();
    private final ReadAhead<StereoPair> ahead = new ReadAhead<>(this::decodeInto);
    private boolean rightLoaded;
    private boolean anyRead;
    private int width;
    private int height;

    private Footage(Track left, @Nullable Track right, Notices notices) {
        this.left = left;
        this.right = right;
        this.notices = notices;
        skipped = new SkippedFrames(notices);
    }

    public static Footage open(Path left, Path right) {
        return open(left, right, DEFAULT_FRAMES_PER_SECOND, Notices.STANDARD_ERROR);
    }

    /**
     * Opens two videos or two folders. One path given twice holds both views: side by side in each frame or, in a folder,
     * as pictures with "left" and "right" in their names.
     *
     * @param framesPerSecond for folders; a video has its own times
     */
    public static Footage open(Path left, Path right, double framesPerSecond, Notices notices) {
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
        if (Files.isDirectory(left)) {
            PicturePairs pairs = PicturePairs.find(left, right, notices);
            return new Footage(
                    new FolderTrack(pairs.left(), framesPerSecond),
                    pairs.isSideBySide() ? null : new FolderTrack(pairs.right(), framesPerSecond),
                    notices);
        }
        Track first = video(left);
        try {
            return new Footage(first, PicturePairs.isSame(left, right) ? null : video(right), notices);
        } catch (InputException e) {
            first.close();
            throw e;
        }
    }

    private static Track video(Path file) {
        try {
            return new VideoTrack(file);
        } catch (LinkageError e) {
            throw new InputException(
                    file + " needs FFmpeg, which could not be loaded (" + e.getMessage()
                            + "). Add org.bytedeco:ffmpeg and its natives for this platform, or give folders of pictures.",
                    e);
        }
    }

    @Override
    public @Nullable StereoPair read() {
        return ahead.next();
    }

    private @Nullable StereoPair decodeInto(@Nullable StereoPair reusable) {
        StereoPair pair = decode();
        return pair == null ? null : pair.copyInto(reusable);
    }

    private @Nullable StereoPair decode() {
        InputException damage = null;
        while (true) {
            try {
                if (!left.advance() || (right != null && !catchUp(right))) {
                    break;
                }
            } catch (InputException e) {
                damage = e;
                skipped.add(left.number(), e);
                continue;
            }
            StereoPair pair = pair();
            if (pair != null) {
                return pair;
            }
        }
        if (!anyRead) {
            throw damage != null
                    ? damage
                    : new InputException("The footage holds no frame that can be decoded. Check that it plays.");
        }
        return null;
    }

    /** Goes on to the right frame that is nearest in time to the left one. */
    private boolean catchUp(Track other) {
        while (!rightLoaded || other.time() < left.time() - other.interval() / 2) {
            rightLoaded = false;
            if (!other.advance()) {
                if (left.frameCount() - left.number() > 2) {
                    notices.note(other.file() + " is shorter than " + left.file() + ". The pairs end with it.");
                }
                return false;
            }
            rightLoaded = true;
        }
        return true;
    }

    /** Null for a frame of another size than the first, which is skipped. */
    private @Nullable StereoPair pair() {
        RgbImage image = left.image();
        if (right != null && !image.hasSizeOf(right.image())) {
            return refuse(left.file() + " is " + image + ", but " + right.file() + " is " + right.image()
                    + ". Both cameras must record at the same size.");
        }
        if (anyRead && (image.width() != width || image.height() != height)) {
            return refuse(left.file() + " is " + image + ", but the first frame is " + width + "x" + height + ".");
        }
        if (image.width() < 32 || image.height() < 16) {
            return refuse(
                    left.file() + " is only " + image + ", which is too small for stereo. Record at 320x240 or more.");
        }
        anyRead = true;
        width = image.width();
        height = image.height();
        return right == null
                ? halves.split(image, left.time(), left.number())
                : new StereoPair(image, right.image(), left.time(), left.number());
    }

    private @Nullable StereoPair refuse(String why) {
        if (!anyRead) {
            throw new InputException(why);
        }
        skipped.add(left.number(), new InputException(why));
        return null;
    }

    @Override
    public long frameCount() {
        return right == null
                ? left.frameCount()
                : Math.min(left.frameCount(), Math.round(right.frameCount() * right.interval() / left.interval()));
    }

    @Override
    public void seek(long frame) {
        ahead.stop();
        left.seek(frame);
        if (right != null) {
            right.seek((long) (frame * left.interval() / right.interval() + 1e-6));
            rightLoaded = false;
        }
    }

    @Override
    public int skippedFrames() {
        return skipped.count();
    }

    @Override
    public void close() {
        ahead.stop();
        left.close();
        if (right != null) {
            right.close();
        }
    }
}
