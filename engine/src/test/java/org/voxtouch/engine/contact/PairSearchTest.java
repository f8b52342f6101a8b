package org.voxtouch.engine.contact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.joml.Matrix4f;
import org.joml.Quaternionf;
import org.joml.Vector3f;
import org.voxtouch.engine.shape.Shape;

/** Compares the search with a twin that tries many points of one shape's surface at many moments. */
class PairSearchTest {
    private static final int MOMENTS = 150;
    private static final float LATTICE_METRES = 0.006f;

    /** The search may find a touch this much too deep, and the twin's points may miss the nearest by this much. */
    private static final float TOLERANCE_METRES = 0.006f;

    private record Mover(Shape shape, Travel path) {
        Matrix4f toWorld(float moment) {
            return new Matrix4f()
                    .translation(path.from.lerp(path.to, moment, new Vector3f()))
                    .rotate(path.fromRotation.slerp(path.toRotation, moment, new Quaternionf()));
        }

        float distance(Vector3f point, float moment) {
            Vector3f local = toWorld(moment).invertAffine().transformPosition(point, new Vector3f());
            return shape.distance(local.x, local.y, local.z);
        }
    }

    private static Mover mover(int kind, Random random, float side) {
        Shape shape = switch (kind) {
            case 0 -> Shape.sphere(random.nextFloat(0.02f, 0.08f));
            case 1 -> Shape.capsule(random.nextFloat(0.01f, 0.04f), random.nextFloat(0.05f, 0.3f));
            default ->
                Shape.box(random.nextFloat(0.01f, 0.1f), random.nextFloat(0.05f, 0.3f), random.nextFloat(0.01f, 0.1f));
        };
        Travel path = new Travel();
        path.from.set(0.2f * side, random.nextFloat(-0.1f, 0.1f), random.nextFloat(-0.1f, 0.1f));
        path.to.set(-0.1f * side, random.nextFloat(-0.1f, 0.1f), random.nextFloat(-0.1f, 0.1f));
        path.fromRotation.rotationXYZ(random.nextFloat(7), random.nextFloat(7), random.nextFloat(7));
        path.fromRotation.rotateXYZ(random.nextFloat(), random.nextFloat(), random.nextFloat(), path.toRotation);
        return new Mover(shape, path);
    }

    /** The points of a lattice that are near the surface, each with its distance from that in w. */
    private static List<float[]> shell(Shape shape) {
        List<float[]> points = new ArrayList<>();
        int reach = 1 + (int) (shape.boundingRadius() / LATTICE_METRES);
        for (int x = -reach; x <= reach; x++) {
            for (int y = -reach; y <= reach; y++) {
                for (int z = -reach; z <= reach; z++) {
                    float[] point = {x * LATTICE_METRES, y * LATTICE_METRES, z * LATTICE_METRES, 0};
                    point[3] = shape.distance(point[0], point[1], point[2]);
                    if (Math.abs(point[3]) <= LATTICE_METRES) {
                        points.add(point);
                    }
                }
            }
        }
        return points;
    }

    /** The least sum of a point's distances from both shapes is the gap between them. */
    private static float gap(Mover one, List<float[]> shell, Mover other, float moment) {
        Matrix4f across = other.toWorld(moment).invertAffine().mul(one.toWorld(moment));
        Vector3f at = new Vector3f();
        float least = Float.POSITIVE_INFINITY;
        for (float[] point : shell) {
            across.transformPosition(point[0], point[1], point[2], at);
            least = Math.min(least, point[3] + other.shape.distance(at.x, at.y, at.z));
        }
        return least;
    }

    @Property(tries = 180, seed = "23")
    void firstTouchIsThatOfTheSlowTwin(
            @ForAll @IntRange(max = 2) int kind, @ForAll @IntRange(max = 2) int otherKind, @ForAll long seed) {
        Random random = new Random(seed);
        Mover one = mover(kind, random, -1);
        Mover other = mover(otherKind, random, 1);
        List<float[]> shell = shell(one.shape);
        PairSearch search = new PairSearch();
        float found = search.firstTouch(new Sweep().set(one.shape, one.path), new Sweep().set(other.shape, other.path));

        for (int i = 0; i <= MOMENTS && i < found * MOMENTS; i++) {
            assertThat(gap(one, shell, other, (float) i / MOMENTS)).isGreaterThan(-TOLERANCE_METRES);
        }
        if (found > 0 && found <= 1) {
            Vector3f point = new Vector3f(search.point());
            assertThat(gap(one, shell, other, found)).isCloseTo(0, within(TOLERANCE_METRES));
            assertThat(one.distance(point, found)).isCloseTo(0, within(TOLERANCE_METRES));
            assertThat(other.distance(point, found)).isCloseTo(0, within(TOLERANCE_METRES));
            assertThat(search.normal().length()).isCloseTo(1, within(0.001f));
            assertThat(one.distance(point.fma(0.02f, search.normal()), found)).isPositive();
        }
    }
}
