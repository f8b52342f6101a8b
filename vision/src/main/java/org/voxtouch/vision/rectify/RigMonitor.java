package org.voxtouch.vision.rectify;

import java.util.Arrays;
import org.voxtouch.vision.image.StereoPair;
import org.voxtouch.vision.input.Notices;
import org.voxtouch.vision.kernel.GrayImage;
import org.voxtouch.vision.text.Numbers;

/** Watches whether the images still agree with the calibration: notices swapped cameras, and corrects a small drift. */
public final class RigMonitor {
    /** Cheap rigs drift by up to 3 px. Much beyond that the rig has moved, and depth is wrong even with level rows. */
    private static final float MOST_CORRECTED_PIXELS = 4.5f;

    private static final float LEAST_CORRECTED_PIXELS = 0.4f;
    private static final int SAMPLES = 25;

    /** So many corners without a verdict mean that the rows are farther apart than a probe looks. */
    private static final int HOPELESS_CORNERS = 300;

    private static final int FIRST_PROBES = 80;
    private static final int ORDER_PROBES = 32;
    private static final int ORDER_RETRY_FRAMES = 30;

    /** One probe every few frames as a rule, and several a frame after a few in a row were off. */
    private static final int CALM_FRAMES = 3;

    private static final int ALARMED_PROBES = 4;

    private final Rectifier rectifier;
    private final FeatureProbe probe;
    private final Notices notices;
    private final float[] errors = new float[SAMPLES];
    private final float[] places = new float[SAMPLES];
    private final float[] sorted = new float[SAMPLES];
    private long frames;
    private int samples;
    private int suspicion;
    private int cornersSinceVerdict;
    private int framesUntilOrderCheck;
    private boolean orderKnown;
    private boolean swapped;
    private float shiftLeft;
    private float shiftRight;
    private volatile float rowError;
    private volatile boolean bumped;

    public RigMonitor(Rectifier rectifier, GrayImage[] full, GrayImage[] halves, Notices notices) {
        this.rectifier = rectifier;
        this.notices = notices;
        probe = new FeatureProbe(full, halves);
    }

    /** The pair with left and right as they really are. Until that is known, this rectifies and probes both orders. */
    public StereoPair ordered(StereoPair pair) {
        if (!orderKnown && framesUntilOrderCheck-- == 0) {
            framesUntilOrderCheck = ORDER_RETRY_FRAMES;
            int exchanged = countFound(pair.swapped());
            int asGiven = countFound(pair);
            swapped = exchanged >= ORDER_PROBES / 5 && exchanged > 2 * asGiven;
            orderKnown = swapped || asGiven >= ORDER_PROBES / 5;
            if (swapped) {
                notices.note(
                        "Left and right are swapped in the images. That is corrected; exchange --left and --right to be rid of this note.");
                rectifier.rectify(pair.swapped());
            }
            sample(orderKnown ? FIRST_PROBES : 0);
        }
        return swapped ? pair.swapped() : pair;
    }

    private int countFound(StereoPair pair) {
        rectifier.rectify(pair);
        int found = 0;
        for (int i = 0; i < ORDER_PROBES; i++) {
            found += probe.probe() == FeatureProbe.Outcome.FOUND ? 1 : 0;
        }
        return found;
    }

    /** Takes this frame's share of samples from the images that were rectified last. */
    public void watch() {
        sample(suspicion >= 6 && !bumped ? ALARMED_PROBES : ++frames % CALM_FRAMES == 0 ? 1 : 0);
    }

    /** How far the rows are apart by the calibration alone, in pixels, where that is worst. */
    public float rowError() {
        return rowError;
    }

    /** Whether the rows are too far apart to be corrected. */
    public boolean needsCalibration() {
        return bumped;
    }

    private void sample(int probes) {
        for (int i = 0; i < probes; i++) {
            FeatureProbe.Outcome outcome = probe.probe();
            if (outcome != FeatureProbe.Outcome.NO_CORNER && ++cornersSinceVerdict == HOPELESS_CORNERS && !bumped) {
                bumped = true;
                notices.warn(
                        "The two images do not line up at all: a camera was moved or covered, or the calibration is another rig's. Recalibrate with voxtouch calibrate.");
            }
            suspicion += outcome == FeatureProbe.Outcome.LOST ? 1 : 0;
            if (outcome == FeatureProbe.Outcome.FOUND) {
                suspicion = Math.abs(probe.rowError) > 1 ? suspicion + 2 : 0;
                errors[samples] = probe.rowError;
                places[samples] = probe.across;
                if (++samples == SAMPLES) {
                    judge();
                    samples = 0;
                    return;
                }
            }
        }
    }

    /** A camera that nods shifts all rows alike; one that rolls shifts the two sides oppositely. */
    private void judge() {
        float overall = median(0, 1);
        float slope = 2 * (median(0.5f, 1) - median(0, 0.5f));
        slope = Math.abs(slope) > 1.5f ? slope : 0;
        float atLeft = overall - slope / 2;
        float atRight = overall + slope / 2;
        if (!agrees(atLeft, slope)) {
            return;
        }
        cornersSinceVerdict = 0;
        rowError = Math.max(Math.abs(shiftLeft + atLeft), Math.abs(shiftRight + atRight));
        boolean wasBumped = bumped;
        bumped = rowError > MOST_CORRECTED_PIXELS;
        if (bumped && !wasBumped) {
            notices.warn("The cameras' rows are " + Numbers.format(rowError, 1)
                    + " px apart: one was probably bumped. Recalibrate with voxtouch calibrate.");
        } else if (!bumped && Math.max(Math.abs(atLeft), Math.abs(atRight)) > LEAST_CORRECTED_PIXELS) {
            shiftLeft += atLeft;
            shiftRight += atRight;
            rectifier.rightTable.shiftRows(shiftLeft, shiftRight);
            suspicion = 0;
            if (Math.abs(overall) > 1) {
                notices.note("The cameras' rows have drifted to " + Numbers.format(rowError, 1)
                        + " px apart. That is corrected.");
            }
        }
    }

    /** Samples from both before and after a bump, or from a repeating pattern, do not lie on one line. */
    private boolean agrees(float atLeft, float slope) {
        int near = 0;
        for (int i = 0; i < SAMPLES; i++) {
            near += Math.abs(errors[i] - atLeft - slope * places[i]) < 1 ? 1 : 0;
        }
        return near >= 0.6 * SAMPLES;
    }

    /** The median error between two places across the image; NaN if there are too few samples there. */
    private float median(float from, float to) {
        int count = 0;
        for (int i = 0; i < SAMPLES; i++) {
            if (places[i] >= from && places[i] < to) {
                sorted[count++] = errors[i];
            }
        }
        Arrays.sort(sorted, 0, count);
        return count < SAMPLES / 4 ? Float.NaN : sorted[count / 2];
    }
}
