package org.voxtouch.vision.pipeline;

import java.util.Arrays;
import org.voxtouch.vision.input.Notices;
import org.voxtouch.vision.pipeline.read.text.Numbers;

/**
 * Notices a stereo rig that was turned sideways since it was calibrated. That leaves the rows level, but moves everyone nearer or
 * farther, and so makes them too small or too large. At 12 cm and 2 m, one degree is 30%.
 */
final class SizeWatch {
    /** An adult's shoulders are about this far from the hips, as the person model marks them. */
    private static final float USUAL_METRES = 0.49f;

    /** Beyond these lie only young children, and nobody. */
    private static final float SHORTEST_METRES = 0.34f;

    private static final float LONGEST_METRES = 0.66f;

    private static final int LEAST_SIGHTINGS = 4;

    private final Notices notices;
    private final float[] torsos = new float[32];
    private long sightings;
    private boolean hasTold;
    private volatile float ratio = 1;

    SizeWatch(Notices notices) {
        this.notices = notices;
    }

    /** @param torso in metres; 0 if none was seen */
    void add(float torso) {
        if (torso == 0) {
            return;
        }
        torsos[(int) (sightings++ % torsos.length)] = torso;
        float[] sorted = Arrays.copyOf(torsos, (int) Math.min(sightings, torsos.length));
        Arrays.sort(sorted);
        // Bending shortens a torso, and a false match lengthens it, so three in four must agree.
        boolean isWrong = sorted.length >= LEAST_SIGHTINGS
                && (sorted[3 * sorted.length / 4] < SHORTEST_METRES || sorted[sorted.length / 4] > LONGEST_METRES);
        ratio = isWrong ? sorted[sorted.length / 2] / USUAL_METRES : 1;
        if (isWrong && !hasTold) {
            hasTold = true;
            notices.warn("People come out " + Numbers.format(ratio, 1) + " times the size of an adult. "
                    + (ratio < 1 ? "Unless they are small children, a" : "A")
                    + " camera was turned since it was calibrated, and all distances are off by as much. Mend it with D in the window of live, or with voxtouch calibrate --mend FILE --distance LENGTH."
                    + " If it was just set up without a board, set it up again with --fov.");
        }
    }

    /** People's size over an adult's where that is implausible, and otherwise 1. Any thread may ask. */
    float ratio() {
        return ratio;
    }
}
