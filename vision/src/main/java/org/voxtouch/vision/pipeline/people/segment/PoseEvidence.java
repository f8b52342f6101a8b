package org.voxtouch.vision.pipeline.people.segment;

import java.util.Arrays;
import org.voxtouch.vision.pipeline.cells.CellFrame;
import org.voxtouch.vision.pipeline.cells.Grid;
import org.voxtouch.vision.pipeline.cells.Rows;

/**
 * What the person model says of each cell. Its last mask may be some frames old, and then holds only where the picture has
 * not changed since.
 */
final class PoseEvidence {
    /** A cell with a higher opinion counts as sighted. */
    static final float SIGHTED = 0.5f;

    /** A limb reaches this far before or behind the middle of its body. */
    private static final float REACH_METRES = 0.7f;

    /** Beside someone who is seen, this far around counts as looked at and found empty. */
    private static final float MARGIN_METRES = 0.25f;

    /** A cell whose brightness has changed by more, in grey levels, shows something else than the model saw. */
    private static final float SAME_LEVELS = 10;

    /** A sighting of what has been room needs about five masks in a row, as one alone may be a carved chair. */
    private static final float VOTE_RATE = 0.15f;

    /** One is believed at once if this share of it is not the background. */
    private static final float LEAST_NEW_SHARE = 0.15f;

    private static final int GAIN_SAMPLES_A_SIDE = 11;

    private final float[] gains = new float[GAIN_SAMPLES_A_SIDE * GAIN_SAMPLES_A_SIDE];
    private final Grid grid;
    private final Rows rows;

    /** For each cell: the last mask's opinion, the inverse depth of the person whom that is of, and its brightness then. */
    private final float[] said;

    private final float[] bodies;
    private final float[] brightness;

    /** The running mean of each cell's likelihood. */
    private final float[] votes;

    private final float[] opinions;
    private final CellList mislearned;
    private int masks;

    /** The rows and columns of which anything is said. */
    private int top;

    private int bottom;
    private int left;
    private int right;

    PoseEvidence(Grid grid, Rows rows) {
        this.grid = grid;
        this.rows = rows;
        said = new float[grid.size];
        bodies = new float[grid.size];
        brightness = new float[grid.size];
        votes = new float[grid.size];
        opinions = new float[grid.size];
        mislearned = new CellList();
    }

    /**
     * Takes a new mask in place of the last.
     *
     * @param shift of the mask's frame
     */
    void take(PoseMask mask, RigShift shift, Residuals residuals) {
        Arrays.fill(said, 0);
        Arrays.fill(opinions, 0);
        top = grid.height;
        left = grid.width;
        bottom = right = 0;
        float rate = Math.max(VOTE_RATE, 1f / ++masks);
        for (int i = 0; i < grid.size; i++) {
            // Without the floor, old votes would fade into denormal numbers, which are slow.
            votes[i] = votes[i] < 1e-3f ? 0 : votes[i] * (1 - rate);
        }
        for (Silhouette person : mask.silhouettes()) {
            for (int i = person.top * grid.width; i < (person.bottom + 1) * grid.width; i++) {
                votes[i] += rate * person.likelihoods[i];
            }
            if (isCredible(person, residuals)) {
                note(person, mask.frame, shift);
            }
        }
    }

    /** Keeps the votes of one on another grid, and its last opinions as if they were of the next frame. */
    void takeOver(PoseEvidence other, Resampling cells, CellFrame next) {
        cells.copy(other.opinions, said);
        cells.copy(other.bodies, bodies);
        System.arraycopy(next.brightness, 0, brightness, 0, grid.size);
        right = grid.width;
        bottom = grid.height;
        cells.copy(other.votes, votes);
        masks = other.masks;
    }

    private boolean isCredible(Silhouette person, Residuals residuals) {
        int fresh = 0;
        float support = 0;
        for (int k = 0; k < person.core.size(); k++) {
            int cell = person.core.get(k);
            fresh += residuals.depth[cell] == Residuals.IN_FRONT || residuals.isUnseen(cell) ? 1 : 0;
            support += votes[cell];
        }
        return fresh >= LEAST_NEW_SHARE * person.core.size() || 2 * support >= person.core.size();
    }

