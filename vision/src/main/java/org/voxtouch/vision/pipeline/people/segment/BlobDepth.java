package org.voxtouch.vision.pipeline.people.segment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.voxtouch.vision.pipeline.cells.CellFrame;
import org.voxtouch.vision.pipeline.cells.Grid;
import org.voxtouch.vision.pipeline.cells.Regions;
import org.voxtouch.vision.pipeline.cells.Rows;

/**
 * Gives every cell of a blob its depth. Within a blob, stereo has islands of mismatches on plain or blurred cloth. They
 * are told by being far from the blob's main surface, or by having next to nothing measured, and count as holes. So does
 * all that was not measured: the matcher smears a hand's depth over the plain shirt behind it.
 */
final class BlobDepth {
    /** A hand is at most this far before the body, and a limb this far behind it. */
    private static final float BEFORE_METRES = 0.75f;

    private static final float BEHIND_METRES = 0.45f;

    /** A surface with this much firm depth is someone by itself, before or behind another: about a head. */
    private static final float PERSON_SQUARE_METRES = 0.03f;

    /** One with this much is a hand. */
    private static final float HAND_SQUARE_METRES = 0.0015f;

    /** A blob is blurred if its largest surface is firm over less of it. Its depth is then taken to change by a stride at most. */
    private static final float BLURRED_SHARE = 0.05f;

    private static final float STRIDE_METRES = 0.25f;
    private static final int LEAST_FIRM_CELLS = 12;
    private static final float LEAST_FIRM_SHARE = 0.2f;

    private static final class Surface {
        int blob;
        int cells;
        int firmCells;
        float firmSum;
        boolean isKept;

        float inverseDepth() {
            return firmSum / firmCells;
        }
    }

    private final Grid grid;
    private final Regions regions;
    private final HoleFiller holes;
    private final boolean[] members;
    private final List<Surface> surfaces = new ArrayList<>();
    private final int[] mains = new int[Blobs.MOST];

    /** For each blob, how many of its cells were avatar in the last frame, and the sum of their inverse depths. */
    private final int[] earlierCells = new int[Blobs.MOST];

    private final float[] earlierSums = new float[Blobs.MOST];

    BlobDepth(Grid grid, Rows rows) {
        this.grid = grid;
        regions = new Regions(grid, rows);
        holes = new HoleFiller(grid);
        members = new boolean[grid.size];
    }

    /**
     * Gives the blobs' cells their depth, and counts each blob's firm cells. A blob with next to none, as one that is blurred,
     * keeps the depth that it had.
     *
     * @param avatar the inverse depth of whoever was found last
     */
    void fill(CellFrame frame, int[] odds, float[] avatar, Blobs blobs) {
        float[] inverseDepth = blobs.inverseDepth;
        recall(frame, avatar, blobs);
        int count = measure(frame, odds, blobs);
        Arrays.fill(mains, -1);
        for (int i = 0; i < count; i++) {
            Surface surface = surfaces.get(i);
            if (mains[surface.blob] < 0 || surface.firmCells > surfaces.get(mains[surface.blob]).firmCells) {
                mains[surface.blob] = i;
            }
        }
        for (int i = 0; i < count; i++) {
            Surface surface = surfaces.get(i);
            Surface main = surfaces.get(mains[surface.blob]);
            int cells = blobs.get(surface.blob).cells;
            boolean isBlurred = grid.sensor.mismatches()
                    && main.firmCells < BLURRED_SHARE * cells
                    && 2 * earlierCells[surface.blob] > cells;
            surface.isKept = isBlurred ? isAsBefore(surface) : belongs(surface, main);
            blobs.get(surface.blob).firmCells += surface.isKept ? surface.firmCells : 0;
        }
        Arrays.fill(inverseDepth, 0);
        for (int run = 0; run < blobs.runCount(); run++) {
            if (blobs.get(blobs.label(run)).firmCells < LEAST_FIRM_CELLS) {
                System.arraycopy(
                        avatar, blobs.start(run), inverseDepth, blobs.start(run), blobs.end(run) - blobs.start(run));
            }
        }
        for (int run = 0; run < regions.runCount(); run++) {
            if (surfaces.get(regions.labels[regions.start(run)]).isKept) {
                copyMeasured(frame, odds, run, inverseDepth);
            }
        }
        holes.clear();
        for (int run = 0; run < blobs.runCount(); run++) {
            holes.add(inverseDepth, blobs.start(run), blobs.end(run));
        }
        holes.fill(inverseDepth);
    }

