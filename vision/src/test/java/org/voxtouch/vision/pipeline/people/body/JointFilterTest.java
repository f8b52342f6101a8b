package org.voxtouch.vision.pipeline.people.body;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.junit.jupiter.api.Test;

class JointFilterTest {
    private static final Vector3fc X = new Vector3f(1, 0, 0);
    private static final Vector3fc Z = new Vector3f(0, 0, 1);

    /** A textbook Kalman filter on whole matrices, with Joseph's form of the update, which holds for any gain. */
    private static final class Textbook {
        final double[] state = new double[6];
        double[][] covariance = new double[6][6];

        void advance(double seconds) {
            double[][] transition = identity();
            for (int i = 0; i < 3; i++) {
                transition[i][i + 3] = seconds;
                state[i] += seconds * state[i + 3];
            }
            covariance = sandwich(transition, covariance);
        }

        void update(int first, Vector3fc direction, double innovation, double error, int correctedRows) {
            double[] row = new double[6];
            IntStream.range(0, 3).forEach(i -> row[first + i] = direction.get(i));
            double[] gain = IntStream.range(0, 6)
                    .mapToDouble(i -> dot(covariance[i], row))
                    .toArray();
            double variance = dot(row, gain) + error * error;
            double[][] kept = identity();
            for (int i = 0; i < 6; i++) {
                gain[i] = i < correctedRows ? gain[i] / variance : 0;
                state[i] += gain[i] * innovation;
                for (int k = 0; k < 6; k++) {
                    kept[i][k] -= gain[i] * row[k];
                }
            }
            covariance = sandwich(kept, covariance);
            for (int i = 0; i < 36; i++) {
                covariance[i / 6][i % 6] += error * error * gain[i / 6] * gain[i % 6];
            }
        }

        static double dot(double[] a, double[] b) {
            return IntStream.range(0, 6).mapToDouble(i -> a[i] * b[i]).sum();
        }

        static double[][] identity() {
            double[][] matrix = new double[6][6];
            IntStream.range(0, 6).forEach(i -> matrix[i][i] = 1);
            return matrix;
        }

        /** A B A', for a symmetric B. */
        static double[][] sandwich(double[][] a, double[][] b) {
            double[][] result = new double[6][6];
            for (int i = 0; i < 36; i++) {
                for (int k = 0; k < 6; k++) {
                    result[i / 6][i % 6] += a[i / 6][k] * dot(b[k], a[i % 6]);
                }
            }
            return result;
        }
    }

    @Property(tries = 50, seed = "1")
    void estimatesAreThoseOfATextbookFilter(@ForAll long seed) {
        Random random = new Random(seed);
        JointFilter filter = new JointFilter();
        Textbook twin = new Textbook();
        for (int step = 0; step < 20; step++) {
            filter.accelerate(0.5f, new Vector3f());
            filter.advance(0.03f);
            filter.drift(0.01f);
            IntStream.range(3, 6).forEach(i -> twin.covariance[i][i] += 0.25);
            twin.advance(0.03);
            IntStream.range(0, 3).forEach(i -> twin.covariance[i][i] += 1e-4);
            Vector3f direction = new Vector3f()
                    .set(random.nextGaussian(), random.nextGaussian(), random.nextGaussian())
                    .normalize();
            float off = 0.03f * (float) random.nextGaussian();
            int kind = random.nextInt(3);
            switch (kind) {
                case 0 -> filter.measurePosition(direction, new Vector3f(filter.position).fma(off, direction), 0.02f);
                case 1 -> filter.measureVelocity(direction, new Vector3f(filter.velocity).fma(off, direction), 0.02f);
                default -> filter.correctPosition(direction, off, 0.02f);
            }
            twin.update(kind == 1 ? 3 : 0, direction, off, 0.02, kind == 2 ? 3 : 6);
        }
        for (int axis = 0; axis < 3; axis++) {
            assertThat((double) filter.position.get(axis)).isCloseTo(twin.state[axis], within(1e-3));
            assertThat((double) filter.velocity.get(axis)).isCloseTo(twin.state[axis + 3], within(1e-2));
        }
        assertThat((double) filter.variance(X)).isCloseTo(twin.covariance[0][0], within(1e-4));
    }

    @Test
    void bearingLeavesTheUncertaintyLongAlongTheLineOfSight() {
        JointFilter filter = new JointFilter();
        filter.place(new Vector3f(0, 0, -2));
        float before = filter.variance(Z);
        filter.correctPosition(X, 0.02f, 0.005f);
        assertThat(filter.position.x).isCloseTo(0.02f, within(0.001f));
        assertThat(filter.variance(X)).isLessThan(before / 20);
        assertThat(filter.variance(Z)).isEqualTo(before);
    }

    @Test
    void landmarkThatPullsAJointGivesItNoVelocityWhereasAMeasuredPlaceDoes() {
        JointFilter pulled = new JointFilter();
        JointFilter measured = new JointFilter();
        pulled.place(new Vector3f());
        pulled.advance(0.1f);
        measured.set(pulled);
        pulled.correctPosition(X, 0.1f, 0.01f);
        measured.measurePosition(X, new Vector3f(0.1f, 0, 0), 0.01f);
        assertThat(pulled.position.x).isEqualTo(measured.position.x);
        assertThat(pulled.velocity.length()).isZero();
        assertThat(measured.velocity.x).isCloseTo(1, within(0.2f));
    }
}
