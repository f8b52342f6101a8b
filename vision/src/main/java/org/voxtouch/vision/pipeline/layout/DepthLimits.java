package org.voxtouch.vision.pipeline.layout;

import java.util.Arrays;
import org.joml.Vector3f;
import org.voxtouch.engine.depth.Intrinsics;
import org.voxtouch.engine.space.Volume;
import org.voxtouch.vision.pipeline.cells.CellFrame;
import org.voxtouch.vision.pipeline.cells.Grid;

/** For each pixel, the depths at which it lies inside a volume. */
public final class DepthLimits {
    /** Depth is kept in whole millimetres, as a recording stores it, so that a replay sees the very same frames. */
    private static final float STEPS_PER_METRE = 1000;

    private static final float FARTHEST_METRES = 0xffff / STEPS_PER_METRE;

    /** Floats of this size have no fraction, so adding it and taking it away rounds. Unlike rint, that is vectorised. */
    private static final float WHOLE_FLOATS = 1 << 23;

    private static final Volume EVERYWHERE = new Volume(new Vector3f(), 1e9f);

    /** A cube's bounds on x depend on the column alone, and those on y on the row: {near, far} for each. */
    private final float[][] byColumn;

    private final float[][] byRow;

    private final boolean admitsAll;

    public DepthLimits(Intrinsics camera, Volume volume) {
        admitsAll = volume.equals(EVERYWHERE);
        byColumn = new float[camera.width()][];
        byRow = new float[camera.height()][];
        float[] all = slab(
                new float[] {1 / STEPS_PER_METRE, FARTHEST_METRES},
                -1,
                volume.center().z(),
                volume.size());
        Arrays.setAll(
                byColumn,
                u -> slab(all, (u - camera.cx()) / camera.fx(), volume.center().x(), volume.size()));
        Arrays.setAll(
                byRow,
                v -> slab(all, (camera.cy() - v) / camera.fy(), volume.center().y(), volume.size()));
    }

    /** Limits that admit every depth. */
    public static DepthLimits none(Intrinsics camera) {
        return new DepthLimits(camera, EVERYWHERE);
    }

    /** Narrows a range of depths to those at which a ray with this slope is between two planes. */
    private static float[] slab(float[] range, float slope, float middle, float size) {
        float along = slope == 0 ? Float.MIN_NORMAL : slope;
        float first = (middle - size / 2) / along;
        float second = (middle + size / 2) / along;
        return new float[] {Math.max(range[0], Math.min(first, second)), Math.min(range[1], Math.max(first, second))};
    }

    /** Whether any pixel can see into the volume. */
    public boolean isInView() {
        return Arrays.stream(byColumn)
                .anyMatch(column -> Arrays.stream(byRow)
                        .anyMatch(row -> Math.max(column[0], row[0]) <= Math.min(column[1], row[1])));
    }

    public boolean allows(int u, int v, float depth) {
        return depth >= byColumn[u][0] && depth <= byColumn[u][1] && depth >= byRow[v][0] && depth <= byRow[v][1];
    }

    /** Takes the depth from the cells of a frame that are outside. */
    public void crop(CellFrame cells) {
        Grid grid = cells.grid;
        for (int y = 0, i = 0; y < grid.height; y++) {
            for (int x = 0; x < grid.width; x++, i++) {
                boolean isInside = allows(x * grid.step, y * grid.step, 1 / cells.inverseDepth[i]);
                cells.inverseDepth[i] = isInside ? cells.inverseDepth[i] : 0;
            }
        }
    }

    /** The depth in whole millimetres if it is inside at this pixel, and otherwise 0. */
    public float admit(int u, int v, float depth) {
        return admitsAll || allows(u, v, depth) ? rounded(depth) : 0;
    }

    /** Replaces the inverse depth of a run of a frame's pixels by what {@link #admit} makes of their depth. */
    public void admitInverseDepth(float[] frame, int v, int from, int to) {
        int row = v * byColumn.length;
        if (!admitsAll) {
            for (int u = from; u < to; u++) {
                frame[row + u] = admit(u, v, 1 / frame[row + u]);
            }
            return;
        }
        for (int i = row + from; i < row + to; i++) {
            frame[i] = (1 / frame[i] * STEPS_PER_METRE + WHOLE_FLOATS - WHOLE_FLOATS) / STEPS_PER_METRE;
        }
        for (int i = row + from; i < row + to; i++) {
            if (frame[i] > FARTHEST_METRES) {
                frame[i] = 0;
            }
        }
    }

    /** In whole millimetres; 0 if a recording could not hold it. */
    public static float rounded(float depth) {
        return depth <= FARTHEST_METRES ? (float) Math.rint(depth * STEPS_PER_METRE) / STEPS_PER_METRE : 0;
    }
}
