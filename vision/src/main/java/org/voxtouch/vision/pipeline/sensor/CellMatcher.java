package org.voxtouch.vision.pipeline.sensor;

import org.jspecify.annotations.Nullable;
import org.voxtouch.vision.pipeline.align.AlignedViews;
import org.voxtouch.vision.pipeline.cells.CellFrame;
import org.voxtouch.vision.pipeline.cells.Grid;
import org.voxtouch.vision.pipeline.rectify.Rectification;
import org.voxtouch.vision.pipeline.stereo.BusyCells;
import org.voxtouch.vision.pipeline.stereo.DisparityMap;
import org.voxtouch.vision.pipeline.stereo.MatchCheck;
import org.voxtouch.vision.pipeline.stereo.PyramidMatcher;
import org.voxtouch.vision.pipeline.stereo.kernel.GrayImage;
import org.voxtouch.vision.pipeline.stereo.kernel.Workers;

/** Turns the two aligned views into the depth and the colour of every cell. */
final class CellMatcher {
    private static final int COLOR_BANDS = 4;

    /** The whole view is matched in one of so many frames, which is as often as each of its rows is learned. */
    private static final int FRAMES_PER_WHOLE = 4;

    private final Grid grid;
    private final int pixelsPerRow;
    private final float depthTimesDisparity;
    private final PyramidMatcher matcher;
    private final GrayImage[] images;
    private final AlignedViews views;
    private final ViewColors colors;
    private final Workers workers;
    private final BusyCells busy;
    private final MatchCheck check;
    private final CellFrame cells;

    /** Of each cell's first pixel. */
    private final int[] cellColors;

    private long frames;

    CellMatcher(
            Grid grid,
            Rectification rectification,
            PyramidMatcher matcher,
            AlignedViews views,
            ViewColors colors,
            Workers workers) {
        this.colors = colors;
        this.grid = grid;
        this.matcher = matcher;
        this.views = views;
        this.workers = workers;
        pixelsPerRow = rectification.intrinsics().width();
        depthTimesDisparity = rectification.depthTimesDisparity();
        images = matcher.cells();
        busy = new BusyCells(grid.width, grid.height);
        check = new MatchCheck(grid.width, grid.height);
        cells = new CellFrame(grid);
        cellColors = new int[grid.size];
    }

    /**
     * Matches where someone was and where the picture has changed. The room beside them needs no match in every frame.
     *
     * @param lastAvatar where people were in the frame before; null if they may be anywhere
     * @return valid until the next call
     */
    CellFrame match(@Nullable AvatarPixels lastAvatar) {
        busy.clear();
        if (frames++ % FRAMES_PER_WHOLE == 0 || lastAvatar == null) {
            busy.addAll();
        } else {
            lastAvatar.mark(busy);
            views.markChanges(busy, matcher.step());
        }
        DisparityMap map = matcher.matchCells(busy);
        workers.run(1 + COLOR_BANDS, (task, worker) -> {
            if (task == 0) {
                check.check(images[0], images[1], map, cells.measured);
                return;
            }
            for (int y = grid.height * (task - 1) / COLOR_BANDS; y < grid.height * task / COLOR_BANDS; y++) {
                fillRow(map, y);
            }
        });
        return cells;
    }

    private void fillRow(DisparityMap map, int y) {
        float scale = grid.step / (depthTimesDisparity * DisparityMap.UNIT);
        int mapAt = map.index(0, y);
        int row = y * grid.width;
        for (int x = 0; x < grid.width; x++) {
            cells.inverseDepth[row + x] = scale * Math.max(0, map.values[mapAt + x]);
        }
        colors.colors(grid.step * y * pixelsPerRow, grid.step, cellColors, row, row + grid.width);
        byte[] levels = images[0].bytes;
        int grayAt = images[0].index(0, y);
        for (int x = 0; x < grid.width; x++) {
            cells.setColor(row + x, levels[grayAt + x] + 128, cellColors[row + x]);
        }
    }

    /** The left view's {@link Picture}. Rows of cells are at hand already. */
    void colors(int firstPixel, int step, int[] out) {
        if (step == grid.step && firstPixel % (step * pixelsPerRow) == 0) {
            System.arraycopy(cellColors, firstPixel / (step * pixelsPerRow) * grid.width, out, 0, out.length);
        } else {
            colors.colors(firstPixel, step, out, 0, out.length);
        }
    }
}