    private void recall(CellFrame frame, float[] avatar, Blobs blobs) {
        Arrays.fill(members, false);
        Arrays.fill(earlierCells, 0);
        Arrays.fill(earlierSums, 0);
        for (int run = 0; run < blobs.runCount(); run++) {
            int cells = 0;
            float sum = 0;
            for (int i = blobs.start(run), end = blobs.end(run); i < end; i++) {
                members[i] = frame.inverseDepth[i] > 0;
                cells += avatar[i] > 0 ? 1 : 0;
                sum += avatar[i];
            }
            earlierCells[blobs.label(run)] += cells;
            earlierSums[blobs.label(run)] += sum;
        }
    }

    private boolean isAsBefore(Surface surface) {
        float before = earlierSums[surface.blob] / earlierCells[surface.blob];
        return surface.firmCells >= LEAST_FIRM_CELLS
                && Math.abs(surface.inverseDepth() - before)
                        <= STRIDE_METRES * before * surface.inverseDepth() + grid.tolerance(before);
    }

    /** Stereo may join a surface to the wall behind it by a ramp, so a cell that is far behind the firm ones must be firm too. */
    private void copyMeasured(CellFrame frame, int[] odds, int run, float[] inverseDepth) {
        float farthest =
                Grid.behind(surfaces.get(regions.labels[regions.start(run)]).inverseDepth(), BEHIND_METRES);
        for (int i = regions.start(run), end = regions.end(run); i < end; i++) {
            boolean isOwn = frame.measured[i]
                    && !frame.isFlying(i)
                    && (frame.inverseDepth[i] >= farthest || odds[i] >= LogOdds.FIRM);
            inverseDepth[i] = isOwn ? frame.inverseDepth[i] : 0;
        }
    }

    private int measure(CellFrame frame, int[] odds, Blobs blobs) {
        int count = regions.label(members, frame.inverseDepth);
        for (int i = 0; i < count; i++) {
            if (i == surfaces.size()) {
                surfaces.add(new Surface());
            }
            Surface surface = surfaces.get(i);
            surface.cells = surface.firmCells = 0;
            surface.firmSum = 0;
        }
        for (int run = 0; run < regions.runCount(); run++) {
            Surface surface = surfaces.get(regions.labels[regions.start(run)]);
            surface.blob = blobs.labels[regions.start(run)];
            surface.cells += regions.end(run) - regions.start(run);
            for (int i = regions.start(run); i < regions.end(run); i++) {
                if (frame.measured[i] && odds[i] >= LogOdds.FIRM) {
                    surface.firmCells++;
                    surface.firmSum += frame.inverseDepth[i];
                }
            }
        }
        return count;
    }

    private boolean belongs(Surface surface, Surface main) {
        if (surface.firmCells == main.firmCells || !grid.sensor.mismatches()) {
            return surface.firmCells > 0;
        }
        if (surface.firmCells < LEAST_FIRM_CELLS) {
            return false;
        }
        float inverseDepth = surface.inverseDepth();
        float body = main.inverseDepth();
        float side = grid.metres(inverseDepth);
        boolean isSolid =
                surface.firmCells >= Math.max(LEAST_FIRM_SHARE * surface.cells, HAND_SQUARE_METRES / (side * side));
        boolean inReach =
                inverseDepth <= Grid.behind(body, -BEFORE_METRES) && inverseDepth >= Grid.behind(body, BEHIND_METRES);
        boolean isSomeone =
                surface.firmCells * side * side >= PERSON_SQUARE_METRES && surface.firmCells > grid.size / 200;
        return (isSolid && (inReach || isSomeone)) || Math.abs(inverseDepth - body) <= 3 * grid.tolerance(body);
    }
}
