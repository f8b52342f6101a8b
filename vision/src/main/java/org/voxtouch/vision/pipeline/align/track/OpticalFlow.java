package org.voxtouch.vision.pipeline.align.track;

import static org.voxtouch.vision.pipeline.align.track.Pyramid.LEVELS;

import java.util.Arrays;
import org.joml.Vector2f;
import org.voxtouch.vision.pipeline.stereo.kernel.Workers;

/**
 * The motion between one camera's last two pictures, by block matching from coarse to fine, and only where they differ. A
 * cell tries what its parents, its neighbours and the last flow found, and goes downhill from the best.
 */
public final class OpticalFlow {
    /** The widest search: this share of the picture's width a frame, as of a hand at 3 m/s half a metre away. */
    private static final float REACH = 0.17f;

    /**
     * A lone hand hardly shows at an eighth of the size, so it is sought as far at a quarter. When more of the view than this
     * changes, that reach shrinks to keep the cost the same.
     */
    private static final float HAND_SHARE = 0.03f;

    /** While less of the view than this changes, it is limbs that move, and there is time to look harder for them. */
    private static final float LIMBS_SHARE = 0.1f;

    /** Rows of cells in one task. Guesses come only from inside it, so threads cannot change the result. */
    private static final int BAND = 5;

    private final History history;
    private final Workers workers;
    private final BlockMatcher[] matchers;
    private final Vector2f[] motions;
    private final FlowField[] fields = new FlowField[LEVELS];

    /** For each level: first what the last flow predicts, then what the first pass found. */
    private final FlowField[] drafts = new FlowField[LEVELS];

    private final int[] unlikeBackground;
    private final Workers.Job job = this::matchBand;
    private FlowField earlier;
    private long frame = Long.MIN_VALUE;
    private boolean earlierIsLast;
    /** The level that is being matched, or was last. */
    private int level;

    private boolean revising;
    private boolean thorough;

    public OpticalFlow(History history, Workers workers) {
        this.history = history;
        this.workers = workers;
        matchers = new BlockMatcher[workers.threads()];
        motions = new Vector2f[workers.threads()];
        Arrays.setAll(matchers, worker -> new BlockMatcher());
        Arrays.setAll(motions, worker -> new Vector2f());
        Arrays.setAll(fields, i -> new FlowField(history.latest().level(i)));
        Arrays.setAll(drafts, i -> new FlowField(history.latest().level(i)));
        earlier = new FlowField(history.latest().half());
        unlikeBackground = new int[earlier.active.length];
    }

    /** Call when the history starts again. */
    public void forget() {
        frame = Long.MIN_VALUE;
    }

    /** The flow into the latest picture, at half its size. It is worked out once for each picture. */
    public FlowField latest() {
        rough();
        if (level > 0) {
            matchLevel(0);
        }
        return fields[0];
    }

    /** The same, but while much of the view changes, only as fine as a quarter of the size shows it. That is half the work. */
    public FlowField rough() {
        if (frame != history.frame()) {
            earlierIsLast = frame == history.frame() - history.interval();
            frame = history.frame();
            FlowField spare = earlier;
            earlier = fields[0];
            fields[0] = spare;
            history.background().reduce();
            chooseCells();
            thorough = history.changes() < LIMBS_SHARE * earlier.active.length;
            for (int next = LEVELS - 1; next >= (thorough ? 0 : 1); next--) {
                matchLevel(next);
            }
            if (!thorough) {
                fields[0].enlarge(fields[1]);
            }
        }
        return fields[0];
    }

    private void matchLevel(int next) {
        level = next;
        int bands = (fields[level].rows + BAND - 1) / BAND;
        drafts[level].predict(earlier, level);
        revising = false;
        workers.run(bands, job);
        if (level > 0 || thorough) {
            drafts[level].set(fields[level]);
            revising = true;
            workers.run(bands, job);
        }
    }

    /** Cells that changed, and those near them that are not background: the inside of a plain sleeve moves too. */
    private void chooseCells() {
        for (FlowField field : fields) {
            field.clear();
        }
        FlowField fine = fields[0];
        for (int cell = 0; cell < fine.active.length; cell++) {
            if (history.changed(cell)) {
                activate(cell % fine.columns, cell / fine.columns);
            }
        }
        history.latest().half().compareCells(history.background().half(), unlikeBackground);
        FlowField coarse = fields[LEVELS - 1];
        for (int cell = 0; cell < fine.active.length; cell++) {
            if (unlikeBackground[cell] > 2 * history.threshold() && !fine.active[cell]) {
                int column = cell % fine.columns;
                int row = cell / fine.columns;
                if (coarse.active[coarse.cell(column >> (LEVELS - 1), row >> (LEVELS - 1))]) {
                    activate(column, row);
                }
            }
        }
    }

