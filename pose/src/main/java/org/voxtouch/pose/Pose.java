package org.voxtouch.pose;

import java.util.Map;
import org.voxtouch.vision.person.Joint;
import org.voxtouch.vision.person.Sighting;

/**
 * What the landmark network made of one crop.
 *
 * @param next the crop that would have fitted them
 */
record Pose(Map<Joint, Landmark> landmarks, Mask mask, Crop next) implements Sighting {
    /** A person's mask is unsure only along its outline, which comes to 0.05 to 0.3; a thing's is unsure all over. */
    private static final float MAX_BLUR = 0.4f;

    /**
     * Whether this can be believed without a clear face. The network fits a body to almost anything that it is shown,
     * but to furniture at any angle and with a vague mask.
     */
    boolean isConvincing() {
        return next.isNearlyUpright() && mask.blur() < MAX_BLUR;
    }

    @Override
    public float likelihood(int x, int y) {
        return mask.likelihood(x, y);
    }
}
