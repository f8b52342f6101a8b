package org.voxtouch.vision.pipeline;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.depth.Intrinsics;
import org.voxtouch.vision.image.StereoPair;
import org.voxtouch.vision.input.Notices;
import org.voxtouch.vision.pipeline.align.AlignedViews;
import org.voxtouch.vision.pipeline.people.body.DepthNoise;
import org.voxtouch.vision.pipeline.people.rematch.BodyMatcher;
import org.voxtouch.vision.pipeline.people.rematch.CellColors;
import org.voxtouch.vision.pipeline.people.segment.DepthLimits;
import org.voxtouch.vision.pipeline.people.segment.Grid;
import org.voxtouch.vision.pipeline.people.segment.Scene;
import org.voxtouch.vision.pipeline.rectify.Rectification;
import org.voxtouch.vision.pipeline.rectify.RigMonitor;
import org.voxtouch.vision.pipeline.stereo.BusyCells;
import org.voxtouch.vision.pipeline.stereo.DisparityMap;
import org.voxtouch.vision.pipeline.stereo.MatchCheck;
import org.voxtouch.vision.pipeline.stereo.PyramidMatcher;
import org.voxtouch.vision.pipeline.stereo.kernel.GrayImage;
import org.voxtouch.vision.pipeline.stereo.kernel.Kernel;
import org.voxtouch.vision.pipeline.stereo.kernel.Workers;

/** Takes a pair of camera images to the depth of all cells, and the cells that are avatar to the depth of their pixels. */
public final class StereoDepth {
    /** The error of a cell's disparity, in cells. */
    private static final float CELL_ERROR = 0.15f;

    /** Nearer than where that makes this much depth, matching at the full size would add nothing that a contact shows. */
    private static final float FINE_ENOUGH_METRES = 0.0125f;

    /** A pixel at the outline goes with a neighbouring cell if it is more like that one by this many grey levels. */
    private static final int LEAST_LIKENESS = 4;

    /** Views that are so little out of step that depth is off by less than a contact's cell are not worth moving. */
    private static final float HARMLESS_METRES = 0.02f;

    private static final int COLOR_BANDS = 4;
    /** The whole view is matched in one of so many frames, which is as often as each of its rows is learned. */
    private static final int FRAMES_PER_WHOLE = 4;

    private final Grid grid;
    private final float depthTimesDisparity;
    private final Workers workers;
    private final PyramidMatcher matcher;
    private final GrayImage fullLeft;
    private final GrayImage[] cellImages;
    private final AlignedViews views;
    private final BusyCells busy;
    private final MatchCheck check;
    private final Scene scene;
    private final DepthFrame frame;
    private final int[] colors;

    /** Of each cell's first pixel. */
    private final int[] cellColors;

    private final int width;

    /** In cells. */
    private final float halfPixel;

    private final AvatarPixels pixels;
    private final CellSmoother smoother;
    private final BodyMatcher bodies;
    private final float[] disparities;
    private final Workers.Job sceneJob = this::fillScene;
    private final Workers.Job pixelJob = this::paintBand;
    private final AvatarPixels.CellPainter painter = this::paint;

    private long frames;
    /** Whether the avatar of the last pair was painted. If not, as while the room is surveyed, people may be anywhere. */
    private boolean knowsPeople;

    // What the jobs of the current frame work on.
    private @Nullable DisparityMap coarse;
    private @Nullable DisparityMap fine;
    private float[] cells = new float[0];
    private DepthLimits limits;

    public StereoDepth(Rectification rectification, Kernel kernel, Workers workers, Notices notices) {
        this.workers = workers;
        Intrinsics camera = rectification.intrinsics();
        width = camera.width();
        depthTimesDisparity = rectification.depthTimesDisparity();
        grid = Grid.ofStereo(camera, depthTimesDisparity);
        matcher = new PyramidMatcher(width, camera.height(), grid.step, kernel, workers);
        halfPixel = 0.5f / grid.step;
        fullLeft = matcher.images()[0];
        cellImages = matcher.cells();
        views = new AlignedViews(rectification, matcher.images(), matcher.halves(), kernel, workers, notices);
        busy = new BusyCells(grid.width, grid.height);
        check = new MatchCheck(grid.width, grid.height);
        scene = new Scene(grid);
        colors = new int[camera.pixelCount()];
        cellColors = new int[grid.size];
        frame = new DepthFrame(camera).setColors(colors);
        pixels = new AvatarPixels(grid, frame);
        smoother = new CellSmoother(grid, workers);
        bodies = new BodyMatcher(
                grid,
                depthTimesDisparity,
                new CellColors(grid, cellImages[0], views::leftColors, width),
                new CellColors(grid, cellImages[1], views::rightColors, width));
        disparities = new float[grid.size];
        limits = DepthLimits.none(camera);
    }

