package org.voxtouch.vision.pipeline.cells;

/**
 * How far a sensor misjudges the depth of a hand-sized piece of skin, as standard deviations.
 *
 * @param atOneMetre in metres, for skin that keeps still. It grows with the square of the distance
 * @param blur what motion adds, for each metre that the skin moves across the picture in a frame
 * @param reliability the share of the leaps in depth that are real, and not failures of the sensor
 */
public record DepthNoise(float atOneMetre, float blur, float reliability) {
    /** A Kinect or a RealSense. */
    public static final DepthNoise DEPTH_CAMERA = new DepthNoise(0.0017f, 0.06f, 1);

    /** A depth errs by Student's t, with these degrees of freedom for a sensor that never fails, and fewer for others. */
    private static final float FREEDOM = 20;

    /** The error to be assumed for a measurement that is far from what was expected, by a squared number of deviations. */
    public float widened(float error, float surprise) {
        return error * (float) Math.sqrt(1 + surprise / (FREEDOM * reliability));
    }

    /** Two webcams match to a quarter of a pixel, but blur what moves and do not fire together. */
    public static DepthNoise ofStereo(float depthTimesDisparity) {
        return new DepthNoise(0.25f / depthTimesDisparity, 0.19f, 0.25f);
    }
}
