package org.voxtouch.vision.pipeline.room.shell;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.joml.Vector3f;
import org.voxtouch.vision.pipeline.room.fit.Groups;
import org.voxtouch.vision.pipeline.room.fit.PlaneForm;
import org.voxtouch.vision.pipeline.room.fit.Relief;

/**
 * Covers each group with squares that are as large as its form allows, and each square with a fan to all the corners that
 * are in use on its sides. So a mesh has no cracks, and its border is its group's loops.
 */
public final class Mesher {
    private static final int MIXED = -2;
    private static final int PLANE_CELLS = 64;
    private static final int CURVED_CELLS = 2;

    private record Square(int corner, int side) {}

    private final Groups groups;
    private final Relief relief;
    private final Corners corners;
    private final List<List<Square>> squares = new ArrayList<>();
    private final BitSet used = new BitSet();

    public Mesher(Faces faces, Corners corners) {
        this.corners = corners;
        groups = faces.groups;
        relief = groups.relief;
        groups.forms.forEach(form -> squares.add(new ArrayList<>()));
        IntStream.range(0, faces.next.length).forEach(edge -> used.set(faces.start(edge)));
        cover(0, 0, 2 * Integer.highestOneBit(Math.max(relief.width, relief.height)));
    }

    /** Returns the group that fills a square, if its parent may still take it whole. */
    private int cover(int x, int y, int side) {
        if (x >= relief.width || y >= relief.height) {
            return Groups.NONE;
        }
        if (side == 1) {
            return groups.labels[y * relief.width + x];
        }
        int half = side / 2;
        int[] parts = {
            cover(x, y, half), cover(x + half, y, half), cover(x, y + half, half), cover(x + half, y + half, half)
        };
        if (parts[0] >= 0
                && parts[0] == parts[1]
                && parts[0] == parts[2]
                && parts[0] == parts[3]
                && side <= (groups.forms.get(parts[0]) instanceof PlaneForm ? PLANE_CELLS : CURVED_CELLS)) {
            return parts[0];
        }
        for (int i = 0; i < 4; i++) {
            if (parts[i] >= 0) {
                int corner = (y + i / 2 * half) * relief.width + x + i % 2 * half;
                squares.get(parts[i]).add(new Square(corner, half));
                for (int j = 0; j < 4; j++) {
                    used.set(corner + half * (j / 2 * relief.width + j % 2));
                }
            }
        }
        return MIXED;
    }

    public TriangleMesh mesh(int group) {
        Map<Integer, Integer> numbers = new LinkedHashMap<>();
        IntStream.Builder triangles = IntStream.builder();
        IntConsumer add = corner -> triangles.add(numbers.computeIfAbsent(corner, unused -> numbers.size()));
        for (Square square : squares.get(group)) {
            int[] rim = rim(square);
            boolean isBare = rim.length == 4;
            int hub = isBare ? rim[0] : square.corner + square.side / 2 * (relief.width + 1);
            for (int i = isBare ? 1 : 0; i < (isBare ? 3 : rim.length); i++) {
                add.accept(hub);
                add.accept(rim[i]);
                add.accept(rim[(i + 1) % rim.length]);
            }
        }
        float[] xyz = new float[3 * numbers.size()];
        numbers.forEach((corner, number) -> {
            Vector3f point = corners.point(corner, group);
            xyz[3 * number] = point.x;
            xyz[3 * number + 1] = point.y;
            xyz[3 * number + 2] = point.z;
        });
        return new TriangleMesh(xyz, triangles.build().toArray());
    }

    /** Anticlockwise as the camera sees it. */
    private int[] rim(Square square) {
        int[] rim = new int[4 * square.side];
        int count = 0;
        for (int i = 0, corner = square.corner; i < rim.length; i++) {
            if (used.get(corner)) {
                rim[count++] = corner;
            }
            corner += relief.steps[(i / square.side + 1) % 4];
        }
        return Arrays.copyOf(rim, count);
    }
}
