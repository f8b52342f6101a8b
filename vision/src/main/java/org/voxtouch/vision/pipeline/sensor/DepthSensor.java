package org.voxtouch.vision.pipeline.sensor;

import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.depth.DepthSource;
import org.voxtouch.engine.depth.Intrinsics;
import org.voxtouch.vision.input.Seekable;
import org.voxtouch.vision.pipeline.cells.CellFrame;
import org.voxtouch.vision.pipeline.cells.Picture;
import org.voxtouch.vision.pipeline.layout.DepthLimits;
import org.voxtouch.vision.pipeline.stereo.kernel.Workers;

/** Input that is depth already. */
public final class DepthSensor implements Sensor {
    private final DepthSource source;
    private final Workers workers = new Workers(1);
    private @Nullable DepthCells cells;

    public DepthSensor(DepthSource source) {
        this.source = source;
    }

    @Override
    public @Nullable Capture read() {
        DepthFrame input = source.read();
        if (input == null) {
            return null;
        }
        if (cells == null) {
            cells = new DepthCells(input.intrinsics());
        } else if (!input.intrinsics().equals(cells.intrinsics())) {
            throw new IllegalStateException("A source must keep its intrinsics from frame to frame");
        }
        return new DepthCapture(input, cells);
    }

    private record DepthCapture(DepthFrame input, DepthCells converter) implements Capture {
        @Override
        public double time() {
            return input.time();
        }

        @Override
        public boolean isStalled() {
            return false;
        }

        @Override
        public DepthFrame blank() {
            return converter.blank(input);
        }

        @Override
        public View measure(StageTimes times) {
            return new DepthView(input, converter, times);
        }
    }

    /** Its cells are made when they are first wanted, which for a recording of the avatar alone is never. */
    private static final class DepthView implements View {
        private final DepthFrame input;
        private final DepthCells converter;
        private final StageTimes times;
        private @Nullable CellFrame reduced;

        DepthView(DepthFrame input, DepthCells converter, StageTimes times) {
            this.input = input;
            this.converter = converter;
            this.times = times;
        }

        @Override
        public double time() {
            return input.time();
        }

        @Override
        public Intrinsics intrinsics() {
            return input.intrinsics();
        }

        @Override
        public CellFrame cells() {
            if (reduced == null) {
                reduced = converter.reduce(input);
            }
            return reduced;
        }

        @Override
        public @Nullable Picture picture() {
            int[] colors = input.colors();
            return colors == null ? null : (first, step, out) -> Arrays.setAll(out, i -> colors[first + i * step]);
        }

        @Override
        public DepthFrame toPixels(float[] wanted, DepthLimits limits, Consumer<DepthFrame> labeller) {
            return labelled(converter.avatar(input, wanted, limits), labeller);
        }

        @Override
        public DepthFrame allInside(DepthLimits limits, Consumer<DepthFrame> labeller) {
            return labelled(converter.inside(input, limits), labeller);
        }

        private DepthFrame labelled(DepthFrame frame, Consumer<DepthFrame> labeller) {
            times.lap(Stage.SEGMENT);
            labeller.accept(frame);
            return frame;
        }
    }

    @Override
    public @Nullable Seekable seekable() {
        return source instanceof Seekable files ? files : null;
    }

    @Override
    public Workers workers() {
        return workers;
    }

    @Override
    public void close() {
        source.close();
    }
}
