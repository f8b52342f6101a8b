package org.voxtouch.vision.segment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;
import org.voxtouch.engine.space.Volume;
import org.voxtouch.vision.room.Floor;
import org.voxtouch.vision.room.Layout;

/** Fits a volume to the person, who is taken to be what moves. */
public final class LayoutFitter {
    private static final float PERSON_METRES = Volume.DEFAULT.size();
    private static final float ROOM_METRES = 2 * PERSON_METRES;
    private static final float NEAREST_METRES = 0.2f;
    private static final int LEAST_POINTS = 30;

    private LayoutFitter() {}

    /** For a known room, which keeps itself out of the avatar: a cube around all that was seen in front of it. */
    public static Layout aroundVisitors(List<Glimpse> glimpses, Glimpse room, @Nullable Floor floor) {
        List<Vector3f> points = new ArrayList<>();
        glimpses.forEach(glimpse -> addMoved(glimpse, room, points));
        if (points.size() < LEAST_POINTS) {
            return wholeRoom(room, floor);
        }
        Vector3f low = percentile(points, 0.005).sub(0.3f, 0.3f, 0.3f);
        Vector3f high = percentile(points, 0.995).add(0.3f, 0.3f, 0.3f);
        Vector3f sides = new Vector3f(high).sub(low);
        float size = Math.max(sides.get(sides.maxComponent()), Math.min(PERSON_METRES, -1.3f * low.z));
        return around(points, new Volume(low.lerp(high, 0.5f), size), floor);
    }

    /** For a known room in which nobody was seen yet: all of it, up to 5 m. */
    private static Layout wholeRoom(Glimpse room, @Nullable Floor floor) {
        List<Vector3f> points = all(room);
        float distance = points.isEmpty() ? 2 : Math.min(2.2f, -0.65f * percentile(points, 0.25).z);
        Vector3f focus = new Vector3f(0, 0, -distance);
        if (floor != null && distance > 1.5f) {
            focus.fma(1.1f - floor.heightOf(focus), floor.up());
        }
        return new Layout(
                new Volume(new Vector3f(0, 0, -NEAREST_METRES - ROOM_METRES / 2), ROOM_METRES),
                floor,
                focus,
                Math.min(1, distance / 2));
    }

    /** With no room known, the cube's far face is all that keeps it out. So that goes just behind the person. */
    public static Layout byRange(List<Glimpse> glimpses, @Nullable Floor floor) {
        List<Vector3f> points = new ArrayList<>();
        for (int i = 0; i < glimpses.size(); i++) {
            addMoved(glimpses.get(i), glimpses.get((i + glimpses.size() / 3 + 1) % glimpses.size()), points);
        }
        if (points.size() < LEAST_POINTS * glimpses.size() / 3 + LEAST_POINTS) {
            points.clear();
            glimpses.stream().limit(4).forEach(glimpse -> points.addAll(all(glimpse)));
            points.removeIf(point -> floor != null && floor.heightOf(point) < 0.15f);
            keepNearest(points, 0.05, 1.25f);
        } else {
            keepNearest(points, 0.25, 1.5f);
        }
        if (points.isEmpty()) {
            return new Layout(Volume.DEFAULT, floor, Volume.DEFAULT.center(), 1);
        }
        float back = -percentile(points, 0.1).z;
        float far = back + Math.min(0.3f, 0.3f * back);
        float size = Math.max(Math.min(PERSON_METRES, 1.3f * far), far + percentile(points, 0.99).z + 0.3f);
        Vector3f middle = percentile(points, 0.02).lerp(percentile(points, 0.98), 0.5f);
        // Near the camera's axis the cube holds the whole view; it leaves the axis only as far as the person does.
        return around(points, new Volume(new Vector3f(middle.x / 2, middle.y / 2, size / 2 - far), size), floor);
    }

    private static Layout around(List<Vector3f> points, Volume volume, @Nullable Floor floor) {
        Vector3f focus = percentile(points, 0.5);
        return new Layout(volume, floor, focus, Math.max(0.1f, Math.min(1, focus.z * focus.z / 4 + 0.1f)));
    }

    private static void keepNearest(List<Vector3f> points, double share, float depthRatio) {
        if (!points.isEmpty()) {
            float limit = depthRatio * percentile(points, 1 - share).z;
            points.removeIf(point -> point.z < limit);
        }
    }

    private static void addMoved(Glimpse glimpse, Glimpse other, List<Vector3f> points) {
        for (int i = 0; i < glimpse.size(); i++) {
            if (glimpse.isInFrontOf(other, i)) {
                points.add(glimpse.point(i));
            }
        }
    }

    private static List<Vector3f> all(Glimpse glimpse) {
        return IntStream.range(0, glimpse.size())
                .filter(i -> glimpse.depth(i) > 0)
                .mapToObj(glimpse::point)
                .toList();
    }

    /** Of each coordinate by itself. */
    private static Vector3f percentile(List<Vector3f> points, double share) {
        Vector3f result = new Vector3f();
        float[] values = new float[Math.min(points.size(), 5000)];
        for (int axis = 0; axis < 3; axis++) {
            for (int i = 0; i < values.length; i++) {
                values[i] = points.get((int) ((long) i * points.size() / values.length))
                        .get(axis);
            }
            Arrays.sort(values);
            result.setComponent(axis, values[(int) (share * (values.length - 1))]);
        }
        return result;
    }
}
