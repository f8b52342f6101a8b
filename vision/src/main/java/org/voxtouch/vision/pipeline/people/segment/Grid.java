package org.voxtouch.vision.pipeline.people.segment;

import org.voxtouch.engine.depth.Intrinsics;

/**
 * The square cells of a picture, some 320 across, in which people are told from the room.
 *
 * <p>Depth is kept as <i>nearness</i>, which is 1 / depth, with 0 for none. The noise of a triangulating sensor is the
 * same at every nearness, and a plane's nearness is linear in the picture.
 */
public final class Grid {
    private static final int USUAL_WIDTH = 320;

    /** Of a depth camera, in 1 / m: 1.2 cm at 1 m and 11 cm at 3 m. */
    private static final float DEPTH_CAMERA_NOISE = 0.012f;

    /** How far a disparity may be off on a surface that was matched rightly, in cells. */
    private static final float DISPARITY_NOISE = 0.6f;

    /** Cloth, leaves and clutter are this rough. */
    static final float ROUGHNESS_METRES = 0.03f;

    /** A surface that is seen more obliquely than this many cells of depth for each cell across counts as a step. */
    private static final float STEEPEST_SLOPE = 2;

    /** A cell's side, in pixels. */
    public final int step;

    public final int width;
    public final int height;
    public final int size;

    /** The camera whose pixels are the cells. */
    public final Intrinsics camera;

    /** Whether depth comes from matching the pictures. Then it fails on plain surfaces, but fits the colours exactly. */
    public final boolean isStereo;

    final float noise;

    /** The most by which a slope changes nearness from cell to cell, as a share of it. */
    final float steepest;

    private final float pitch;

    private Grid(Intrinsics pixels, int step, float noise, boolean isStereo) {
        this.step = step;
        this.noise = noise;
        this.isStereo = isStereo;
        width = Math.max(1, pixels.width() / step);
        height = Math.max(1, pixels.height() / step);
        size = width * height;
        float middle = (step - 1) / 2f;
        camera = new Intrinsics(
                width,
                height,
                pixels.fx() / step,
                pixels.fy() / step,
                (pixels.cx() - middle) / step,
                (pixels.cy() - middle) / step);
        pitch = 1 / (float) Math.sqrt(camera.fx() * camera.fy());
        steepest = STEEPEST_SLOPE * pitch;
    }

    public static Grid ofDepthCamera(Intrinsics pixels) {
        return new Grid(pixels, usualStep(pixels), DEPTH_CAMERA_NOISE, false);
    }

    /** Its step is a power of two, and at least 2. */
    public static Grid ofStereo(Intrinsics pixels, float depthTimesDisparity) {
        int step = Math.max(2, Integer.highestOneBit(3 * pixels.width() / (2 * USUAL_WIDTH)));
        return new Grid(pixels, step, DISPARITY_NOISE * step / depthTimesDisparity, true);
    }

    /** The step that reduces a picture to about the usual width. */
    public static int usualStep(Intrinsics pixels) {
        return Math.max(1, Math.round((float) Math.max(pixels.width(), pixels.height()) / USUAL_WIDTH));
    }

    /** How much two readings of one surface may differ in nearness. */
    public float tolerance(float nearness) {
        return noise + ROUGHNESS_METRES * nearness * nearness;
    }

    /** Whether two neighbouring cells with a depth lie on one surface. */
    public boolean joins(float nearness, float other) {
        return Math.abs(nearness - other) <= tolerance(nearness) + steepest * nearness;
    }

    /** Whether a row has cells that lie at least so far from every border. */
    boolean hasInterior(int y, int margin) {
        return y >= margin && y < height - margin && width > 2 * margin;
    }

    /** In cells, for stereo. */
    float disparity(float nearness) {
        return nearness * DISPARITY_NOISE / noise;
    }

    /** A cell's side at a nearness, in metres. */
    float metres(float nearness) {
        return pitch / nearness;
    }

    /** The nearness of a place so many metres behind another; negative for one in front, which stays before the lens. */
    static float behind(float nearness, float metres) {
        return nearness / Math.max(0.25f, 1 + metres * nearness);
    }
}
