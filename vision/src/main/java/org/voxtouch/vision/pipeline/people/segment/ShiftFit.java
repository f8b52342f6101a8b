package org.voxtouch.vision.pipeline.people.segment;

import java.util.List;
import java.util.stream.IntStream;
import org.joml.Matrix3f;
import org.joml.Vector3f;
import org.voxtouch.vision.pipeline.cells.Grid;

/** Fits the shift of one frame to patches of the background: first at whole cells, then by Lucas and Kanade's method. */
final class ShiftFit {
    /** A shift fits if so many patches have less than this cost at it. */
    private static final float FITTING_COST = 0.25f;

    private static final int LEAST_PATCHES = 12;
    private static final float LEAST_FITTING_SHARE = 0.12f;

    /** Enough to search by, and to see that a steady rig still is. */
    private static final int SAMPLED_PATCHES = 40;

    /** One of 3x3 parts of the picture fits one shift better than another if its mean cost is lower by this. */
    private static final float LEAST_GAIN = 0.08f;

    private static final int PARTS_A_SIDE = 3;

    private final Grid grid;
    private final List<BackgroundPatch> patches;
    private final float[] seen;

    ShiftFit(Grid grid, List<BackgroundPatch> patches, float[] seen) {
        this.grid = grid;
        this.patches = patches;
        this.seen = seen;
    }

    /** The same by a few of the patches, which is quicker. */
    ShiftFit sampled() {
        int count = Math.min(SAMPLED_PATCHES, patches.size());
        return new ShiftFit(
                grid,
                IntStream.range(0, count)
                        .mapToObj(i -> patches.get(i * patches.size() / count))
                        .toList(),
                seen);
    }

    /** Goes out from no shift in square rings, until one ring is no better than a shift that plainly fits. */
    RigShift search(int reach) {
        float enough = FITTING_COST * patches.size();
        float least = patches.size();
        int right = 0;
        int down = 0;
        for (int ring = 0;
                ring <= reach && (least > enough || Math.max(Math.abs(right), Math.abs(down)) >= ring - 1);
                ring++) {
            for (int y = -ring; y <= ring; y++) {
                for (int x = -ring; x <= ring; x += Math.abs(y) == ring ? 1 : 2 * ring) {
                    float cost = cost(x, y, least);
                    if (cost < least) {
                        least = cost;
                        right = x;
                        down = y;
                    }
                }
            }
        }
        return new RigShift(right, down, 0);
    }

    /** The sum of the patches' costs, as far as it stays below a limit. */
    private float cost(int right, int down, float limit) {
        float sum = 0;
        for (int i = 0; i < patches.size() && sum < limit; i++) {
            BackgroundPatch patch = patches.get(i);
            sum += patch.cost(seen, patch.x + right, patch.y + down);
        }
        return sum;
    }

    /** One step of Gauss and Newton. */
    RigShift refine(RigShift shift) {
        // The identity keeps a direction in which no patch has an edge where it is.
        Matrix3f normal = new Matrix3f();
        Vector3f sums = new Vector3f();
        patches.forEach(patch -> patch.addEquations(seen, shift, normal, sums));
        normal.invert().transform(sums);
        return new RigShift(shift.right() - sums.x, shift.down() - sums.y, shift.roll() - sums.z / (grid.width / 2f));
    }

    boolean fits(RigShift shift) {
        long fitting = patches.stream()
                .filter(patch -> patch.cost(seen, shift) < FITTING_COST)
                .count();
        return fitting >= Math.max(LEAST_PATCHES, LEAST_FITTING_SHARE * patches.size());
    }

    /** How many more ninths of the picture a shift fits better than none, than it fits worse. */
    int partsInFavor(RigShift shift) {
        float[] gains = new float[PARTS_A_SIDE * PARTS_A_SIDE];
        int[] counts = new int[gains.length];
        for (BackgroundPatch patch : patches) {
            int part = PARTS_A_SIDE * patch.y / grid.height * PARTS_A_SIDE + PARTS_A_SIDE * patch.x / grid.width;
            gains[part] += patch.cost(seen, RigShift.NONE) - patch.cost(seen, shift);
            counts[part]++;
        }
        int balance = 0;
        for (int part = 0; part < gains.length; part++) {
            balance += Math.abs(gains[part]) > LEAST_GAIN * counts[part] ? (int) Math.signum(gains[part]) : 0;
        }
        return balance;
    }
}
