package org.voxtouch.vision.pipeline.cells;

/**
 * How a kind of sensor errs. Finding people asks this, and never which kind it has.
 *
 * @param noise how far two readings of one surface may differ in inverse depth, in 1 / m
 * @param handNoise the same for the mean over a hand, as the body tracker needs it
 * @param disparityAtOneMetre in cells. Left of the column that equals a surface's disparity there is no depth
 * @param hasAlignedColor whether each cell's colour is that of the surface whose depth it has
 * @param mismatches whether it gives islands of depth where there is no surface, and none on plain or blurred ones. If not,
 *     a cell without depth shows something that is out of range, or returns no light
 * @param smearsEdges whether a step in depth comes out as a steep ramp
 */
public record SensorModel(
        float noise,
        DepthNoise handNoise,
        float disparityAtOneMetre,
        boolean hasAlignedColor,
        boolean mismatches,
        boolean smearsEdges) {
    /** A Kinect or a RealSense: 1.2 cm at 1 m and 11 cm at 3 m. Its colours often come from another lens. */
    static final SensorModel DEPTH_CAMERA = new SensorModel(0.012f, DepthNoise.DEPTH_CAMERA, 0, false, false, true);

    /** How far a disparity may be off on a surface that was matched rightly, in cells. */
    private static final float DISPARITY_NOISE = 0.6f;

    /** @param step a cell's side, in pixels */
    static SensorModel ofStereo(float depthTimesDisparity, int step) {
        float disparity = depthTimesDisparity / step;
        return new SensorModel(
                DISPARITY_NOISE / disparity, DepthNoise.ofStereo(depthTimesDisparity), disparity, true, true, false);
    }
}
