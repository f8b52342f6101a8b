package org.voxtouch.vision.pipeline.room.fit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Makes one plane of pieces that noise has parted, and of the pieces of a floor or wall that show between other things. */
final class PlaneMerger {
    private static final double MOST_DEGREES = 20;

    /** The mean distance of either piece from the common plane, in tolerances. */
    private static final double MISFIT = 1.3;

    private PlaneMerger() {}

    static void merge(Groups groups) {
        Relief relief = groups.relief;
        int[][] cells = groups.cells();
        int[] largestFirst = IntStream.range(0, cells.length)
                .filter(group -> cells[group].length > 0 && groups.forms.get(group) instanceof PlaneForm)
                .boxed()
                .sorted(Comparator.comparingInt(group -> -cells[group].length))
                .mapToInt(group -> group)
                .toArray();
        PlaneSums[] sums =
                Arrays.stream(cells).map(own -> PlaneSums.of(relief, own)).toArray(PlaneSums[]::new);
        BitSet[] touching = touching(groups);
        BitSet gone = new BitSet();
        for (int large : largestFirst) {
            if (gone.get(large)) {
                continue;
            }
            gone.set(large);
            boolean bounds = Backing.bounds(relief, sums[large].plane(), cells[large]);
            for (boolean grew = true; grew; ) {
                grew = false;
                for (int small : largestFirst) {
                    if (!gone.get(small)
                            && (((bounds || touching[large].get(small)) && areOne(relief, sums[large], sums[small]))
                                    || (touching[large].get(small) && isRipple(relief, sums[large], sums[small])))) {
                        sums[large].add(sums[small]);
                        touching[large].or(touching[small]);
                        groups.label(cells[small], large);
                        gone.set(small);
                        grew = true;
                    }
                }
            }
            groups.forms.set(large, sums[large].plane());
        }
    }

    /** A piece that is within a plane's tolerance is part of it, however it is turned. */
    private static boolean isRipple(Relief relief, PlaneSums large, PlaneSums small) {
        return small.offsetFrom(large.plane()) < relief.biasAt(small.meanNearness());
    }

    private static boolean areOne(Relief relief, PlaneSums large, PlaneSums small) {
        PlaneForm common = new PlaneSums().add(large).add(small).plane();
        return small.offsetFrom(common) < MISFIT * relief.biasAt(small.meanNearness())
                && large.distanceFrom(common) < large.roughness() + 0.2 * relief.biasAt(large.meanNearness())
                && small.plane().degreesTo(large.plane(), relief.camera()) < MOST_DEGREES;
    }

    private static BitSet[] touching(Groups groups) {
        BitSet[] touching = new BitSet[groups.forms.size()];
        Arrays.setAll(touching, group -> new BitSet());
        for (int cell = 0; cell < groups.labels.length; cell++) {
            for (int side = 0; side < 4 && groups.labels[cell] != Groups.NONE; side++) {
                int other = groups.labels[cell + groups.relief.steps[side]];
                if (other != Groups.NONE) {
                    touching[groups.labels[cell]].set(other);
                }
            }
        }
        return touching;
    }
}
