package org.voxtouch.vision.pipeline.people.segment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Gives every cell of a blob its depth. Within a blob, stereo has islands of mismatches on plain or blurred cloth. They
 * are told by being far from the blob's main surface, or by having next to nothing measured, and count as holes. So does
 * all that was not measured: the matcher smears a hand's depth over the plain shirt behind it.
 */
final class BodyDepth {
    /** A hand is at most this far before the body, and a limb this far behind it. */
    private static final float BEFORE_METRES = 0.75f;

    private static final float BEHIND_METRES = 0.45f;

    /** A surface with this much firm depth is someone by itself, before or behind another: about a head. */
    private static final float PERSON_SQUARE_METRES = 0.03f;

    /** One with this much is a hand. */
    private static final float HAND_SQUARE_METRES = 0.0015f;

    /** A blob is blurred if its largest surface is firm over less of it. Its depth is then taken to change by a stride. */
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

        float nearness() {
            return firmSum / firmCells;
        }
    }

    private final Grid grid;
    private final Regions regions;
    private final HoleFiller holes;
    private final boolean[] members;
    private final List<Surface> surfaces = new ArrayList<>();
    private final int[] mains = new int[Blobs.MOST];
    private final int[] sizes = new int[Blobs.MOST];
    private final int[] earlierCells = new int[Blobs.MOST];
    private final float[] earlierSums = new float[Blobs.MOST];

    BodyDepth(Grid grid, Rows rows) {
        this.grid = grid;
        regions = new Regions(grid, rows);
        holes = new HoleFiller(grid);
        members = new boolean[grid.size];
    }

    /**
     * Gives the blobs' cells their depth, and counts each blob's firm cells.
     *
     * @param nearness that of the people found last; it is replaced by that of the blobs, with 0 elsewhere
     */
    void find(Scene scene, int[] weights, Blobs blobs, float[] nearness) {
        recall(scene, blobs, nearness);
        int count = measure(scene, weights, blobs);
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
            surface.isKept = isBlurred(surface.blob, main) ? isAsBefore(surface) : belongs(surface, main);
            blobs.get(surface.blob).firmCells += surface.isKept ? surface.firmCells : 0;
        }
        keepCoasting(blobs, nearness);
        for (int run = 0; run < regions.runCount(); run++) {
            if (surfaces.get(regions.labels[regions.start(run)]).isKept) {
                copyMeasured(scene, regions.start(run), regions.end(run), nearness);
            }
        }
        holes.clear();
        for (int run = 0; run < blobs.runCount(); run++) {
            holes.add(nearness, blobs.start(run), blobs.end(run));
        }
        holes.fill(nearness);
    }

    /** Of the nearness found last, this leaves only that of the blobs which have next to none of their own. */
    private void keepCoasting(Blobs blobs, float[] nearness) {
        int cleared = 0;
        for (int run = 0; run < blobs.runCount(); run++) {
            if (blobs.get(blobs.label(run)).firmCells < LEAST_FIRM_CELLS) {
                Arrays.fill(nearness, cleared, blobs.start(run), 0);
                cleared = blobs.end(run);
            }
        }
        Arrays.fill(nearness, cleared, grid.size, 0);
    }

    private static void copyMeasured(Scene scene, int from, int to, float[] nearness) {
        for (int i = from; i < to; i++) {
            nearness[i] = scene.measured[i] ? scene.nearness[i] : 0;
        }
    }

    /** Notes the cells that have a depth, and for each blob how much of it was a person, and how near. */
    private void recall(Scene scene, Blobs blobs, float[] before) {
        Arrays.fill(sizes, 0);
        Arrays.fill(earlierCells, 0);
        Arrays.fill(earlierSums, 0);
        Arrays.fill(members, false);
        for (int run = 0; run < blobs.runCount(); run++) {
            recall(scene, blobs.label(run), blobs.start(run), blobs.end(run), before);
        }
    }

    private void recall(Scene scene, int blob, int from, int to, float[] before) {
        int cells = 0;
        float sum = earlierSums[blob];
        for (int i = from; i < to; i++) {
            members[i] = scene.nearness[i] > 0;
            cells += before[i] > 0 ? 1 : 0;
            sum += before[i];
        }
        sizes[blob] += to - from;
        earlierCells[blob] += cells;
        earlierSums[blob] = sum;
    }

    /** Whether stereo has failed on most of someone who was there a moment ago, so that no surface can be called main. */
    private boolean isBlurred(int blob, Surface main) {
        return grid.isStereo && main.firmCells < BLURRED_SHARE * sizes[blob] && 2 * earlierCells[blob] > sizes[blob];
    }

    private boolean isAsBefore(Surface surface) {
        float before = earlierSums[surface.blob] / earlierCells[surface.blob];
        return surface.firmCells >= LEAST_FIRM_CELLS
                && Math.abs(surface.nearness() - before)
                        <= STRIDE_METRES * before * surface.nearness() + grid.tolerance(before);
    }

    private int measure(Scene scene, int[] weights, Blobs blobs) {
        int count = regions.label(members, scene.nearness);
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
                if (scene.measured[i] && weights[i] >= Evidence.FIRM) {
                    surface.firmCells++;
                    surface.firmSum += scene.nearness[i];
                }
            }
        }
        return count;
    }

    private boolean belongs(Surface surface, Surface main) {
        if (surface.firmCells == main.firmCells || !grid.isStereo) {
            return surface.firmCells > 0;
        }
        if (surface.firmCells < LEAST_FIRM_CELLS) {
            return false;
        }
        float nearness = surface.nearness();
        float body = main.nearness();
        float side = grid.metres(nearness);
        boolean isSolid =
                surface.firmCells >= Math.max(LEAST_FIRM_SHARE * surface.cells, HAND_SQUARE_METRES / (side * side));
        boolean inReach = nearness <= Grid.behind(body, -BEFORE_METRES) && nearness >= Grid.behind(body, BEHIND_METRES);
        boolean isSomeone =
                surface.firmCells * side * side >= PERSON_SQUARE_METRES && surface.firmCells > grid.size / 200;
        return (isSolid && (inReach || isSomeone)) || Math.abs(nearness - body) <= 3 * grid.tolerance(body);
    }
}
