package org.voxtouch.vision.pipeline.layout;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.joml.RoundingMode;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.joml.Vector3i;
import org.voxtouch.vision.pipeline.cells.CellFrame;
import org.voxtouch.vision.pipeline.cells.DepthSample;

/** Points of a depth sample that hang together in space: a person, a piece of furniture, or several that touch. */
final class Cluster {
    /** Points in neighbouring cubes of this side hang together, so a belt that gives no depth does not part a body. */
    private static final float LINK_METRES = 0.15f;

    /** The share of points at either end that is taken for noise. */
    private static final double OUTLIER_SHARE = 0.02;

    /** A head and shoulders. Less says nothing of who or what it is. */
    private static final float LEAST_SQUARE_METRES = 0.1f;

    /** How far a cluster reaches along a direction, in metres from the camera. */
    record Span(float from, float to) {}

    private final DepthSample sample;
    private final List<Integer> cells;
    private final List<Vector3f> points;
    private final Vector3f center = new Vector3f();

    private Cluster(DepthSample sample, List<Integer> cells) {
        this.sample = sample;
        this.cells = cells;
        points = cells.stream().map(sample::point).toList();
        points.forEach(center::add);
        center.div(points.size());
    }

    /** Those that are large enough to judge. */
    static List<Cluster> of(DepthSample sample) {
        Map<Vector3i, List<Integer>> cubes = new LinkedHashMap<>();
        for (int i = 0; i < sample.size(); i++) {
            if (sample.depth(i) > 0) {
                Vector3i cube = new Vector3i(sample.point(i).div(LINK_METRES), RoundingMode.FLOOR);
                cubes.computeIfAbsent(cube, key -> new ArrayList<>()).add(i);
            }
        }
        List<Cluster> clusters = new ArrayList<>();
        while (!cubes.isEmpty()) {
            Cluster cluster = new Cluster(sample, takeConnected(cubes));
            if (cluster.squareMetres() >= LEAST_SQUARE_METRES) {
                clusters.add(cluster);
            }
        }
        return clusters;
    }

    /** Removes the first cube and all that are linked to it, and returns their cells. */
    private static List<Integer> takeConnected(Map<Vector3i, List<Integer>> cubes) {
        List<Integer> cells = new ArrayList<>();
        Deque<Vector3i> open = new ArrayDeque<>();
        open.add(cubes.keySet().iterator().next());
        while (!open.isEmpty()) {
            Vector3i cube = open.remove();
            for (int n = 0; n < 27; n++) {
                Vector3i neighbor = new Vector3i(cube).add(n % 3 - 1, n / 3 % 3 - 1, n / 9 - 1);
                List<Integer> found = cubes.remove(neighbor);
                if (found != null) {
                    cells.addAll(found);
                    open.add(neighbor);
                }
            }
        }
        return cells;
    }

    Vector3fc center() {
        return center;
    }

    /** As the camera sees it. */
    double squareMetres() {
        return cells.stream().mapToDouble(sample::squareMetres).sum();
    }

    /** The share of its points that another sample of the same view has too. */
    float shareSeenIn(DepthSample other) {
        return (float) cells.stream().filter(i -> sample.isSeenIn(other, i)).count() / cells.size();
    }

    /** The share of its points that another sample neither has nor hides. */
    float shareGoneFrom(DepthSample other) {
        return (float) cells.stream().filter(i -> sample.isGoneFrom(other, i)).count() / cells.size();
    }

    void eraseFrom(CellFrame scene) {
        cells.forEach(i -> sample.erase(i, scene));
    }

    Span span(Vector3fc direction) {
        double[] along = points.stream().mapToDouble(direction::dot).sorted().toArray();
        int outliers = (int) (OUTLIER_SHARE * along.length);
        return new Span((float) along[outliers], (float) along[along.length - 1 - outliers]);
    }

    /** Whether most of its variance lies along a direction of unit length. */
    boolean isLongAlong(Vector3fc direction) {
        double along = 0;
        double total = 0;
        Vector3f offset = new Vector3f();
        for (Vector3f point : points) {
            float distance = point.sub(center, offset).dot(direction);
            along += distance * distance;
            total += offset.lengthSquared();
        }
        return 2 * along > total;
    }
}
