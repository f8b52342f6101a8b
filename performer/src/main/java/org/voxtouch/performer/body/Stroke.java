package org.voxtouch.performer.body;

import java.util.SplittableRandom;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/**
 * The straight path of a palm in a swat, in an {@link Arm}'s space.
 *
 * @param seconds how long it takes, easing in and out
 */
record Stroke(Vector3fc from, Vector3fc to, float seconds) {
    private static final float LONGEST_METRES = 0.6f;
    private static final float SLOWEST = 2;
    private static final float FASTEST = 5;

    /** Easing in and out, the speed in the middle is this many times the mean. */
    private static final float PEAK = 1.5f;

    private static final int CHECKS = 6;

    /** In any direction, at 2 to 5 m/s in its middle, and where the arm can follow all the way. */
    static Stroke random(SplittableRandom random) {
        float speed = random.nextFloat(SLOWEST, FASTEST);
        Vector3f half = new Vector3f(
                        (float) random.nextGaussian(), (float) random.nextGaussian(), (float) random.nextGaussian())
                .normalize();
        // Towards the shoulder there is less room, so the stroke is shortened until it fits.
        for (float metres = LONGEST_METRES; ; metres *= 0.999f) {
            half.normalize(metres / 2);
            Vector3f middle = new Vector3f(
                    random.nextFloat(0.15f, 0.7f), random.nextFloat(0.2f, 0.8f), random.nextFloat(0.1f, 0.5f));
            Stroke stroke = new Stroke(new Vector3f(middle).sub(half), middle.add(half), PEAK * metres / speed);
            if (stroke.isFree()) {
                return stroke;
            }
        }
    }

    /** Whether the palm stays within reach, and in front of the body or beside it. */
    private boolean isFree() {
        for (int i = 0; i <= CHECKS; i++) {
            Vector3f palm = from.lerp(to, (float) i / CHECKS, new Vector3f());
            float reach = palm.distance(Arm.SHOULDER);
            if (reach < 0.26f || reach > 0.57f || palm.z < (palm.x > 0.42f ? -0.12f : 0.24f)) {
                return false;
            }
        }
        return true;
    }
}
