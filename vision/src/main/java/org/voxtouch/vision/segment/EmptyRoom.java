package org.voxtouch.vision.segment;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds the empty room among glimpses of a sequence. People are always in front of the room, so it is the glimpse that
 * is in front of none of the others, while some of them are well in front of it.
 */
public final class EmptyRoom {
    /** Shares of the image. */
    private static final float NOISE = 0.002f;

    private static final float SOMEONE = 0.01f;

    /** Depth that covers less than this has had its background removed already. */
    private static final float LEAST_COVERAGE = 0.4f;

    /** The emptiest glimpse. */
    public final Glimpse glimpse;

    /** Whether it is convincingly empty. */
    public final boolean isFound;

    public EmptyRoom(List<Glimpse> glimpses) {
        double mostCoverage =
                glimpses.stream().mapToDouble(Glimpse::coverage).max().orElseThrow();
        // A blank frame is in front of nothing, but is no room.
        List<Glimpse> candidates = glimpses.stream()
                .filter(candidate -> candidate.coverage() >= 0.7 * mostCoverage)
                .toList();
        double[] intrusions = candidates.stream()
                .mapToDouble(candidate -> glimpses.stream()
                        .mapToDouble(candidate::shareInFrontOf)
                        .max()
                        .orElseThrow())
                .toArray();
        int best = IntStream.range(0, intrusions.length)
                .boxed()
                .min(Comparator.comparingDouble(i -> intrusions[i]))
                .orElseThrow();
        glimpse = candidates.get(best);
        double visitors = glimpses.stream()
                .mapToDouble(other -> other.shareInFrontOf(glimpse))
                .max()
                .orElseThrow();
        isFound = mostCoverage >= LEAST_COVERAGE
                && visitors >= SOMEONE
                && intrusions[best] <= Math.max(NOISE, visitors / 20);
    }

    /** Whether two glimpses show the same, but for noise. */
    public static boolean areAlike(Glimpse a, Glimpse b) {
        return a.shareInFrontOf(b) <= NOISE && b.shareInFrontOf(a) <= NOISE;
    }
}
