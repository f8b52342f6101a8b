package org.voxtouch.solids.geometry;

import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Akenine-Möller's test of triangles against one box: they overlap unless one of thirteen axes separates them. */
final class TriangleBox {
    private final Triangles mesh;
    private final Vector3d center;
    private final Vector3d half;
    private final Vector3d[] corners = {new Vector3d(), new Vector3d(), new Vector3d()};
    private final Vector3d edge = new Vector3d();
    private final Vector3d other = new Vector3d();

    TriangleBox(Triangles mesh, Vector3dc low, Vector3dc high, double slack) {
        this.mesh = mesh;
        center = low.lerp(high, 0.5, new Vector3d());
        half = high.sub(center, new Vector3d()).add(slack, slack, slack);
    }

    boolean overlaps(int triangle) {
        for (int i = 0; i < 3; i++) {
            mesh.corner(triangle, i, corners[i]).sub(center);
        }
        if (separates(1, 0, 0) || separates(0, 1, 0) || separates(0, 0, 1)) {
            return false;
        }
        for (int i = 0; i < 3; i++) {
            corners[(i + 1) % 3].sub(corners[i], edge);
            if (separates(0, -edge.z, edge.y) || separates(edge.z, 0, -edge.x) || separates(-edge.y, edge.x, 0)) {
                return false;
            }
        }
        edge.cross(corners[1].sub(corners[0], other));
        return !separates(edge.x, edge.y, edge.z);
    }

    private boolean separates(double x, double y, double z) {
        double reach = half.dot(Math.abs(x), Math.abs(y), Math.abs(z));
        double a = corners[0].dot(x, y, z);
        double b = corners[1].dot(x, y, z);
        double c = corners[2].dot(x, y, z);
        return (a > reach && b > reach && c > reach) || (a < -reach && b < -reach && c < -reach);
    }
}