    private void note(Silhouette person, CellFrame frame, RigShift shift) {
        int margin = (int) (MARGIN_METRES / grid.metres(person.inverseDepth));
        int fromX = Math.max(0, person.left - margin);
        int toX = Math.min(grid.width, person.right + margin);
        int fromY = Math.max(0, person.top - margin);
        int toY = Math.min(grid.height, person.bottom + margin);
        rows.forEachOf(toY - fromY, row -> {
            for (int x = fromX, y = fromY + row, cell = y * grid.width + x; x < toX; x++, cell++) {
                int seenAt = shift.isNone() ? cell : shift.cellOf(grid, x, y);
                float opinion = 2 * person.likelihoods[seenAt] - 1;
                if (said[cell] == 0 || opinion > said[cell]) {
                    said[cell] = opinion;
                    bodies[cell] = person.inverseDepth;
                    brightness[cell] = frame.brightness[seenAt];
                }
            }
        });
        left = Math.min(left, fromX);
        right = Math.max(right, toX);
        top = Math.min(top, fromY);
        bottom = Math.max(bottom, toY);
    }

    /**
     * For each cell: from -1, surely not the person who is seen beside it, through 0 for no opinion, to 1. Valid until the
     * next call.
     */
    float[] weigh(CellFrame frame, Residuals residuals) {
        float gain = gainSinceMask(frame);
        rows.forEachOf(Math.max(0, bottom - top), row -> {
            for (int i = (top + row) * grid.width + left, end = i + right - left; i < end; i++) {
                opinions[i] = holds(frame, residuals, gain, i) ? said[i] : 0;
            }
        });
        return opinions;
    }

    /** The median, as the exposure may have changed. */
    private float gainSinceMask(CellFrame frame) {
        int count = 0;
        for (int k = 0; k < gains.length && left < right && top < bottom; k++) {
            int row = k / GAIN_SAMPLES_A_SIDE;
            int cell = (top + (bottom - top) * row / GAIN_SAMPLES_A_SIDE) * grid.width
                    + left
                    + (right - left) * (k % GAIN_SAMPLES_A_SIDE) / GAIN_SAMPLES_A_SIDE;
            if (said[cell] != 0 && brightness[cell] > SAME_LEVELS && brightness[cell] < BackgroundColor.CLIPPED) {
                gains[count++] = frame.brightness[cell] / brightness[cell];
            }
        }
        Arrays.sort(gains, 0, count);
        return count == 0 ? 1 : gains[count / 2];
    }

    private boolean holds(CellFrame frame, Residuals residuals, float gain, int cell) {
        float seen = frame.inverseDepth[cell];
        float body = bodies[cell];
        // Against what stands before the room it has no say: it leaves out what people hold, and those whom it misses.
        return Math.abs(frame.brightness[cell] - (gain * brightness[cell] < 255 ? gain * brightness[cell] : 255))
                        <= SAME_LEVELS
                && (!frame.measured[cell]
                        || (Math.abs(seen - body) <= REACH_METRES * seen * body + grid.tolerance(body)
                                && (said[cell] > 0 || residuals.depth[cell] != Residuals.IN_FRONT)));
    }

    /** The cells of the frame last weighed at which the model keeps seeing a person in the background. Valid until the next call. */
    CellList mislearned(CellFrame frame, Residuals residuals, BackgroundDepth background) {
        mislearned.clear();
        for (int y = top; y < bottom; y++) {
            for (int i = y * grid.width + left, end = i + right - left; i < end; i++) {
                if (opinions[i] > PoseMask.SURE && votes[i] > 0.5f && isLearned(frame, residuals, background, i)) {
                    mislearned.add(i);
                }
            }
        }
        return mislearned;
    }

    private boolean isLearned(CellFrame frame, Residuals residuals, BackgroundDepth background, int cell) {
        return grid.sensor.hasAlignedColor()
                ? residuals.looksSame(cell)
                        && (residuals.depth[cell] != Residuals.IN_FRONT || !background.isTrusted(cell))
                : residuals.isAtBackground(cell) && frame.measured[cell];
    }
}
