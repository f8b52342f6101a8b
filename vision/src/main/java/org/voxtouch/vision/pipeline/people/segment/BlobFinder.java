package org.voxtouch.vision.pipeline.people.segment;

import org.joml.Matrix3fc;
import org.voxtouch.vision.pipeline.cells.CellFrame;
import org.voxtouch.vision.pipeline.cells.Grid;
import org.voxtouch.vision.pipeline.cells.Regions;
import org.voxtouch.vision.pipeline.cells.Rows;
import org.voxtouch.vision.pipeline.stereo.PyramidMatcher;

/** Makes blobs of the cells that are taken for people, and measures them. */
final class BlobFinder {
    /** The least slope of a texture that stereo can match, in grey levels over two cells. */
    private static final float TEXTURE_LEVELS = 6;

    private final Grid grid;
    private final Regions regions;
    private final BlobDepth depth;

    /** Two take turns, so that the last frame's stay as they are. */
    private final Blobs[] buffers;

    private int frames;

    BlobFinder(Grid grid, Rows rows) {
        this.grid = grid;
        regions = new Regions(grid, rows);
        depth = new BlobDepth(grid, rows);
        buffers = new Blobs[] {new Blobs(grid), new Blobs(grid)};
    }

    /**
     * The result is valid until the next call but one.
     *
     * @param avatar the inverse depth of whoever was found last
     * @param toLevel as {@link LevelAxes} gives it
     */
    Blobs find(CellFrame frame, boolean[] taken, int[] odds, float[] avatar, Matrix3fc toLevel) {
        Blobs blobs = buffers[frames++ & 1];
        regions.connect(taken, null);
        blobs.fill(regions);
        depth.fill(frame, odds, avatar, blobs);
        blobs.measure(toLevel);
        for (int run = 0; run < blobs.runCount() && grid.sensor.mismatches(); run++) {
            countTexture(frame, blobs, run);
        }
        return blobs;
    }

    /** Only where the right camera sees all that is in range, and not on the outline, whose slope is also the room's. */
    private void countTexture(CellFrame frame, Blobs blobs, int run) {
        Blob blob = blobs.get(blobs.label(run));
        int row = blobs.start(run) - blobs.start(run) % grid.width;
        int from = Math.max(blobs.start(run) + 2, row + PyramidMatcher.mostDisparities(grid.width));
        for (int i = from, end = blobs.end(run) - 2; i < end; i += 2) {
            if (Math.abs(frame.brightness[i + 1] - frame.brightness[i - 1]) >= TEXTURE_LEVELS) {
                blob.texturedCells++;
                blob.matchedCells += frame.measured[i] && blobs.inverseDepth[i] == frame.inverseDepth[i] ? 1 : 0;
            }
        }
    }
}
