package org.voxtouch.vision.sensor;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.depth.Intrinsics;
import org.voxtouch.vision.align.AlignedViews;
import org.voxtouch.vision.image.StereoPair;
import org.voxtouch.vision.input.Notices;
import org.voxtouch.vision.kernel.Kernel;
import org.voxtouch.vision.kernel.Workers;
import org.voxtouch.vision.rectify.Rectification;
import org.voxtouch.vision.rectify.RemapTable;
import org.voxtouch.vision.rectify.RigMonitor;
import org.voxtouch.vision.segment.DepthLimits;
import org.voxtouch.vision.segment.IslandFilter;
import org.voxtouch.vision.segment.RoomColors;
import org.voxtouch.vision.segment.RowSpans;
import org.voxtouch.vision.segment.Silhouette;
import org.voxtouch.vision.stereo.CoarseToFine;
import org.voxtouch.vision.stereo.DisparityMap;
import org.voxtouch.vision.stereo.SearchPlan;
import org.voxtouch.vision.stereo.Window;

/** From a pair of camera images to depth: rectify, find what changed, match, and keep what is avatar. */
public final class StereoDepth implements CoarseToFine.Interest {
    private static final int COMPARED_PARTS = 4;
    private static final int EVIDENCE_STEP = 4;

    /** A coarse disparity may be off by this many pixels. */
    private static final float COARSE_ERROR = 0.5f;

    private final Intrinsics intrinsics;
    private final float depthTimesDisparity;
    private final Workers workers;
    private final CoarseToFine matcher;
    private final AlignedViews views;
    private final RemapTable leftTable;
    private final DepthFrame frame;
    private final int[] colors;
    private final IslandFilter islands;
    private final Workers.Job compareJob = this::compare;
    private final Workers.Job depthJob = this::writeWindow;
    private final IslandFilter.Evidence evidence = this::evidence;
    private final RowSpans spans;
    private @Nullable RoomColors room;

    // What the jobs of the current frame work on.
    private @Nullable StereoPair pair;
    private @Nullable DepthLimits limits;
    private @Nullable DisparityMap map;

    public StereoDepth(Rectification rectification, Kernel kernel, Workers workers, Notices notices) {
        this.workers = workers;
        intrinsics = rectification.intrinsics();
        depthTimesDisparity = rectification.depthTimesDisparity();
        matcher = new CoarseToFine(intrinsics.width(), intrinsics.height(), kernel, workers);
        views = new AlignedViews(rectification, matcher.images(), matcher.halves(), kernel, workers, notices);
        leftTable = new RemapTable(rectification, rectification.left());
        colors = new int[intrinsics.pixelCount()];
        frame = new DepthFrame(intrinsics).setColors(colors);
        islands = new IslandFilter(frame);
        spans = new RowSpans(intrinsics);
    }

    public RigMonitor monitor() {
        return views.monitor();
    }

    public AlignedViews views() {
        return views;
    }

    /** A blank model of the room for these cameras, to be taught and then {@linkplain #setRoom set}. */
    RoomColors newRoom() {
        return new RoomColors(intrinsics, leftTable::sourceBlock);
    }

    void setRoom(@Nullable RoomColors room) {
        this.room = room;
    }

    DepthFrame blank(StereoPair images) {
        spans.erase(frame.depth());
        return frame.setTime(images.time()).setNumber(images.number());
    }

    /** The depth of all that is in view. */
    public DepthFrame scene(StereoPair images) {
        limits = null;
        views.fill(images);
        pair = views.pair();
        map = matcher.match(CoarseToFine.EVERYTHING, mostDisparities());
        writeDepth(images);
        return frame;
    }