    public RigMonitor monitor() {
        return views.monitor();
    }

    public AlignedViews views() {
        return views;
    }

    Intrinsics intrinsics() {
        return frame.intrinsics();
    }

    DepthNoise noise() {
        return DepthNoise.ofStereo(depthTimesDisparity);
    }

    DepthFrame blank(StereoPair images) {
        pixels.clear();
        return unlabelled().setTime(images.time()).setNumber(images.number());
    }

    private DepthFrame unlabelled() {
        return frame.setParts(null).setOwners(null).setSkeletons(null);
    }

    Scene see(StereoPair images, StageTimes times) {
        views.fill(images);
        times.lap(Stage.RECTIFY);
        coarse = matcher.matchCells(busyCells());
        knowsPeople = false;
        workers.run(1 + COLOR_BANDS, sceneJob);
        times.lap(Stage.STEREO);
        return scene;
    }

    /** Where someone was and where the picture has changed. The room beside them needs no match in every frame. */
    private BusyCells busyCells() {
        busy.clear();
        if (frames++ % FRAMES_PER_WHOLE == 0 || !knowsPeople) {
            busy.addAll();
        } else {
            pixels.mark(busy);
            views.markChanges(busy, grid.step);
        }
        return busy;
    }

    private void fillScene(int task, int worker) {
        DisparityMap map = requireNonNull(coarse);
        if (task == 0) {
            check.check(cellImages[0], cellImages[1], map, scene.measured);
            return;
        }
        for (int y = grid.height * (task - 1) / COLOR_BANDS; y < grid.height * task / COLOR_BANDS; y++) {
            fillRow(map, y);
        }
    }

    private void fillRow(DisparityMap map, int y) {
        float scale = grid.step / (depthTimesDisparity * DisparityMap.UNIT);
        int mapAt = map.index(0, y);
        int row = y * grid.width;
        for (int x = 0; x < grid.width; x++) {
            scene.nearness[row + x] = scale * Math.max(0, map.values[mapAt + x]);
        }
        views.leftColors(grid.step * y * width, grid.step, cellColors, row, row + grid.width);
        byte[] levels = cellImages[0].bytes;
        int grayAt = cellImages[0].index(0, y);
        for (int x = 0; x < grid.width; x++) {
            scene.setColor(row + x, levels[grayAt + x] + 128, cellColors[row + x]);
        }
    }

    /** See {@link Sensor#colors}. */
    void colors(int firstPixel, int step, int[] out) {
        if (step == grid.step && firstPixel % (step * width) == 0) {
            System.arraycopy(cellColors, firstPixel / (step * width) * grid.width, out, 0, out.length);
        } else {
            views.leftColors(firstPixel, step, out, 0, out.length);
        }
    }

    DepthFrame avatar(float[] people, DepthLimits volume, StageTimes times) {
        return toPixels(bodies.match(people, scene.measured), volume, times);
    }

    private DepthFrame toPixels(float[] wanted, DepthLimits volume, StageTimes times) {
        float nearest = (float) Math.sqrt(CELL_ERROR * grid.step / (depthTimesDisparity * FINE_ENOUGH_METRES));
        float farthest = Float.POSITIVE_INFINITY;
        for (float nearness : wanted) {
            farthest = nearness > 0 && nearness < farthest ? nearness : farthest;
        }
        // Where someone needs the full size, any shift matters.
        views.tolerate(
                farthest > nearest && farthest < Float.POSITIVE_INFINITY
                        ? HARMLESS_METRES * depthTimesDisparity * farthest * farthest
                        : 0);
        fine = farthest < nearest ? matchPixels(wanted, nearest) : null;
        times.lap(Stage.STEREO);
        cells = farthest < nearest ? smoother.smooth(wanted, nearest) : wanted;
        limits = volume;
        knowsPeople = true;
        workers.run(AvatarPixels.BANDS, pixelJob);
        times.lap(Stage.SEGMENT);
        return unlabelled().setTime(views.time()).setNumber(views.pair().number());
    }

    private @Nullable DisparityMap matchPixels(float[] wanted, float nearest) {
        for (int i = 0; i < grid.size; i++) {
            disparities[i] = wanted[i] < nearest ? wanted[i] * depthTimesDisparity : 0;
        }
        return matcher.matchPixels(disparities);
    }

