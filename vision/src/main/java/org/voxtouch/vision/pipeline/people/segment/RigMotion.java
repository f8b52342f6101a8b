package org.voxtouch.vision.pipeline.people.segment;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;
import org.voxtouch.vision.pipeline.cells.CellFrame;
import org.voxtouch.vision.pipeline.cells.Grid;
import org.voxtouch.vision.pipeline.cells.Rows;

/** Follows the motion that the whole picture shares, which is the rig's, and takes it out. */
final class RigMotion {
    /** The largest turn that is looked for. */
    private static final double REACH_RADIANS = Math.toRadians(1.5);

    /** Less than this, in cells, is within the background's own variance. */
    private static final float LEAST_CELLS = 0.25f;

    /** A person who was learned as room moves some patches too, but not those of so many ninths of the picture. */
    private static final int LEAST_PARTS = 4;

    private static final int REFINEMENTS = 3;

    /** A rig counts as shaking for this long after it has turned, and its pictures then seem to be off by this much. */
    private static final float SHAKING_SECONDS = 3;

    private static final float SHAKING_CELLS = 0.75f;

    /** A shift that is no larger and holds this long is drift, which the background learns. It fades by so many cells a second. */
    private static final float DRIFT_CELLS = 1.5f;

    private static final float DRIFT_SECONDS = 1;
    private static final float FADING_RATE = 0.1f;

    /** How often the patches are chosen, and how often a room that was not found before a steady rig is searched for. */
    private static final float RENEWAL_SECONDS = 0.25f;

    private final Grid grid;
    private final Rows rows;
    private final BackgroundPatches patches;
    private final CellFrame steadied;
    private final int reach;

    private RigShift last = RigShift.NONE;
    private boolean isMeasured = true;
    private float sinceTurn = SHAKING_SECONDS;
    private float sinceRenewal;

    /** The shift that has held, for how long, and the size of the drift that is left to the background. */
    private RigShift held = RigShift.NONE;

    private float heldSeconds;
    private float drift;

    RigMotion(BackgroundModel background, Grid grid, Rows rows) {
        this.grid = grid;
        this.rows = rows;
        patches = new BackgroundPatches(grid);
        patches.choose(background);
        steadied = new CellFrame(grid);
        reach = (int) (REACH_RADIANS * grid.camera.fx());
    }

    /** Call when the background has learned from a frame of so many seconds. */
    void renew(BackgroundModel background, float seconds) {
        sinceRenewal += seconds;
        if (sinceRenewal >= RENEWAL_SECONDS) {
            sinceRenewal = 0;
            patches.choose(background);
        }
    }

    /**
     * The shift of the next frame. While the room is hidden, the last one holds.
     *
     * @param avatar the inverse depth of whoever was found last
     * @param seconds since the last frame
     */
    RigShift follow(CellFrame frame, float[] avatar, float seconds) {
        sinceTurn += seconds;
        drift = Math.max(0, drift - FADING_RATE * seconds);
        if (!isMeasured && isSteady() && sinceRenewal > 0) {
            return last;
        }
        RigShift shift = measure(frame, avatar);
        isMeasured = shift != null;
        if (shift != null) {
            last = isDrift(shift, seconds) ? RigShift.NONE : shift;
            sinceTurn = last.isNone() ? sinceTurn : 0;
        }
        return last;
    }

    /** The shift of a frame that was followed a little earlier. */
    RigShift recall(CellFrame frame, float[] avatar) {
        return isSteady() ? RigShift.NONE : requireNonNullElse(measure(frame, avatar), last);
    }

    private boolean isSteady() {
        return sinceTurn >= SHAKING_SECONDS && last.isNone();
    }

    /** Null if the room is not found. */
    private @Nullable RigShift measure(CellFrame frame, float[] avatar) {
        // What was found while the shift was unknown may be room.
        ShiftFit fit = patches.fitTo(frame, cell -> isMeasured && avatar[cell] > 0);
        ShiftFit sample = fit.sampled();
        if (isSteady() && sample.fits(RigShift.NONE) && isSlight(sample.refine(RigShift.NONE))) {
            return RigShift.NONE;
        }
        RigShift shift = sample.search(reach);
        for (int i = 0; i < REFINEMENTS; i++) {
            shift = fit.refine(shift);
        }
        if (!fit.fits(shift)) {
            return null;
        }
        // A rig that is known to shake is not steady just because someone hides most of the room.
        return !isSlight(shift) && fit.partsInFavor(shift) >= (isSteady() ? LEAST_PARTS : 1) ? shift : RigShift.NONE;
    }

    private boolean isSlight(RigShift shift) {
        return shift.distance(RigShift.NONE, grid) < LEAST_CELLS + drift;
    }

    private boolean isDrift(RigShift shift, float seconds) {
        boolean holds = shift.distance(held, grid) < 2 * LEAST_CELLS;
        held = holds ? held : shift;
        heldSeconds = holds ? heldSeconds + seconds : 0;
        float size = shift.distance(RigShift.NONE, grid);
        if (heldSeconds < DRIFT_SECONDS || size > DRIFT_CELLS) {
            return false;
        }
        drift = Math.max(drift, size);
        return true;
    }

    /** By how many cells the room may seem to have moved though the last shift is taken out; infinite if that is unknown. */
    float error() {
        return isSteady()
                ? LEAST_CELLS
                : isMeasured || sinceTurn >= SHAKING_SECONDS ? SHAKING_CELLS : Float.POSITIVE_INFINITY;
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
                int cell = grid.nearestCell((int) (column + 0.5f), (int) (row + 0.5f));
                boolean isInside = column >= 0 && row >= 0 && column < grid.width - 1 && row < grid.height - 1;
                boolean isInView = isInside || (column > -1 && row > -1 && column < grid.width && row < grid.height);
                steadied.inverseDepth[i] = isInView ? frame.inverseDepth[cell] : 0;
                steadied.measured[i] = isInView && frame.measured[cell];
                steadied.brightness[i] = isInside
                        ? grid.blend(
                                frame.brightness,
                                ((int) row) * grid.width + (int) column,
                                column - (int) column,
                                row - (int) row)
                        : frame.brightness[cell];
                steadied.blue[i] = frame.blue[cell];
                steadied.red[i] = frame.red[cell];
            }
        });
        return steadied;
    }
}
