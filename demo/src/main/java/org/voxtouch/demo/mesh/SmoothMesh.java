package org.voxtouch.demo.mesh;

import java.util.HashMap;
import java.util.Map;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/** A prop's triangles with a normal at each corner, so that curves look round and edges stay sharp. It never changes. */
public final class SmoothMesh {
    /** For each corner its place, then its normal. */
    public static final int FLOATS = 6;

    /** Faces that meet at less than 35 degrees stand for one curve: a prism of twelve sides is round, one of eight is not. */
    private static final double CREASE_COSINE = Math.cos(Math.toRadians(35));

    private final float[] vertices;

    /** From nine floats for each triangle, with {@code center} moved to the origin, and then scaled. */
    public SmoothMesh(float[] corners, Vector3fc center, float scale) {
        int count = corners.length / 3;
        vertices = new float[FLOATS * count];
        Vector3f[] faces = new Vector3f[count / 3];
        float[] angles = new float[count];
        // The corners at one place are a chain: the map has its last, and each names the one before, or -1.
        Map<Vector3f, Integer> lastAt = new HashMap<>();
        int[] before = new int[count];
        for (int i = 0; i < count; i++) {
            Vector3f place = place(corners, i);
            Vector3f ahead = place(corners, i - i % 3 + (i + 1) % 3).sub(place).normalize();
            Vector3f behind = place(corners, i - i % 3 + (i + 2) % 3).sub(place).normalize();
            angles[i] = ahead.angle(behind);
            faces[i / 3] = ahead.cross(behind).normalize();
            before[i] = lastAt.getOrDefault(place, -1);
            lastAt.put(place, i);
        }
        for (int i = 0; i < count; i++) {
            // Weighted by angle, a normal does not depend on how a cut has divided the faces around it.
            Vector3f normal = new Vector3f();
            for (int other = lastAt.getOrDefault(place(corners, i), i); other >= 0; other = before[other]) {
                float cosine = faces[i / 3].dot(faces[other / 3]);
                if (Math.abs(cosine) > CREASE_COSINE) {
                    normal.fma(Math.copySign(angles[other], cosine), faces[other / 3]);
                }
            }
            put(FLOATS * i, place(corners, i).sub(center).mul(scale));
            put(FLOATS * i + 3, normal.normalize().isFinite() ? normal : normal.set(0, 1, 0));
        }
    }

    /** Adding zero makes a negative zero the same key as a positive one. */
    private static Vector3f place(float[] corners, int corner) {
        return new Vector3f(corners[3 * corner], corners[3 * corner + 1], corners[3 * corner + 2]).add(0, 0, 0);
    }

    private void put(int at, Vector3fc vector) {
        for (int axis = 0; axis < 3; axis++) {
            vertices[at + axis] = vector.get(axis);
        }
    }

    public float[] vertices() {
        return vertices;
    }
}
