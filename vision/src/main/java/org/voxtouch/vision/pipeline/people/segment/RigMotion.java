package org.voxtouch.vision.pipeline.people.segment;

import java.util.List;
import java.util.stream.IntStream;
import org.joml.Matrix3f;
import org.joml.Vector2f;
import org.joml.Vector3f;
import org.voxtouch.vision.pipeline.cells.CellFrame;
import org.voxtouch.vision.pipeline.cells.Grid;
import org.voxtouch.vision.pipeline.cells.Rows;

/**
 * Measures the motion that the whole picture shares, and takes it out. Small patches of the background are looked for in the
 * frame: first at whole cells, and then by Lucas and Kanade's method, which also gives the roll.
 */
final class RigMotion {
    /** The largest turn that is looked for. */
    private static final double REACH_RADIANS = Math.toRadians(1.5);

    /** Less than this, in cells, is within the background's own variance. */
    private static final float LEAST_CELLS = 0.25f;

    /** A shift is measured if so many patches have less than this cost at it. If not, the room is hidden, and the last one holds. */
    private static final float FITTING_COST = 0.25f;

    private static final int LEAST_PATCHES = 12;
    private static final float LEAST_FITTING_SHARE = 0.12f;

    /** A part of the picture fits one shift better than another if its mean cost is lower by this. */
    private static final float LEAST_GAIN = 0.08f;

    /** The search ends early at a shift that this share of the patches fit. It asks only so many of them. */
    private static final float PLAINLY_FITTING_SHARE = 0.75f;

    private static final int SEARCH_PATCHES = 40;

    private static final int PARTS_A_SIDE = 3;
    private static final int LEAST_PARTS = 4;
    private static final int REFINEMENTS = 3;

    /** A rig counts as shaking for this long after it has turned, and its pictures then seem to be off by this much. */
    private static final float SHAKING_CELLS = 0.75f;

    private static final float SHAKING_SECONDS = 3;
    private static final float CHOICE_SECONDS = 0.25f;

    private final Grid grid;
    private final Rows rows;
    private final BackgroundPatches patches;
    private final CellFrame steadied;
    private final int reach;
    private RigShift last = RigShift.NONE;
    private boolean isMeasured;
    private float sinceChoice = CHOICE_SECONDS;
    private float secondsSteady = SHAKING_SECONDS;

    RigMotion(Grid grid, Rows rows) {
        this.grid = grid;
        this.rows = rows;
        patches = new BackgroundPatches(grid);
        steadied = new CellFrame(grid);
        reach = (int) (REACH_RADIANS * grid.camera.fx());
    }

    /**
     * @param avatar the inverse depth of whoever was found last
     * @param seconds since the last frame
     */
    RigShift measure(CellFrame frame, BackgroundModel background, float[] avatar, float seconds) {
        sinceChoice += seconds;
        if (sinceChoice >= CHOICE_SECONDS) {
            sinceChoice = 0;
            patches.choose(background);
        }
        // What was found while the shift was unknown may be room.
        List<BackgroundPatches.Patch> visible = patches.visible(background, cell -> isMeasured && avatar[cell] > 0);
        float[] seen = patches.signalOf(frame);
        RigShift shift = search(
                IntStream.range(0, Math.min(SEARCH_PATCHES, visible.size()))
                        .mapToObj(i -> visible.get(i * visible.size() / Math.min(SEARCH_PATCHES, visible.size())))
                        .toList(),
                seen);
        for (int i = 0; i < REFINEMENTS; i++) {
            shift = refine(shift, visible, seen);
        }
        isMeasured = fits(shift, visible, seen);
        if (!isMeasured) {
            secondsSteady += seconds;
            return last;
        }
        float cells = Vector2f.length(shift.right(), shift.down()) + Math.abs(shift.roll()) * grid.width / 2;
        int parts = cells < LEAST_CELLS ? 0 : partsInFavor(shift, visible, seen);

        // A rig that is known to shake is not steady just because someone hides most of the room.
        boolean hasTurned = parts >= (secondsSteady < SHAKING_SECONDS || !last.isNone() ? 1 : LEAST_PARTS);
        secondsSteady = hasTurned ? 0 : secondsSteady + seconds;
        last = hasTurned ? shift : RigShift.NONE;
        return last;
    }

