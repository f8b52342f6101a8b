package org.voxtouch.vision.pipeline.align;

/**
 * Says how much later one camera's picture is than the other's: by as many frames as make {@code pixels} at a {@code rate}
 * a frame. Both are measured, and both have an error. Dividing one by the other and trusting the fastest rates most would
 * make every offset too small.
 */
record Reading(double pixels, double pixelsError, double rate, double rateError) {
    /** The chance that a reading is false, beside that of a true one that is spot on. */
    private static final double FALSE = 0.04;

    static Reading of(double frames, double error) {
        return new Reading(frames, error, 1, 0);
    }

    /** Student's distribution with three degrees of freedom, on a floor. */
    double likelihood(double frames) {
        double miss = pixels - frames * rate;
        double root = 1 + miss * miss / (3 * (pixelsError * pixelsError + frames * frames * rateError * rateError));
        return FALSE + 1 / (root * root);
    }
}