    /** See {@link Sensor#addColors}. */
    void addColors(Runnable meanwhile) {
        workers.run(1 + AvatarPixels.BANDS, (task, worker) -> {
            if (task == 0) {
                meanwhile.run();
            } else {
                pixels.forEachSpan(task - 1, (from, to) -> views.leftColors(from, 1, colors, from, to));
            }
        });
    }

    private void paintBand(int band, int worker) {
        pixels.paintBand(band, cells, painter);
    }

    private void paint(int y, int from, int to, boolean areInner) {
        if (areInner) {
            paintSlopes(y, from, to);
        }
        for (int v = y * grid.step; v < (y + 1) * grid.step; v++) {
            int left = from * grid.step;
            int right = to * grid.step;
            if (areInner) {
                turnToDepth(v, left, right);
            } else {
                paintOutline(y, v, from, to);
            }
        }
    }

    private void paintOutline(int y, int v, int from, int to) {
        for (int x = from; x < to; x++) {
            int over = pixels.over(x, y, v);
            for (int u = x * grid.step; u < (x + 1) * grid.step; u++) {
                int level = fullLeft.bytes[fullLeft.index(u, v)] + 128;
                float nearness = cells[mostAlike(y * grid.width + x, pixels.beside(x, y, u), over, level)];
                if (nearness > 0) {
                    frame.depth()[v * width + u] =
                            limits.admit(u, v, 1 / (fine == null ? nearness : refined(fine, u, v, nearness)));
                }
            }
        }
    }

    /** Within one surface, a cell slopes as its neighbours say. This writes nearness, in blocks of 2x2 pixels. */
    private void paintSlopes(int y, int from, int to) {
        for (int v = 0; v < grid.step; v += 2) {
            for (int u = 0; u < grid.step; u += 2) {
                paintSlopes(y * grid.width + from, to - from, (y * width + from) * grid.step + v * width + u, u, v);
            }
        }
    }

    /** The block that is u and v pixels into each cell of a run. */
    private void paintSlopes(int firstCell, int count, int firstPixel, float u, float v) {
        float[] out = frame.depth();
        float toCorner = (grid.step - 1) / 2f;
        for (int cell = firstCell, at = firstPixel; cell < firstCell + count; cell++, at += grid.step) {
            float across = (cells[cell + 1] - cells[cell - 1]) * halfPixel;
            float down = (cells[cell + grid.width] - cells[cell - grid.width]) * halfPixel;
            float corner = cells[cell] - (across + down) * toCorner;
            float left = corner + u * across;
            float right = corner + (u + 1) * across;
            out[at] = left + v * down;
            out[at + 1] = right + v * down;
            out[at + width] = left + (v + 1) * down;
            out[at + width + 1] = right + (v + 1) * down;
        }
    }

    private void turnToDepth(int v, int from, int to) {
        float[] values = frame.depth();
        DisparityMap map = fine;
        for (int u = from; map != null && u < to; u++) {
            values[v * width + u] = refined(map, u, v, values[v * width + u]);
        }
        limits.admitNearness(values, v, from, to);
    }

    private int mostAlike(int cell, int beside, int over, int level) {
        float own = Math.abs(scene.brightness(cell) - level) - LEAST_LIKENESS;
        float across = Math.abs(scene.brightness(beside) - level);
        float down = Math.abs(scene.brightness(over) - level);
        return own <= Math.min(across, down) ? cell : across <= down ? beside : over;
    }

    /** The match at the full size has more detail than the cell's, and more noise. Where they agree, this is their mean. */
    private float refined(DisparityMap map, int u, int v, float nearness) {
        int value = map.values[map.index(u, v)];
        float matched = value / (depthTimesDisparity * DisparityMap.UNIT);
        return value > 0 && Math.abs(matched - nearness) <= grid.tolerance(nearness)
                ? (nearness + matched) / 2
                : nearness;
    }

    /** All that is inside some limits, of the pair last seen. */
    DepthFrame inside(DepthLimits volume, StageTimes times) {
        for (int y = 0, i = 0; y < grid.height; y++) {
            for (int x = 0; x < grid.width; x++, i++) {
                scene.nearness[i] =
                        volume.allows(x * grid.step, y * grid.step, 1 / scene.nearness[i]) ? scene.nearness[i] : 0;
            }
        }
        toPixels(scene.nearness, volume, times);
        addColors(() -> {});
        times.lap(Stage.SEGMENT);
        return frame;
    }
}
