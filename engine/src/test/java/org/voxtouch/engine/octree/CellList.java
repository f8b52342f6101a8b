package org.voxtouch.engine.octree;

import java.util.HashSet;
import java.util.Set;
import org.joml.Matrix3d;
import org.joml.Quaternionfc;
import org.joml.Vector3d;
import org.joml.Vector3fc;

/** The slow twin of the octree: a list of occupied cells, each tested in turn. */
final class CellList {
    private final Set<Vector3d> corners = new HashSet<>();
    private final double cell;

    CellList(Vector3fc center, float size, int depth, float[] xyz) {
        cell = (double) size / (1 << depth);
        Vector3d min = new Vector3d(center).sub(size / 2.0, size / 2.0, size / 2.0);
        for (int i = 0; i < xyz.length; i += 3) {
            Vector3d offset = new Vector3d(xyz[i], xyz[i + 1], xyz[i + 2]).sub(min);
            if (offset.x >= 0
                    && offset.y >= 0
                    && offset.z >= 0
                    && offset.x < size
                    && offset.y < size
                    && offset.z < size) {
                corners.add(offset.div(cell).floor().mul(cell).add(min).add(0.0, 0.0, 0.0));
            }
        }
    }

    Set<Vector3d> corners() {
        return corners;
    }

    boolean overlapsSphere(Vector3fc center, double radius) {
        Vector3d point = new Vector3d(center);
        return corners.stream()
                .anyMatch(low -> new Vector3d(point).max(low).min(high(low)).distanceSquared(point) <= radius * radius);
    }

    boolean overlapsBox(Vector3fc min, Vector3fc max) {
        return corners.stream()
                .anyMatch(low -> low.x <= max.x()
                        && low.y <= max.y()
                        && low.z <= max.z()
                        && low.x + cell >= min.x()
                        && low.y + cell >= min.y()
                        && low.z + cell >= min.z());
    }

    boolean overlapsOrientedBox(Vector3fc center, Vector3fc sides, Quaternionfc rotation) {
        Matrix3d m = new Matrix3d().set(rotation);
        double h = cell / 2;
        return corners.stream()
                .anyMatch(low -> org.joml.Intersectiond.testObOb(
                        low.x + h,
                        low.y + h,
                        low.z + h,
                        1,
                        0,
                        0,
                        0,
                        1,
                        0,
                        0,
                        0,
                        1,
                        h,
                        h,
                        h,
                        center.x(),
                        center.y(),
                        center.z(),
                        m.m00,
                        m.m01,
                        m.m02,
                        m.m10,
                        m.m11,
                        m.m12,
                        m.m20,
                        m.m21,
                        m.m22,
                        sides.x() / 2.0,
                        sides.y() / 2.0,
                        sides.z() / 2.0));
    }

    private Vector3d high(Vector3d low) {
        return new Vector3d(low).add(cell, cell, cell);
    }
}
