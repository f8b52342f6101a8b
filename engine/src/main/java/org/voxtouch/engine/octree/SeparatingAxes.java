package org.voxtouch.engine.octree;

import org.joml.Matrix3d;
import org.joml.Matrix3dc;
import org.joml.Quaterniond;
import org.joml.Quaternionfc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector3fc;

/** An oriented box, projected once on the 15 axes that can separate it from an axis-aligned cube. */
final class SeparatingAxes {
    private static final int AXES = 15;

    /** For each axis: its direction, the box's centre along it, and how far the box reaches from there. */
    private static final int STRIDE = 5;

    private final double[] axes = new double[AXES * STRIDE];
    private int filled;

    SeparatingAxes(Vector3fc center, Vector3fc halfSides, Quaternionfc rotation) {
        Matrix3d edges = new Matrix3d().set(new Quaterniond(rotation).normalize());
        Vector3d cubeEdge = new Vector3d();
        Vector3d boxEdge = new Vector3d();
        for (int i = 0; i < 3; i++) {
            add(cubeEdge.zero().setComponent(i, 1), center, halfSides, edges);
            add(edges.getColumn(i, boxEdge), center, halfSides, edges);
            for (int j = 0; j < 3; j++) {
                add(edges.getColumn(j, boxEdge).cross(cubeEdge), center, halfSides, edges);
            }
        }
    }

    private void add(Vector3dc axis, Vector3fc center, Vector3fc halfSides, Matrix3dc edges) {
        axes[filled++] = axis.x();
        axes[filled++] = axis.y();
        axes[filled++] = axis.z();
        axes[filled++] = axis.dot(center.x(), center.y(), center.z());
        axes[filled++] = halfSides.x() * Math.abs(axis.dot(edges.m00(), edges.m01(), edges.m02()))
                + halfSides.y() * Math.abs(axis.dot(edges.m10(), edges.m11(), edges.m12()))
                + halfSides.z() * Math.abs(axis.dot(edges.m20(), edges.m21(), edges.m22()));
    }

    boolean overlapsCube(int x, int y, int z, int side) {
        double half = side / 2.0;
        for (int i = 0; i < axes.length; i += STRIDE) {
            double cubeCenter = axes[i] * (x + half) + axes[i + 1] * (y + half) + axes[i + 2] * (z + half);
            double cubeReach = half * (Math.abs(axes[i]) + Math.abs(axes[i + 1]) + Math.abs(axes[i + 2]));
            if (Math.abs(cubeCenter - axes[i + 3]) > cubeReach + axes[i + 4]) {
                return false;
            }
        }
        return true;
    }
}
