package org.voxtouch.vision.pipeline.people.body;

/**
 * A hand's last three speeds, which tell whether the frames' times can be trusted. Many recordings have no time stamps, and
 * were not taken as evenly as they are played. A real stroke rises and falls without a dip, so dips show an uneven clock.
 * The speed that is told is then the mean of the three.
 *
 * @param unevenness the running mean of the squared dips, each in the second difference of the speeds' logarithms
 */
record StrokeSpeeds(float latest, float before, float earliest, float unevenness) {
    static final StrokeSpeeds NONE = new StrokeSpeeds(0, 0, 0, 0);

    /** Below this, in metres a second, noise makes dips too. */
    private static final float LEAST_SPEED = 0.5f;

    /** The weight of each frame of a stroke in the running mean. */
    private static final float LEARNING_RATE = 0.1f;

    /** The unevenness that noise alone gives, and the one from which on only the mean is told. */
    private static final float EVEN = 0.015f;

    private static final float UNEVEN = 0.05f;

    /** @param reliability the sensor's: one that often fails makes dips of its own */
    StrokeSpeeds then(float speed, float reliability) {
        float learned = unevenness;
        if (Math.min(speed, Math.min(latest, before)) >= LEAST_SPEED) {
            float dip = reliability * Math.max(0, (float) Math.log(speed * before / (latest * latest)));
            learned += LEARNING_RATE * (dip * dip - unevenness);
        }
        return new StrokeSpeeds(/* latest= */ speed, /* before= */ latest, /* earliest= */ before, learned);
    }

    /** What the latest velocity is to be multiplied by. */
    float correction() {
        if (Math.min(latest, Math.min(before, earliest)) < LEAST_SPEED) {
            return 1;
        }
        float share = Math.max(0, Math.min(1, (unevenness - EVEN) / (UNEVEN - EVEN)));
        return 1 + share * ((latest + before + earliest) / (3 * latest) - 1);
    }
}
