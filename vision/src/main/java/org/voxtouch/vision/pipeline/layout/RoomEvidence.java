package org.voxtouch.vision.pipeline.layout;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.voxtouch.vision.pipeline.cells.CellFrame;
import org.voxtouch.vision.pipeline.cells.DepthSample;

/**
 * Tells depth that shows a room from depth that has had its room removed. The latter holds people only, so whatever cannot
 * be people shows a room: more than they cover, a floor, or a thing that stays put while somebody moves. A thing is judged
 * as a whole, so legs that never move count with the arm that does.
 */
public final class RoomEvidence {
    /** People alone cover less than this share of the picture. */
    private static final float MOST_COVERAGE = 0.4f;

    /** A thing has moved once it has left this share of its place: less than a forearm's, more than a sensor drops. */
    private static final float MOVED_SHARE = 0.03f;

    /** It is plainly there while this share of it is in place, and not hidden. */
    private static final float PRESENT_SHARE = 0.8f;

    /** What has the size of a standing adult may be one who keeps still. */
    private static final float LEAST_HEIGHT_METRES = 1.4f;

    private static final float MOST_HEIGHT_METRES = 2.1f;

    /** Area over height; a door has more. */
    private static final float MOST_MEAN_WIDTH_METRES = 0.7f;

    private static final Vector3fc UP = new Vector3f(0, 1, 0);

    /** Live input is seen this often, and so many times over: someone who sits moves within those three seconds. */
    private static final double LIVE_SECONDS_APART = 0.5;

    private static final int LIVE_SIGHTS = 7;

    private record Sight(DepthSample depth, List<Cluster> things) {}

    private final List<Sight> sights = new ArrayList<>();
    private double lastTime = Double.NaN;
    private boolean hasSeenDepth;
    private boolean showsRoom;

    /** Whether any of what was added shows a room. */
    public boolean showsRoom() {
        return showsRoom;
    }

    /**
     * Takes the frames of a survey.
     *
     * @param isWholeFilm whether they are from all over a film; a live input's first are too close in time to show what stays
     */
    public void addSurvey(List<CellFrame> frames, boolean isWholeFilm) {
        hasSeenDepth |= frames.stream().anyMatch(frame -> frame.coverage() > 0);
        showsRoom |= frames.stream().anyMatch(RoomEvidence::isTooFull) || hasFloor(frames.get(0));
        if (!showsRoom && isWholeFilm) {
            frames.forEach(this::remember);
            showsRoom = hasFixture();
        }
    }

    /** Whether a live input's frame of this time is wanted. A depth camera may give nothing while it starts. */
    public boolean wants(double time) {
        return !hasSeenDepth || !(Math.abs(time - lastTime) < LIVE_SECONDS_APART);
    }

    /** Only the first depth is judged by its coverage, as someone may later come close to the lens. */
    public void addLive(CellFrame frame, double time) {
        lastTime = time;
        if (!hasSeenDepth) {
            addSurvey(List.of(frame), false);
            return;
        }
        remember(frame);
        if (sights.size() == LIVE_SIGHTS) {
            showsRoom |= hasFixture();
            sights.remove(0);
        }
    }

    /**
     * What of a frame a room may be learned from. Where the room is only some things in a void, people who move reveal
     * nothing behind them, and would never be told from it again: so they are left out from the start.
     */
    public CellFrame takeRoomFrom(CellFrame frame) {
        if (sights.isEmpty()) {
            return frame;
        }
        CellFrame room = frame.copy();
        for (Cluster thing : Cluster.of(DepthSample.of(frame))) {
            if (hasAdultsSize(thing) || moves(thing)) {
                thing.eraseFrom(room);
            }
        }
        // They would be stale when the room is learned again.
        sights.clear();
        return room;
    }

    private static boolean isTooFull(CellFrame frame) {
        return frame.grid.sensor.mismatches() || frame.coverage() >= MOST_COVERAGE;
    }

    private static boolean hasFloor(CellFrame frame) {
        return FloorFinder.find(DepthSample.of(frame)) != null;
    }

    /** A frame with no depth at all is a sensor's fault, and says nothing of what has left. */
    private void remember(CellFrame frame) {
        DepthSample depth = DepthSample.of(frame);
        if (depth.hasDepth()) {
            sights.add(new Sight(depth, Cluster.of(depth)));
        }
    }

    /** Where nothing moves at all, the one still thing may be the avatar. */
    private boolean hasFixture() {
        List<Cluster> things =
                sights.stream().flatMap(sight -> sight.things.stream()).toList();
        return things.stream().anyMatch(thing -> !hasAdultsSize(thing) && staysPut(thing))
                && things.stream().anyMatch(this::moves);
    }

    private boolean moves(Cluster thing) {
        return sights.stream().anyMatch(sight -> thing.shareGoneFrom(sight.depth) > MOVED_SHARE);
    }

    private boolean staysPut(Cluster thing) {
        return !moves(thing)
                && 2
                                * sights.stream()
                                        .filter(sight -> thing.shareSeenIn(sight.depth) > PRESENT_SHARE)
                                        .count()
                        > sights.size();
    }

    private static boolean hasAdultsSize(Cluster thing) {
        Cluster.Span span = thing.span(UP);
        float height = span.to() - span.from();
        return height > LEAST_HEIGHT_METRES
                && height < MOST_HEIGHT_METRES
                && thing.squareMetres() < MOST_MEAN_WIDTH_METRES * height;
    }
}
