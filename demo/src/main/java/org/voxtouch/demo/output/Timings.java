package org.voxtouch.demo.output;

/** The durations of one stage over a run, in buckets 1% wide, so that memory stays flat however long it lasts. */
public final class Timings {
    private static final double BUCKETS_PER_E = 100;
    private static final double LEAST_MILLIS = 1e-3;

    private final long[] counts = new long[2000];
    private long total;
    private double recentMillis;

    public void add(long nanos) {
        double millis = nanos / 1e6;
        counts[
                (int) Math.min(
                        counts.length - 1, Math.round(BUCKETS_PER_E * Math.log(Math.max(1, millis / LEAST_MILLIS))))]++;
        recentMillis += (millis - recentMillis) / (double) Math.min(++total, 20);
    }

    public boolean isEmpty() {
        return total == 0;
    }

    /** The least duration that this share of all are within, in milliseconds. */
    public double percentile(double share) {
        long seen = 0;
        for (int bucket = 0; bucket < counts.length && total > 0; bucket++) {
            seen += counts[bucket];
            if (seen >= share * total) {
                return LEAST_MILLIS * Math.exp(bucket / BUCKETS_PER_E);
            }
        }
        return 0;
    }

    /** About the mean of the last twenty. */
    public double recentMillis() {
        return recentMillis;
    }
}
