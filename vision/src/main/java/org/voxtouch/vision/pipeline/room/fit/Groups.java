package org.voxtouch.vision.pipeline.room.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Which group each cell belongs to, and each group's form. A group may have no cells left. */
public final class Groups {
    public static final int NONE = -1;

    /** A smaller gap or island is the sensor's doing. */
    static final int SPECK_CELLS = 40;

    public final Relief relief;
    public final int[] labels;
    public final List<Form> forms;

    Groups(Relief relief) {
        this(relief, new int[relief.size], new ArrayList<>());
        Arrays.fill(labels, NONE);
    }

    public Groups(Relief relief, int[] labels, List<Form> forms) {
        this.relief = relief;
        this.labels = labels;
        this.forms = forms;
    }

    /** The cells of each group. */
    public int[][] cells() {
        int[] counts = new int[forms.size()];
        for (int label : labels) {
            if (label != NONE) {
                counts[label]++;
            }
        }
        int[][] cells = new int[counts.length][];
        Arrays.setAll(cells, group -> new int[counts[group]]);
        for (int cell = labels.length - 1; cell >= 0; cell--) {
            if (labels[cell] != NONE) {
                cells[labels[cell]][--counts[labels[cell]]] = cell;
            }
        }
        return cells;
    }

    void add(Form form, int[] cells) {
        label(cells, forms.size());
        forms.add(form);
    }

    void label(int[] cells, int group) {
        for (int cell : cells) {
            labels[cell] = group;
        }
    }

    /** The connected stretches of known cells that belong to no group. */
    List<int[]> rest() {
        return new Flood(relief)
                .components(cell -> labels[cell] == NONE && relief.nearness[cell] > 0, relief::isContinuous);
    }

    /** Lets all groups take the free cells beside them that fit within some tolerances, a ring at a time. */
    void spread(int rings, double tolerances, IntPredicate isOpen) {
        int[] free = IntStream.range(0, relief.size)
                .filter(cell -> labels[cell] == NONE && !relief.isRim(cell) && isOpen.test(cell))
                .toArray();
        int[] takers = new int[free.length];
        int count = free.length;
        for (int ring = 0; ring < rings; ring++) {
            for (int i = 0; i < count; i++) {
                takers[i] = bestNeighbour(free[i], tolerances);
            }
            int left = 0;
            for (int i = 0; i < count; i++) {
                labels[free[i]] = takers[i];
                if (takers[i] == NONE) {
                    free[left++] = free[i];
                }
            }
            count = left;
        }
    }

    /** Gives the smallest gaps to the groups around them. */
    public void fillSpecks() {
        BitSet specks = new BitSet();
        for (int[] gap : new Flood(relief).components(cell -> labels[cell] == NONE, (from, to) -> true)) {
            if (gap.length < SPECK_CELLS) {
                Arrays.stream(gap).forEach(specks::set);
            }
        }
        spread(Relief.TILE, Double.MAX_VALUE, specks::get);
    }

    private int bestNeighbour(int cell, double tolerances) {
        int best = NONE;
        double least = tolerances;
        for (int step : relief.steps) {
            int group = labels[cell + step];
            if (group != NONE && group != best && forms.get(group).nearness(relief.x(cell), relief.y(cell)) > 0) {
                double misfit = relief.nearness[cell] > 0 ? Math.abs(relief.misfit(cell, forms.get(group))) : 0;
                if (misfit < least) {
                    least = misfit;
                    best = group;
                }
            }
        }
        return best;
    }

    /** Whether any side of a cell, which is not on the rim, has another label across it. */
    public boolean isAtBorder(int cell) {
        int own = labels[cell];
        return labels[cell - 1] != own
                || labels[cell + 1] != own
                || labels[cell - relief.width] != own
                || labels[cell + relief.width] != own;
    }

    /** How many of a cell's eight neighbours are in a group. */
    int around(int cell, int group) {
        int count = 0;
        for (int side = 0; side < 4; side++) {
            int beside = cell + relief.steps[side];
            count += (labels[beside] == group ? 1 : 0)
                    + (labels[beside + relief.steps[(side + 1) % 4]] == group ? 1 : 0);
        }
        return count;
    }
}
