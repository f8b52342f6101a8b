package org.voxtouch.vision.selfcalibration;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.voxtouch.vision.calibration.Calibration;
import org.voxtouch.vision.camera.StereoRig;
import org.voxtouch.vision.footage.Footage;
import org.voxtouch.vision.image.StereoPair;
import org.voxtouch.vision.input.InputException;
import org.voxtouch.vision.input.Notices;
import org.voxtouch.vision.person.PersonModel;

/**
 * Collects pictures of a room with a player in it, and calibrates the cameras from them. Corners give the cameras' pitch and roll
 * and the ratio of their focal lengths. The player's distance or height gives the yaw, and both together the focal length.
 *
 * <p>It needs {@code org.boofcv:boofcv-recognition} on the class path, and finds the player with the {@link PersonModel} that
 * is installed. Without one, the player is what is nearest in the middle of the picture. One thread at a time uses it.
 */
public final class SelfCalibrator {
    /** So many pairs from all over a film show every corner that more would. */
    private static final int FILM_PAIRS = 12;

    /** The player is measured in so many pairs, and the median counts. */
    private static final int POSES = 3;

    /** An error of this share of the distance is worth a warning. */
    private static final double POOR_SHARE = 0.08;

    private final Measurements known;
    private final Notices notices;
    private final CornerMatcher matcher;
    private final List<CornerMatcher.Corner> corners = new ArrayList<>();
    private final Deque<StereoPair> poses = new ArrayDeque<>();
    private @Nullable Calibration turned;

    /** @param known the baseline, unless {@link #keepLenses} gives it, and the player's distance or height */
    public SelfCalibrator(Measurements known, Notices notices) {
        if (!known.hasPlayer()) {
            throw new IllegalArgumentException("A calibration without a board needs the player's distance or height");
        }
        this.known = known;
        this.notices = notices;
        // BoofCV is no module, so on the module path it stays on the class path.
        SelfCalibrator.class
                .getModule()
                .addReads(ClassLoader.getSystemClassLoader().getUnnamedModule());
        try {
            matcher = new CornerMatcher();
        } catch (LinkageError e) {
            throw new InputException(
                    "BoofCV could not be loaded (" + e.getMessage()
                            + "). Calibrating needs org.boofcv:boofcv-recognition on the class path.",
                    e);
        }
    }

    /** Mends a rig whose cameras have been turned since it was calibrated. Its lenses and its baseline are kept. */
    public SelfCalibrator keepLenses(Calibration calibration) {
        turned = calibration;
        return this;
    }

    /** Takes the corners of a pair, in some tenths of a second. A dozen pairs are good, with someone moving about in them. */
    public SelfCalibrator addView(StereoPair pair) {
        corners.addAll(matcher.match(pair, false));
        return this;
    }

    /** Keeps a copy of a pair in which the player is still, and at the distance or upright. The last three count. */
    public SelfCalibrator addPlayer(StereoPair pair) {
        if (!poses.isEmpty() && !poses.getLast().left().hasSizeOf(pair.left())) {
            throw new IllegalArgumentException(
                    "All pairs must have one size, not " + poses.getLast().left() + " and " + pair.left());
        }
        poses.addLast(pair.copyInto(poses.size() == POSES ? poses.removeFirst() : null));
        return this;
    }

    /**
     * Takes views from all over a film, and the player from one frame and the two beside it.
     *
     * @throws InputException if it has no such frame
     */
    public SelfCalibrator addFilm(Footage film, long playerFrame) {
        long count = film.frameCount();
        if (playerFrame < 0 || playerFrame >= count) {
            throw new InputException(
                    "There is no frame " + playerFrame + ": the film has " + count + ", counted from 0.");
        }
        LongStream.range(0, FILM_PAIRS)
                .map(i -> i * (count - 1) / (FILM_PAIRS - 1))
                .distinct()
                .forEach(frame -> take(film, frame, this::addView));
        LongStream.rangeClosed(Math.max(0, playerFrame - 1), Math.min(count - 1, playerFrame + 1))
                .forEach(frame -> take(film, frame, this::addPlayer));
        return this;
    }

    private static void take(Footage film, long frame, Consumer<StereoPair> taker) {
        film.seek(frame);
        Optional.ofNullable(film.read()).ifPresent(taker);
    }

    /**
     * Takes a few seconds.
     *
     * @throws InputException if the pictures support no calibration, or contradict the measurements
     * @throws IllegalStateException without a baseline, or before any pair with the player was added
     */
    public SelfCalibration calibrate() {
        if (poses.isEmpty() || (turned == null && !known.hasBaseline())) {
            throw new IllegalStateException("Give the baseline, and add a pair with the player, before calibrating");
        }
        StereoPair last = poses.getLast();
        StereoRig lenses =
                turned == null ? null : turned.isSwapped() ? turned.rigFor(last).swapped() : turned.rigFor(last);
        List<CornerMatcher.Corner> all = new ArrayList<>(corners);
        List<CornerMatcher.Corner> ofLast = matcher.match(last, false);
        all.addAll(ofLast);
        int width = last.left().width();
        int height = last.left().height();
        try (PersonModel model = PersonModel.installed(notices)) {
            if (model == null) {
                notices.note(
                        "Without the person model, the player is taken to be what is nearest in the middle of the picture, and left and right to be named rightly.");
            }
            SelfCalibration result = new Solver(
                            known,
                            lenses,
                            model,
                            List.copyOf(poses),
                            RoughRig.of(ofLast, width, height).inliers())
                    .solve(RoughRig.of(all, width, height), matcher);
            if (result.errorMetres() > POOR_SHARE * result.distance()) {
                notices.warn(
                        "This calibration is rough. It gets better with a player who stands still, a stated field of view, or both a distance and a height.");
            }
            if (result.calibration().isSwapped()) {
                notices.note(
                        "Left and right are swapped in these pictures, or both are mirrored. The calibration corrects and remembers a swap, so go on naming them as you do.");
            }
            return result;
        } catch (IllegalArgumentException e) {
            throw new InputException(
                    "The pictures give no calibration: " + e.getMessage() + ". Point both cameras the same way.", e);
        }
    }
}
