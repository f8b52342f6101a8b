package org.voxtouch.vision.pipeline.room.fit;

import java.util.HashMap;
import java.util.Map;

/** Moves the border between two groups that meet to where their extended forms cut each other. */
final class Sharpener {
    private static final int MOST_CELLS = 6;

    /** With fewer of a group around it, a cell would start a thread of that group along the crease. */
    private static final int LEAST_AROUND = 3;

    private final Groups groups;
    private final Relief relief;

    /** For each pair: positive if the nearer form is the one seen, as in a room's corner; negative for a table's edge. */
    private final Map<Integer, Double> hollowness = new HashMap<>();

    private Sharpener(Groups groups) {
        this.groups = groups;
        relief = groups.relief;
    }

    static void sharpen(Groups groups) {
        Sharpener sharpener = new Sharpener(groups);
        sharpener.forEachBorder(sharpener::vote);
        for (int i = 0; i < MOST_CELLS; i++) {
            int[] next = groups.labels.clone();
            sharpener.forEachBorder((cell, other) -> {
                boolean yields = sharpener.yields(cell, other);
                next[cell] = yields ? groups.labels[other] : next[cell];
            });
            System.arraycopy(next, 0, groups.labels, 0, next.length);
        }
    }

    private interface Border {
        void at(int cell, int other);
    }

    private void forEachBorder(Border border) {
        int[] labels = groups.labels;
        for (int cell = 0; cell < labels.length; cell++) {
            if (labels[cell] == Groups.NONE || !groups.isAtBorder(cell)) {
                continue;
            }
            for (int step : relief.steps) {
                int other = cell + step;
                if (labels[other] != labels[cell] && labels[other] != Groups.NONE) {
                    border.at(cell, other);
                }
            }
        }
    }

    private Crease crease(int cell, int other) {
        return new Crease(groups.forms.get(groups.labels[cell]), groups.forms.get(groups.labels[other]));
    }

    private int pair(int cell, int other) {
        return groups.labels[cell] * groups.forms.size() + groups.labels[other];
    }

    private void vote(int cell, int other) {
        Crease crease = crease(cell, other);
        if (crease.isAt(relief, relief.x(cell), relief.y(cell))) {
            double rise = crease.gap(relief.x(cell), relief.y(cell)) - crease.gap(relief.x(other), relief.y(other));
            hollowness.merge(pair(cell, other), rise, Double::sum);
        }
    }

    private boolean yields(int cell, int other) {
        Crease crease = crease(cell, other);
        return crease.gap(relief.x(cell), relief.y(cell)) * hollowness.getOrDefault(pair(cell, other), 0.0) < 0
                && groups.around(cell, groups.labels[other]) >= LEAST_AROUND
                && relief.nearness[cell] > 0
                && Math.abs(relief.misfit(cell, crease.second())) < Math.abs(relief.misfit(cell, crease.first())) + 1
                && crease.second().nearness(relief.x(cell), relief.y(cell)) > 0;
    }
}
