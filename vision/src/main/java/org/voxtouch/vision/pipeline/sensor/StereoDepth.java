package org.voxtouch.vision.pipeline.sensor;

import java.util.function.Consumer;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.depth.Intrinsics;
import org.voxtouch.vision.image.StereoPair;
import org.voxtouch.vision.input.Notices;
import org.voxtouch.vision.pipeline.align.AlignedViews;
import org.voxtouch.vision.pipeline.cells.CellFrame;
import org.voxtouch.vision.pipeline.cells.Grid;
import org.voxtouch.vision.pipeline.cells.Picture;
import org.voxtouch.vision.pipeline.layout.DepthLimits;
import org.voxtouch.vision.pipeline.people.rematch.BodyMatcher;
import org.voxtouch.vision.pipeline.people.rematch.CellColors;
import org.voxtouch.vision.pipeline.rectify.Rectification;
import org.voxtouch.vision.pipeline.stereo.PyramidMatcher;
import org.voxtouch.vision.pipeline.stereo.WarmUp;
import org.voxtouch.vision.pipeline.stereo.kernel.Kernel;
import org.voxtouch.vision.pipeline.stereo.kernel.Workers;

/** The stages of one rig, joined into its {@link Capture} and its {@link View}. */
final class StereoDepth {
    final Grid grid;

    private final Intrinsics camera;
    private final boolean isReduced;
    private final AlignedViews views;
    private final ViewColors left;
    private final ViewColors right;
    private final CellMatcher cellMatcher;
    private final BodyMatcher bodyMatcher;
    private final StereoPainter painter;

    /** Whether the last view was made into a frame. If not, as while the room is surveyed, people may be anywhere. */
    private boolean knowsPeople;

    /** @param reduction how many times smaller than the frames the pictures are matched: 1, 2, 4 and so on */
    StereoDepth(Rectification full, int reduction, Kernel kernel, Workers workers, Notices notices) {
        camera = full.intrinsics();
        isReduced = reduction > 1;
        Rectification matched = full.reduced(reduction);
        int width = matched.intrinsics().width();
        grid = Grid.ofStereo(camera, full.depthTimesDisparity(), reduction);
        Grid matchedGrid = Grid.ofStereo(matched.intrinsics(), matched.depthTimesDisparity());
        PyramidMatcher matcher =
                new PyramidMatcher(width, matched.intrinsics().height(), matchedGrid.step, kernel, workers);
        views = new AlignedViews(matched, matcher.images(), matcher.halves(), kernel, workers, notices);
        left = new ViewColors(views::leftColors, camera, reduction);
        right = new ViewColors(views::rightColors, camera, reduction);
        cellMatcher = new CellMatcher(grid, full, matcher, views, left, workers);
        bodyMatcher = new BodyMatcher(
                matchedGrid,
                matched.depthTimesDisparity(),
                new CellColors(matchedGrid, matcher.cells()[0], views::leftColors, width),
                new CellColors(matchedGrid, matcher.cells()[1], views::rightColors, width));
        painter = new StereoPainter(grid, full, matcher, views, left, workers);
    }

    /** Has the next pair matched all over, as the last one that these stages saw is long past. */
    StereoDepth afresh() {
        knowsPeople = false;
        return this;
    }

    /** Writes both rectified views as 0xRRGGBB, at the frames' size. */
    void paintViews(int[] leftView, int[] rightView) {
        for (int row = 0; row < leftView.length; row += camera.width()) {
            left.colors(row, 1, leftView, row, row + camera.width());
            right.colors(row, 1, rightView, row, row + camera.width());
        }
    }

    AlignedViews views() {
        return views;
    }

    Intrinsics intrinsics() {
        return camera;
    }

    Capture capture(StereoPair images, boolean isStalled) {
        return new Capture() {
            @Override
            public double time() {
                return images.time();
            }

            @Override
            public boolean isStalled() {
                return isStalled;
            }

            @Override
            public DepthFrame blank() {
                return painter.blank(images);
            }

            @Override
            public View measure(StageTimes times) {
                WarmUp.finish();
                views.fill(images);
                times.lap(Stage.RECTIFY);
                CellFrame cells = cellMatcher.match(knowsPeople ? painter.pixels : null);
                knowsPeople = false;
                times.lap(Stage.STEREO);
                return new StereoView(images.time(), cells, times);
            }
        };
    }

    private final class StereoView implements View {
        private final double time;
        private final CellFrame cells;
        private final StageTimes times;

        StereoView(double time, CellFrame cells, StageTimes times) {
            this.time = time;
            this.cells = cells;
            this.times = times;
        }

        @Override
        public double time() {
            return time;
        }

        @Override
        public Intrinsics intrinsics() {
            return camera;
        }

        @Override
        public CellFrame cells() {
            return cells;
        }

        @Override
        public boolean isReduced() {
            return isReduced;
        }

        @Override
        public Picture picture() {
            return cellMatcher::colors;
        }

        @Override
        public DepthFrame toPixels(float[] wanted, DepthLimits limits, Consumer<DepthFrame> labeller) {
            knowsPeople = true;
            return painter.paint(cells, bodyMatcher.match(wanted, cells.measured), limits, labeller, times);
        }

        @Override
        public DepthFrame allInside(DepthLimits limits, Consumer<DepthFrame> labeller) {
            knowsPeople = true;
            limits.crop(cells);
            return painter.paint(cells, cells.inverseDepth, limits, labeller, times);
        }
    }
}
