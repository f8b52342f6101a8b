package org.voxtouch.vision.sensor;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.depth.DepthSource;
import org.voxtouch.vision.input.Seekable;
import org.voxtouch.vision.segment.DepthLimits;
import org.voxtouch.vision.segment.IslandFilter;
import org.voxtouch.vision.segment.RowSpans;

/** Input that is depth already. */
public final class DepthSensor implements Sensor {

    private final DepthSource source;
    private @Nullable DepthFrame input;
    private @Nullable DepthFrame avatar;
    private @Nullable IslandFilter islands;
    private @Nullable RowSpans spans;

    public DepthSensor(DepthSource source) {
        this.source = source;
    }

    @Override
    public boolean advance() {
        input = source.read();
        if (input != null && avatar == null) {
            avatar = new DepthFrame(input.intrinsics());
            islands = new IslandFilter(avatar);
            spans = new RowSpans(input.intrinsics());
        }
        if (input != null && avatar != null && !input.intrinsics().equals(avatar.intrinsics())) {
            throw new IllegalStateException("A source must keep its intrinsics from frame to frame");
        }
        return input != null;
    }

    @Override
    public double time() {
        return scene().time();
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
    public DepthFrame scene() {
        return requireNonNull(input);
    }

    @Override
    public DepthFrame avatar(@Nullable DepthLimits limits, StageTimes times) {
        DepthFrame scene = scene();
        DepthFrame frame = requireNonNull(avatar);
        float[] seen = scene.depth();
        float[] depth = frame.depth();
        for (int i = 0; i < depth.length; i++) {
            depth[i] = limits == null ? 0 : limits.admit(i, seen[i]);
        }
        if (limits != null && limits.hasRoom()) {
            requireNonNull(islands).apply(requireNonNull(spans).fit(depth), (y, from, to) -> to - from);
        }
        times.lap(Stage.SEGMENT);
        return frame.setColors(scene.colors()).setTime(scene.time()).setNumber(scene.number());
    }

    @Override
    public boolean isStereo() {
        return false;
    }

    @Override
    public void close() {
        source.close();
    }
}
