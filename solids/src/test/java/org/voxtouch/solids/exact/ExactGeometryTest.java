package org.voxtouch.solids.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.joml.Vector3d;

class ExactGeometryTest {
    private static int randomPoint(Points points, Random random, float offset) {
        return points.add(offset + random.nextFloat(), offset + random.nextFloat(), random.nextFloat() * 1e-3f);
    }

    /** Crossings are exactly on their plane and their line, where doubles see only noise. */
    @Property(seed = "34", tries = 300)
    void filteredSignsAreThoseOfFractions(@ForAll long seed) {
        Random random = new Random(seed);
        Points points = new Points(1);
        float offset = random.nextBoolean() ? 0 : 1000;
        int[] given = IntStream.range(0, 5)
                .map(i -> randomPoint(points, random, offset))
                .toArray();
        Triangle plane = new Triangle(points, given[0], given[1], given[2]);
        int crossing = Intersection.crossing(given[3], given[4], plane);
        assertThat(plane.side(crossing)).isZero();
        assertThat(new Triangle(points, given[3], given[4], crossing).axis()).isEqualTo(-1);
        assertThat(Intersection.crossing(given[4], given[3], new Triangle(points, given[2], given[1], given[0])))
                .isEqualTo(crossing);
        points.add((float) points.get(crossing, 0), (float) points.get(crossing, 1), (float) points.get(crossing, 2));
        for (int i = 0; i < 30; i++) {
            int[] some = random.ints(4, 1, points.count()).toArray();
            RationalPoint[] exact = IntStream.of(some).mapToObj(points::exact).toArray(RationalPoint[]::new);
            assertThat(Predicates.side(points, some[0], some[1], some[2], some[3]))
                    .isEqualTo(RationalPoint.side(exact[0], exact[1], exact[2], exact[3]));
            assertThat(Predicates.turn(points, i % 3, some[0], some[1], some[2]))
                    .isEqualTo(RationalPoint.turn(i % 3, exact[0], exact[1], exact[2]));
        }
    }

    @Property(seed = "35", tries = 20)
    void theOctreeFindsEachPairOfMeetingBoxesOnce(@ForAll long seed) {
        Random random = new Random(seed);
        float[] xyz = new float[9 * 150];
        for (int i = 0; i < xyz.length; i++) {
            xyz[i] = i % 9 < 3 ? random.nextInt(10) : xyz[i - 3] + random.nextInt(-2, 3);
        }
        Surface surface =
                Surface.unchecked(xyz, IntStream.range(0, xyz.length / 3).toArray());
        List<Integer> all = new ArrayList<>();
        for (int pair = 0; pair < surface.count() * surface.count(); pair++) {
            Triangle one = surface.triangle(pair / surface.count());
            Triangle other = surface.triangle(pair % surface.count());
            if (reaches(one, other) && reaches(other, one)) {
                all.add(pair);
            }
        }
        List<Integer> crossed = new ArrayList<>();
        surface.octree().forEachPair(surface.octree(), (one, other) -> crossed.add(one * surface.count() + other));
        List<Integer> own = new ArrayList<>();
        surface.octree()
                .forEachPair((one, other) -> own.add(Math.min(one, other) * surface.count() + Math.max(one, other)));
        assertThat(crossed.stream().sorted().toList()).isEqualTo(all);
        assertThat(own.stream().sorted().toList())
                .isEqualTo(all.stream()
                        .filter(pair -> pair / surface.count() < pair % surface.count())
                        .toList());
    }

    private static boolean reaches(Triangle one, Triangle other) {
        Points points = one.points();
        Vector3d high = points.get(one.a()).max(points.get(one.b())).max(points.get(one.c()));
        Vector3d low = points.get(other.a()).min(points.get(other.b())).min(points.get(other.c()));
        return high.x >= low.x && high.y >= low.y && high.z >= low.z;
    }
}