    DepthFrame avatar(StereoPair images, DepthLimits avatarLimits, StageTimes times) {
        limits = avatarLimits;
        views.fill(images);
        pair = views.pair();
        times.lap(Stage.RECTIFY);
        if (room != null) {
            room.measureGain(pair.left());
        }
        workers.run(room == null ? 0 : COMPARED_PARTS, compareJob);
        times.lap(Stage.SEGMENT);
        map = matcher.match(this, (int) Math.min(mostDisparities(), depthTimesDisparity / avatarLimits.nearest() + 4));
        times.lap(Stage.STEREO);
        writeDepth(images);
        if (room != null) {
            Silhouette.peel(frame, spans, room);
        }
        islands.apply(spans, evidence);

        times.lap(Stage.SEGMENT);
        return frame;
    }

    /** Beyond two fifths of the width, too little is seen by both cameras. */
    private int mostDisparities() {
        return mostDisparities(intrinsics);
    }

    public static int mostDisparities(Intrinsics rectified) {
        return Math.max(2, Math.min(Kernel.MAX_DISPARITIES, 2 * rectified.width() / 5));
    }

    private void compare(int task, int worker) {
        requireNonNull(room).compare(requireNonNull(pair).left(), frame, task, COMPARED_PARTS);
    }

    @Override
    public boolean allows(int x, int y) {
        return (room == null || room.change(x, y) != RoomColors.SAME)
                && requireNonNull(limits).allows(y * intrinsics.width() + x, 0, Float.MAX_VALUE);
    }

    @Override
    public boolean allows(int x, int y, float disparity) {
        float least = depthTimesDisparity / (disparity + COARSE_ERROR);
        float most = depthTimesDisparity / Math.max(0, disparity - COARSE_ERROR);
        return allows(x, y) && requireNonNull(limits).allows(y * intrinsics.width() + x, least, most);
    }

    private void writeDepth(StereoPair images) {
        blank(images);
        SearchPlan plan = matcher.plan();
        workers.run(plan.size(), depthJob);
        for (int i = 0; i < plan.size(); i++) {
            Window window = plan.get(i);
            spans.include(frame.depth(), window.left, window.top, window.right, window.bottom);
        }
    }

    private void writeWindow(int task, int worker) {
        Window window = matcher.plan().get(task);
        for (int y = window.top; y < window.bottom; y++) {
            writeRow(y, window.left, window.right);
        }
    }

    private void writeRow(int y, int from, int to) {
        DisparityMap disparities = requireNonNull(map);
        float[] depth = frame.depth();
        int row = y * intrinsics.width();
        int mapRow = disparities.index(0, y);
        float scale = depthTimesDisparity * DisparityMap.UNIT;
        int first = to;
        int last = from;
        for (int x = from; x < to; x++) {
            int value = disparities.values[mapRow + x];
            // Most pixels are the room's, and are passed over without a division.
            if (value > 0
                    && (limits == null
                            || (value * limits.far(row + x) >= scale && limits.allows(row + x, 0, scale / value)))) {
                depth[row + x] = scale / value;
                first = Math.min(first, x);
                last = x;
            }
        }
        finishRow(
                y,
                Math.max(from, first - Silhouette.LONGEST_EXTENSION),
                Math.min(to, last + 1 + Silhouette.LONGEST_EXTENSION));
    }

    private void finishRow(int y, int from, int to) {
        float[] depth = frame.depth();
        int row = y * intrinsics.width();
        if (limits != null && room != null) {
            Silhouette.correct(depth, row, y, from, to, room);
        }
        for (int i = row + from; i < row + to; i++) {
            if (depth[i] != 0) {
                depth[i] = limits == null ? depth[i] : limits.admit(i, depth[i]);
                colors[i] = views.leftColor(i);
            }
        }
    }

    /** A shadow has edges that stereo can match, so shade alone counts for nothing. */
    private int evidence(int y, int from, int to) {
        if (room == null) {
            return to - from;
        }
        int count = 0;
        for (int x = from; x < to; x += EVIDENCE_STEP) {
            byte change = room.change(x, y);
            boolean counts = change == RoomColors.DIFFERENT
                    || (change == RoomColors.SHADED && requireNonNull(limits).knowsRoom(y * intrinsics.width() + x));
            count += counts ? Math.min(EVIDENCE_STEP, to - x) : 0;
        }
        return count;
    }
}
