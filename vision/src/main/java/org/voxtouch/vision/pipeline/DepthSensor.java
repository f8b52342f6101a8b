package org.voxtouch.vision.pipeline;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.depth.DepthSource;
import org.voxtouch.engine.depth.Intrinsics;
import org.voxtouch.vision.input.Seekable;
import org.voxtouch.vision.pipeline.people.body.DepthNoise;
import org.voxtouch.vision.pipeline.people.segment.DepthLimits;
import org.voxtouch.vision.pipeline.people.segment.Scene;
import org.voxtouch.vision.pipeline.stereo.kernel.Workers;

/** Input that is depth already. */
public final class DepthSensor implements Sensor {
    private final DepthSource source;
    private final Workers workers = new Workers(1);
    private @Nullable DepthFrame input;
    private @Nullable DepthCells cells;

    public DepthSensor(DepthSource source) {
        this.source = source;
    }

    @Override
    public boolean advance() {
        DepthFrame next = source.read();
        if (next == null) {
            return false;
        }
        if (cells == null) {
            cells = new DepthCells(next.intrinsics());
        } else if (!next.intrinsics().equals(intrinsics())) {
            throw new IllegalStateException("A source must keep its intrinsics from frame to frame");
        }
        input = next;
        return true;
    }

    private DepthFrame input() {
        return requireNonNull(input);
    }

    @Override
    public double time() {
        return input().time();
    }

    @Override
    public boolean isStalled() {
        return false;
    }

    @Override
    public @Nullable Seekable seekable() {
        return source instanceof Seekable files ? files : null;
    }

    @Override
    public Intrinsics intrinsics() {
        return input().intrinsics();
    }

    @Override
    public DepthNoise noise() {
        return DepthNoise.DEPTH_CAMERA;
    }

    @Override
    public Workers workers() {
        return workers;
    }

    @Override
    public DepthFrame blank() {
        return requireNonNull(cells).blank(input());
    }

    @Override
    public DepthFrame inside(DepthLimits limits, StageTimes times) {
        DepthFrame frame = requireNonNull(cells).inside(input(), limits);
        times.lap(Stage.SEGMENT);
        return frame;
    }

    @Override
    public Scene see(StageTimes times) {
        return requireNonNull(cells).reduce(input());
    }

    @Override
    public boolean hasPicture() {
        return input().colors() != null;
    }

    @Override
    public void colors(int firstPixel, int step, int[] out) {
        int[] colors = requireNonNull(input().colors());
        for (int i = 0; i < out.length; i++) {
            out[i] = colors[firstPixel + i * step];
        }
    }

    @Override
    public DepthFrame avatar(float[] wanted, DepthLimits limits, StageTimes times) {
        DepthFrame frame = requireNonNull(cells).avatar(input(), wanted, limits);
        times.lap(Stage.SEGMENT);
        return frame;
    }

    @Override
    public void addColors(Runnable meanwhile) {
        meanwhile.run();
    }

    @Override
    public void close() {
        source.close();
    }
}