    /** By how many cells the room may seem to have moved though the last shift is taken out; infinite if that is unknown. */
    float error() {
        if (secondsSteady < SHAKING_SECONDS) {
            return isMeasured ? SHAKING_CELLS : Float.POSITIVE_INFINITY;
        }
        return last.isNone() ? LEAST_CELLS : SHAKING_CELLS;
    }

    private static boolean fits(RigShift shift, List<BackgroundPatches.Patch> visible, float[] seen) {
        long fitting = visible.stream()
                .filter(patch -> patch.cost(seen, shift) < FITTING_COST)
                .count();
        return fitting >= Math.max(LEAST_PATCHES, LEAST_FITTING_SHARE * visible.size());
    }

    /** Goes out from no shift in square rings, until one ring is no better than a shift that fits. */
    private RigShift search(List<BackgroundPatches.Patch> visible, float[] seen) {
        float enough = (1 - PLAINLY_FITTING_SHARE) * visible.size();
        float least = visible.size();
        int right = 0;
        int down = 0;
        for (int ring = 0;
                ring <= reach && (least > enough || Math.max(Math.abs(right), Math.abs(down)) >= ring - 1);
                ring++) {
            for (int y = -ring; y <= ring; y++) {
                for (int x = -ring; x <= ring; x += Math.abs(y) == ring ? 1 : 2 * ring) {
                    float cost = cost(visible, seen, x, y, least);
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

    /** The sum of the patches' costs, or the limit once it is plain that they will not stay below it. */
    private static float cost(List<BackgroundPatches.Patch> visible, float[] seen, int right, int down, float limit) {
        float sum = 0;
        for (int i = 0; i < visible.size() && sum < limit; i++) {
            sum += visible.get(i).cost(seen, right, down);
        }
        return sum;
    }

    private RigShift refine(RigShift shift, List<BackgroundPatches.Patch> visible, float[] seen) {
        // The identity keeps a direction in which no patch has an edge where it is.
        Matrix3f normal = new Matrix3f();
        Vector3f sums = new Vector3f();
        visible.forEach(patch -> patch.addEquations(seen, shift, normal, sums));
        normal.invert().transform(sums);
        return new RigShift(shift.right() - sums.x, shift.down() - sums.y, shift.roll() - sums.z / (grid.width / 2f));
    }

    /**
     * How many more parts of the picture a shift fits better than it fits worse. A person who was learned as room moves some
     * patches too, but not those all over the picture.
     */
    private int partsInFavor(RigShift shift, List<BackgroundPatches.Patch> visible, float[] seen) {
        float[] gains = new float[PARTS_A_SIDE * PARTS_A_SIDE];
        int[] counts = new int[gains.length];
        for (BackgroundPatches.Patch patch : visible) {
            int part = PARTS_A_SIDE * patch.y / grid.height * PARTS_A_SIDE + PARTS_A_SIDE * patch.x / grid.width;
            gains[part] += patch.cost(seen, 0, 0) - patch.cost(seen, shift);
            counts[part]++;
        }
        int balance = 0;
        for (int part = 0; part < gains.length; part++) {
            balance += Math.abs(gains[part]) > LEAST_GAIN * counts[part] ? (int) Math.signum(gains[part]) : 0;
        }
        return balance;
    }

    /** The frame as a rig that had not turned would have seen it. Valid until the next call. */
    CellFrame undo(RigShift shift, CellFrame frame) {
        if (shift.isNone()) {
            return frame;
        }
        rows.forEach(y -> {
            for (int x = 0, i = y * grid.width; x < grid.width; x++, i++) {
                float column = shift.column(grid, x, y);
                float row = shift.row(grid, x, y);
                int cell = shift.cellOf(grid, x, y);
                boolean isInView = column > -1 && row > -1 && column < grid.width && row < grid.height;
                steadied.inverseDepth[i] = isInView ? frame.inverseDepth[cell] : 0;
                steadied.measured[i] = isInView && frame.measured[cell];
                steadied.brightness[i] = grid.interpolate(frame.brightness, column, row);
                steadied.blue[i] = frame.blue[cell];
                steadied.red[i] = frame.red[cell];
            }
        });
        return steadied;
    }
}
