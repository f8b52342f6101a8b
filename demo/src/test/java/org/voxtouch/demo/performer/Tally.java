package org.voxtouch.demo.performer;

import java.util.Locale;

/** How many of some cases went right. */
final class Tally {
    int cases;
    private int right;

    void add(boolean wentRight) {
        cases++;
        right += wentRight ? 1 : 0;
    }

    double share() {
        return (double) right / cases;
    }

    @Override
    public String toString() {
        return String.format(Locale.ROOT, "%.1f%% of %d", 100 * share(), cases);
    }
}
