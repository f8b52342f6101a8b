package org.voxtouch.vision.pipeline.sensor;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.vision.image.StereoPair;
import org.voxtouch.vision.pipeline.align.AlignedViews;
import org.voxtouch.vision.pipeline.cells.CellFrame;
import org.voxtouch.vision.pipeline.cells.Grid;
import org.voxtouch.vision.pipeline.layout.DepthLimits;
import org.voxtouch.vision.pipeline.rectify.Rectification;
import org.voxtouch.vision.pipeline.stereo.DisparityMap;
import org.voxtouch.vision.pipeline.stereo.PyramidMatcher;
import org.voxtouch.vision.pipeline.stereo.kernel.Workers;

/** Turns the cells that are avatar into a frame: it matches them again where that adds detail, and fills in the pixels. */
final class StereoPainter {
    /** The error of a cell's disparity, in cells. */
    private static final float CELL_ERROR = 0.15f;

    /** Nearer than where that makes this much depth, matching at the full size would add nothing that a contact shows. */
    private static final float FINE_ENOUGH_METRES = 0.0125f;

    /** Views that are so little out of step that depth is off by less than a contact's cell are not worth moving. */
    private static final float HARMLESS_METRES = 0.02f;

    /** Where the avatar of the last frame is. */
    final AvatarPixels pixels;

    /** How many times smaller than the frame the pictures are matched, and the next in their pixels. */
    private final int reduction;

    private final float depthTimesDisparity;
    private final PyramidMatcher matcher;
    private final AlignedViews views;
    private final ViewColors left;
    private final Workers workers;
    private final CellSmoother smoother;
    private final float[] disparities;
    private final int[] colors;

    /** Cells of a smaller inverse depth are matched at the full size too. */
    private final float fineLimit;

    StereoPainter(
            Grid grid,
            Rectification rectification,
            PyramidMatcher matcher,
            AlignedViews views,
            ViewColors left,
            Workers workers) {
        this.left = left;
        reduction = grid.step / matcher.step();
        this.matcher = matcher;
        this.views = views;
        this.workers = workers;
        depthTimesDisparity = rectification.depthTimesDisparity() / reduction;
        colors = new int[rectification.intrinsics().pixelCount()];
        pixels = new AvatarPixels(grid, new DepthFrame(rectification.intrinsics()).setColors(colors));
        smoother = new CellSmoother(grid, workers);
        disparities = new float[grid.size];
        fineLimit = (float) Math.sqrt(CELL_ERROR * matcher.step() / (depthTimesDisparity * FINE_ENOUGH_METRES));
    }

    DepthFrame blank(StereoPair images) {
        pixels.clear();
        return unlabelled().setTime(images.time()).setNumber(images.number());
    }

    /** See {@link View#toPixels}. */
    DepthFrame paint(
            CellFrame seen, float[] wanted, DepthLimits limits, Consumer<DepthFrame> labeller, StageTimes times) {
        float farthest = least(wanted);
        boolean needsDetail = farthest < fineLimit;
        // Where someone needs the full size, any shift matters.
        views.tolerate(
                needsDetail || Float.isInfinite(farthest)
                        ? 0
                        : HARMLESS_METRES * depthTimesDisparity * farthest * farthest);
        DepthUpsampler.Detail detail = new DepthUpsampler.Detail(
                matcher.images()[0], needsDetail ? matchPixels(wanted) : null, depthTimesDisparity, reduction);
        times.lap(Stage.STEREO);

        float[] cells = needsDetail ? smoother.smooth(wanted, fineLimit) : wanted;
        DepthUpsampler upsampler = new DepthUpsampler(seen, cells, detail, limits, pixels);
        workers.run(AvatarPixels.BANDS, (band, worker) -> pixels.paintBand(band, cells, upsampler));
        times.lap(Stage.SEGMENT);

        DepthFrame frame =
                unlabelled().setTime(views.time()).setNumber(views.pair().number());
        workers.run(1 + AvatarPixels.BANDS, (task, worker) -> {
            if (task == 0) {
                labeller.accept(frame);
            } else {
                pixels.forEachSpan(task - 1, (from, to) -> left.colors(from, 1, colors, from, to));
            }
        });
        times.lap(Stage.SEGMENT);
        return frame;
    }

    /** Of those above 0; infinite if there are none. */
    private static float least(float[] values) {
        float least = Float.POSITIVE_INFINITY;
        for (float value : values) {
            least = value > 0 && value < least ? value : least;
        }
        return least;
    }

    private @Nullable DisparityMap matchPixels(float[] wanted) {
        for (int i = 0; i < disparities.length; i++) {
            disparities[i] = wanted[i] < fineLimit ? wanted[i] * depthTimesDisparity : 0;
        }
        return matcher.matchPixels(disparities);
    }

    private DepthFrame unlabelled() {
        return pixels.frame.setParts(null).setOwners(null).setSkeletons(null);
    }
}
