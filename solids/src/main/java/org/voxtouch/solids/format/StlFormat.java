package org.voxtouch.solids.format;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.joml.Vector3f;
import org.voxtouch.engine.octree.Morton;
import org.voxtouch.solids.geometry.Triangles;
import org.voxtouch.solids.linear.BasisVectors;
import org.voxtouch.solids.linear.LinearOctree;

/**
 * Writes the outer faces of a solid's cells as a binary STL.
 *
 * <p>Where two cells touch only along an edge, four faces would share it, and slicers call that not watertight. So each of
 * the two gets an edge of its own there, bent a little towards its inside.
 */
public final class StlFormat {
    private static final float BEND = 0.05f;

    /** A face's corners, anticlockwise from outside, along the two other axes. */
    private static final int[][] CORNERS = {{0, 0}, {1, 0}, {1, 1}, {0, 1}};

    private interface Sink {
        void triangle(Vector3f a, Vector3f b, Vector3f c) throws IOException;
    }

    private final LinearOctree cells;
    private final Sink sink;

    private StlFormat(LinearOctree cells, Sink sink) {
        this.cells = cells;
        this.sink = sink;
    }

    /** The header holds the count, so the faces are gone through twice. */
    public static void write(LinearOctree cells, BasisVectors basis, OutputStream out) throws IOException {
        int[] count = new int[1];
        new StlFormat(cells, (a, b, c) -> count[0]++).run();
        writeHeader(count[0], out);
        ByteBuffer record = ByteBuffer.allocate(50).order(ByteOrder.LITTLE_ENDIAN);
        boolean mirrored = basis.cellVolume() < 0;
        new StlFormat(cells, (a, b, c) -> {
                    Vector3f[] points = Stream.of(a, mirrored ? c : b, mirrored ? b : c)
                            .map(cell -> basis.point(cell.x, cell.y, cell.z, new Vector3f()))
                            .toArray(Vector3f[]::new);
                    Vector3f normal = new Vector3f(points[1])
                            .sub(points[0])
                            .normalize()
                            .cross(new Vector3f(points[2]).sub(points[0]).normalize())
                            .normalize();
                    writeTriangle(normal, points, record, out);
                })
                .run();
    }

    /** Writes a mesh's own triangles. */
    public static void write(Triangles mesh, OutputStream out) throws IOException {
        writeHeader(mesh.count(), out);
        ByteBuffer record = ByteBuffer.allocate(50).order(ByteOrder.LITTLE_ENDIAN);
        Vector3f[] points = {new Vector3f(), new Vector3f(), new Vector3f()};
        for (int triangle = 0; triangle < mesh.count(); triangle++) {
            for (int k = 0; k < 3; k++) {
                points[k].set(mesh.corner(triangle, k, new Vector3d()));
            }
            Vector3f normal = new Vector3f().set(mesh.normal(triangle).normalize());
            writeTriangle(normal.isFinite() ? normal : normal.zero(), points, record, out);
        }
    }

    private static void writeHeader(int triangles, OutputStream out) throws IOException {
        out.write(ByteBuffer.allocate(84)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put("Voxtouch solid".getBytes(StandardCharsets.US_ASCII))
                .putInt(80, triangles)
                .array());
    }

    private static void writeTriangle(Vector3f normal, Vector3f[] points, ByteBuffer record, OutputStream out)
            throws IOException {
        record.clear();
        for (Vector3f vector : List.of(normal, points[0], points[1], points[2])) {
            record.putFloat(vector.x).putFloat(vector.y).putFloat(vector.z);
        }
        out.write(record.array(), record.arrayOffset(), record.capacity());
    }

    private void run() throws IOException {
        for (int node = 0; node < cells.size(); node++) {
            int side = 1 << cells.height(node);
            int[] first = {Morton.x(cells.start(node)), Morton.y(cells.start(node)), Morton.z(cells.start(node))};
            for (int face = 0; face < 6; face++) {
                int axis = face / 2;
                int sign = 2 * (face % 2) - 1;
                for (int i = 0; i < side * side; i++) {
                    int[] cell = first.clone();
                    cell[axis] += sign > 0 ? side - 1 : 0;
                    cell[(axis + 1) % 3] += i % side;
                    cell[(axis + 2) % 3] += i / side;
                    if (!isFull(cell, axis, sign, 0, 0)) {
                        face(cell, axis, sign);
                    }
                }
            }
        }
    }

    /** Of the cell that lies some steps away along an axis and along the two after it. */
    private boolean isFull(int[] cell, int axis, int along, int first, int second) {
        int[] other = cell.clone();
        other[axis] += along;
        other[(axis + 1) % 3] += first;
        other[(axis + 2) % 3] += second;
        return cells.nodeAt(other[0], other[1], other[2]) >= 0;
    }

    private void face(int[] cell, int axis, int sign) throws IOException {
        List<Vector3f> ring = new ArrayList<>();
        float level = sign > 0 ? 1 : 0;
        for (int k = 0; k < 4; k++) {
            int[] from = CORNERS[Math.floorMod(sign * k, 4)];
            int[] to = CORNERS[Math.floorMod(sign * (k + 1), 4)];
            ring.add(point(cell, axis, level, from[0], from[1]));
            int first = from[0] + to[0] - 1;
            int second = from[1] + to[1] - 1;
            if (isFull(cell, axis, sign, first, second) && !isFull(cell, axis, 0, first, second)) {
                ring.add(point(cell, axis, inset(sign), inset(first), inset(second)));
            }
        }
        if (ring.size() == 4) {
            sink.triangle(ring.get(0), ring.get(1), ring.get(2));
            sink.triangle(ring.get(0), ring.get(2), ring.get(3));
            return;
        }
        for (int k = 0; k < ring.size(); k++) {
            sink.triangle(point(cell, axis, level, 0.5f, 0.5f), ring.get(k), ring.get((k + 1) % ring.size()));
        }
    }

    /** Just inside the lower side of a cell, its middle, or just inside its upper side. */
    private static float inset(int side) {
        return 0.5f + side * (0.5f - BEND);
    }

    private static Vector3f point(int[] cell, int axis, float along, float first, float second) {
        return new Vector3f()
                .setComponent(axis, along)
                .setComponent((axis + 1) % 3, first)
                .setComponent((axis + 2) % 3, second)
                .add(cell[0], cell[1], cell[2]);
    }
}
