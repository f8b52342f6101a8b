package org.voxtouch.vision.pipeline.room.shell;

import java.awt.Polygon;
import java.util.function.IntPredicate;
import org.voxtouch.vision.pipeline.room.fit.Relief;

/** The smallest convex polygon around some cells, by Andrew's monotone chain. */
final class ConvexHull {
    private ConvexHull() {}

    /** It reaches a cell further to the right and down, so that it contains the numbers x and y of them all. */
    static Polygon of(Relief relief, IntPredicate isIncluded) {
        Polygon left = new Polygon();
        Polygon right = new Polygon();
        for (int y = 1; y < relief.height; y++) {
            int first = relief.width;
            int last = -1;
            for (int x = 0, cell = y * relief.width; x < relief.width; x++, cell++) {
                if (isIncluded.test(cell) || isIncluded.test(cell - relief.width)) {
                    first = Math.min(first, x);
                    last = x;
                }
            }
            if (last >= 0) {
                extend(left, first, y, -1);
                extend(right, last + 1, y, 1);
            }
        }
        for (int i = right.npoints - 1; i >= 0; i--) {
            left.addPoint(right.xpoints[i], right.ypoints[i]);
        }
        return left;
    }

    private static void extend(Polygon chain, int x, int y, int outwards) {
        for (int n = chain.npoints; n >= 2; n = --chain.npoints) {
            int bulge = (chain.xpoints[n - 1] - chain.xpoints[n - 2]) * (y - chain.ypoints[n - 2])
                    - (x - chain.xpoints[n - 2]) * (chain.ypoints[n - 1] - chain.ypoints[n - 2]);
            if (bulge * outwards > 0) {
                break;
            }
        }
        chain.addPoint(x, y);
    }
}
