package org.voxtouch.bench.work;

import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.voxtouch.engine.octree.Morton;
import org.voxtouch.solids.linear.BasisVectors;
import org.voxtouch.solids.linear.LinearOctree;

/** All eight vertices of every node of a ball at depth 7, after a move, a turn and a scaling. */
@State(Scope.Benchmark)
public class SolidBenchmark {
    private static final int DEPTH = 7;

    private final LinearOctree ball = ball();
    private final BasisVectors basis = BasisVectors.of(DEPTH, new Vector3f(), new Vector3f(1 << DEPTH));
    private final Matrix4f transform =
            new Matrix4f().translate(1, 2, 3).rotateXYZ(0.3f, 0.4f, 0.5f).scale(0.01f);
    private final float[] vertices = new float[24 * ball.size()];

    private static LinearOctree ball() {
        LinearOctree.Builder cells = new LinearOctree.Builder(DEPTH);
        float radius = 1 << (DEPTH - 1);
        for (int code = 0; code < LinearOctree.cells(DEPTH); code++) {
            if (Vector3f.distance(Morton.x(code), Morton.y(code), Morton.z(code), radius, radius, radius) < radius) {
                cells.add(code, 0);
            }
        }
        return cells.build();
    }

    @Benchmark
    public float[] basisVectors() {
        basis.transformed(transform).vertices(ball, vertices);
        return vertices;
    }

    @Benchmark
    public float[] matrixPerVertex() {
        Vector3f point = new Vector3f();
        for (int node = 0, at = 0; node < ball.size(); node++) {
            int x = Morton.x(ball.start(node));
            int y = Morton.y(ball.start(node));
            int z = Morton.z(ball.start(node));
            int side = 1 << ball.height(node);
            for (int digit = 0; digit < 8; digit++) {
                transform.transformPosition(
                        x + side * (digit >> 2), y + side * ((digit >> 1) & 1), z + side * (digit & 1), point);
                vertices[at++] = point.x;
                vertices[at++] = point.y;
                vertices[at++] = point.z;
            }
        }
        return vertices;
    }
}