    private void activate(int column, int row) {
        for (int i = 0; i < LEVELS; i++) {
            fields[i].active[fields[i].cell(column >> i, row >> i)] = true;
        }
    }

    private void matchBand(int band, int worker) {
        FlowField field = fields[level];
        for (int row = band * BAND; row < Math.min(field.rows, (band + 1) * BAND); row++) {
            for (int column = 0, cell = row * field.columns; column < field.columns; column++, cell++) {
                if (field.active[cell] && (level > 0 || thorough || !field.inherit(fields[1], column, row))) {
                    BlockMatcher matcher = begin(matchers[worker], column, row);
                    Vector2f motion = revising
                            ? revise(column, row, matcher, motions[worker])
                            : match(column, row, matcher, motions[worker]);
                    field.x[cell] = motion.x;
                    field.y[cell] = motion.y;
                    field.gains[cell] = Math.max(0, matcher.gain());
                }
            }
        }
    }

    private BlockMatcher begin(BlockMatcher matcher, int column, int row) {
        Plane plane = history.latest().level(level);
        return matcher.begin(
                plane,
                history.previous().level(level),
                history.background().level(level),
                plane.patchLeft(column),
                plane.patchTop(row));
    }

    /** Holds a cell to what those around it found, unless its own motion is clearly better. */
    private Vector2f revise(int column, int row, BlockMatcher matcher, Vector2f dest) {
        FlowField draft = drafts[level];
        int median = draft.median(column, row);
        matcher.expect(Math.round(draft.x[median]), Math.round(draft.y[median]));
        attempt(matcher, draft, column, row, 1);
        attempt(matcher, draft, column - 1, row, 1);
        attempt(matcher, draft, column + 1, row, 1);
        attempt(matcher, draft, column, row - 1, 1);
        attempt(matcher, draft, column, row + 1, 1);
        return matcher.settle(dest);
    }

    private Vector2f match(int column, int row, BlockMatcher matcher, Vector2f dest) {
        if (level < LEVELS - 1) {
            tryParents(matcher, column, row);
        }
        if (column > 0) {
            attempt(matcher, fields[level], column - 1, row, 1);
        }
        if (row % BAND > 0) {
            attempt(matcher, fields[level], column, row - 1, 1);
        }
        if (earlierIsLast) {
            attempt(matcher, drafts[level], column, row, 1);
        }
        matcher.settle(dest);
        int reach = matcher.isInDoubt() ? reach(column, row) : 0;
        return reach > 0 ? matcher.search(reach).settle(dest) : dest;
    }

    /** How far a cell may search if its guesses fail. */
    private int reach(int column, int row) {
        float width = Plane.CELL * fields[level].columns;
        if (level == LEVELS - 1) {
            // Patches overlap: those of every second cell cover each pixel twice, and those of every fourth still once.
            return (thorough ? column + row : column | row) % 2 == 0 ? Math.round(REACH * width) : 0;
        }
        double afforded = Math.min(1, Math.sqrt(HAND_SHARE * earlier.active.length / history.changes()));
        return level > 0 && thorough ? (int) Math.round(afforded * REACH * width) : 0;
    }

    private void tryParents(BlockMatcher matcher, int column, int row) {
        FlowField parents = fields[level + 1];
        int own = parents.cell(column / 2, row / 2);
        int beside = FlowField.beside(column, 1);
        int beyond = FlowField.beside(row, 1);
        matcher.expect(Math.round(2 * parents.x[own]), Math.round(2 * parents.y[own]));
        attempt(matcher, parents, beside, row / 2, 2);
        attempt(matcher, parents, column / 2, beyond, 2);
        attempt(matcher, parents, beside, beyond, 2);
    }

    private static void attempt(BlockMatcher matcher, FlowField field, int column, int row, float scale) {
        int cell = field.cell(column, row);
        if (field.active[cell]) {
            matcher.attempt(Math.round(scale * field.x[cell]), Math.round(scale * field.y[cell]));
        }
    }

    /** Writes how much faster a cell of the latest flow moves than it did one picture before; 0 if that is not known. */
    public Vector2f acceleration(int column, int row, Vector2f dest) {
        FlowField field = fields[0];
        int cell = field.cell(column, row);
        int origin = earlier.cell(
                Math.round(column - field.x[cell] / Plane.CELL), Math.round(row - field.y[cell] / Plane.CELL));
        return earlierIsLast
                ? dest.set(field.x[cell] - earlier.x[origin], field.y[cell] - earlier.y[origin])
                : dest.zero();
    }
}
