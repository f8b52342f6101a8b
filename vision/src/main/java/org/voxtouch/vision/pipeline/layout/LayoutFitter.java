package org.voxtouch.vision.pipeline.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;
import org.voxtouch.engine.space.Volume;
import org.voxtouch.vision.pipeline.cells.DepthSample;
import org.voxtouch.vision.room.Floor;
import org.voxtouch.vision.room.Layout;

/** Says where the play is: the volume, and the spot that scenes are placed around. */
public final class LayoutFitter {
    /** All before the camera, as far as a person can be made out. It is the largest volume that has cells of 2 cm. */
    public static final Volume WHOLE_VIEW = new Volume(new Vector3f(0, 0, -5.12f), 10.24f);

    private static final float PERSON_METRES = Volume.DEFAULT.size();
    private static final int LEAST_POINTS = 30;

    private LayoutFitter() {}

    /** The whole view, with the focus where people mostly were, or else where they would stand in the room. */
    public static Layout aroundPeople(List<DepthSample> people, DepthSample room, @Nullable Floor floor) {
        List<Vector3f> centers = people.stream()
                .map(DepthSample::points)
                .filter(points -> points.size() >= LEAST_POINTS)
                .map(points -> percentile(points, 0.5))
                .toList();
        if (!centers.isEmpty()) {
            return around(centers, WHOLE_VIEW, floor);
        }
        List<Vector3f> points = room.points();
        float distance = points.isEmpty() ? 2 : Math.min(2.2f, -0.65f * percentile(points, 0.25).z);
        Vector3f focus = new Vector3f(0, 0, -distance);
        if (floor != null && distance > 1.5f) {
            focus.fma(1.1f - floor.heightOf(focus), floor.up());
        }
        return new Layout(WHOLE_VIEW, floor, focus, Math.min(1, distance / 2));
    }

    /** Where the cube's far face is all that keeps the room out, it goes just behind what moves, or what is nearest. */
    public static Layout byRange(List<DepthSample> samples, @Nullable Floor floor) {
        List<Vector3f> points = new ArrayList<>();
        for (int i = 0; i < samples.size(); i++) {
            addMoved(samples.get(i), samples.get((i + samples.size() / 3 + 1) % samples.size()), points);
        }
        if (points.size() < LEAST_POINTS * samples.size() / 3 + LEAST_POINTS) {
            points.clear();
            samples.stream().limit(4).forEach(sample -> points.addAll(sample.points()));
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

    private static void addMoved(DepthSample sample, DepthSample other, List<Vector3f> points) {
        for (int i = 0; i < sample.size(); i++) {
            if (sample.isInFrontOf(other, i)) {
                points.add(sample.point(i));
            }
        }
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
