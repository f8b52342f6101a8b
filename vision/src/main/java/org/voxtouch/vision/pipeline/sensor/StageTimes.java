package org.voxtouch.vision.pipeline.sensor;

import java.util.Arrays;

/** A stopwatch that adds each lap to a stage. */
public final class StageTimes {
    private final long[] nanos = new long[Stage.values().length];
    private long lapStart;

    public void start() {
        Arrays.fill(nanos, 0);
        lapStart = System.nanoTime();
    }

    public void lap(Stage stage) {
        long now = System.nanoTime();
        nanos[stage.index] += now - lapStart;
        lapStart = now;
    }

    public long nanos(Stage stage) {
        return nanos[stage.index];
    }
}
