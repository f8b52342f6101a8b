package org.voxtouch.vision.pipeline.cells;

import java.util.Arrays;
import org.voxtouch.engine.depth.Intrinsics;
import org.voxtouch.vision.pipeline.stereo.PyramidMatcher;

/**
 * The square cells of a picture, some 320 across, in which people are told from the room.
 *
 * <p>Depth is kept as inverse depth, in 1 / m, with 0 for none. The noise of a triangulating sensor is the
 * same at every inverse depth, and a plane's inverse depth is linear in the picture.
 */
public final class Grid {
    private static final int USUAL_WIDTH = 320;

    /** Cloth, leaves and clutter are this rough. */
    public static final float ROUGHNESS_METRES = 0.03f;

    /** A surface that is seen more obliquely than this many cells of depth for each cell across counts as a step. */
    private static final float STEEPEST_SLOPE = 2;

    /** A cell's side, in pixels. */
    public final int step;

    public final int width;
    public final int height;
    public final int size;

    /** The camera whose pixels are the cells. */
    public final Intrinsics camera;

    public final SensorModel sensor;

    /** The most by which a slope changes inverse depth from cell to cell, as a share of it. */
    public final float steepest;

    private final float pitch;

    private Grid(Intrinsics pixels, int step, SensorModel sensor) {
        this.step = step;
        this.sensor = sensor;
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
        return new Grid(pixels, usualStep(pixels), SensorModel.DEPTH_CAMERA);
    }

    /** Its step is a power of two, and at least 2. */
    public static Grid ofStereo(Intrinsics pixels, float depthTimesDisparity) {
        return ofStereo(pixels, depthTimesDisparity, 1);
    }

    /** The same where the pictures are matched so many times smaller than the frames, which have these pixels. */
    public static Grid ofStereo(Intrinsics pixels, float depthTimesDisparity, int reduction) {
        int step = reduction * Math.max(2, Integer.highestOneBit(3 * pixels.width() / (2 * USUAL_WIDTH * reduction)));
        return new Grid(pixels, step, SensorModel.ofStereo(depthTimesDisparity, step));
    }

    /** The step that reduces a picture to about the usual width. */
    public static int usualStep(Intrinsics pixels) {
        return Math.max(1, Math.round((float) Math.max(pixels.width(), pixels.height()) / USUAL_WIDTH));
    }

    /** How much two readings of one surface may differ in inverse depth. */
    public float tolerance(float inverseDepth) {
        return sensor.noise() + ROUGHNESS_METRES * inverseDepth * inverseDepth;
    }

    /** Whether two neighbouring cells with a depth lie on one surface. */
    public boolean joins(float inverseDepth, float other) {
        return Math.abs(inverseDepth - other) <= tolerance(inverseDepth) + steepest * inverseDepth;
    }

    /** Whether a row has cells that lie at least so far from every border. */
    public boolean hasInterior(int y, int margin) {
        return y >= margin && y < height - margin && width > 2 * margin;
    }

    /** The index of the cell at a column and a row, or of the nearest one inside the grid. */
    public int nearestCell(int x, int y) {
        return (y < 0 ? 0 : y < height ? y : height - 1) * width + (x < 0 ? 0 : x < width ? x : width - 1);
    }

    /** For each of its cells, the one of another grid over the same picture that lies at its centre. */
    public int[] cellsIn(Grid other) {
        int[] cells = new int[size];
        int[] columns = new int[width];
        Arrays.setAll(columns, x -> other.nearestCell((x * step + step / 2) / other.step, 0));
        for (int y = 0, i = 0; y < height; y++) {
            int row = other.nearestCell(0, (y * step + step / 2) / other.step);
            for (int x = 0; x < width; x++, i++) {
                cells[i] = row + columns[x];
            }
        }
        return cells;
    }

    /** Interpolates bilinearly from a cell towards those to its right and below it, by shares of a cell. */
    public float blend(float[] values, int cell, float right, float down) {
        float upper = values[cell] + right * (values[cell + 1] - values[cell]);
        float lower = values[cell + width] + right * (values[cell + width + 1] - values[cell + width]);
        return upper + down * (lower - upper);
    }

    /** The least depth that the sensor can measure, in metres; 0 if that is not known. */
    public float nearestMetres() {
        return sensor.disparityAtOneMetre() / PyramidMatcher.mostDisparities(width);
    }

    /** A cell's side at an inverse depth, in metres. */
    public float metres(float inverseDepth) {
        return pitch / inverseDepth;
    }

    /** The inverse depth of a place so many metres behind another; negative for one in front, which stays before the lens. */
    public static float behind(float inverseDepth, float metres) {
        return inverseDepth / Math.max(0.25f, 1 + metres * inverseDepth);
    }
}
