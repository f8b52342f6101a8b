package org.voxtouch.engine.surface;

import org.joml.Vector3f;
import org.joml.Vector3fc;

/** An axis-aligned box that grows around what is added to it. */
public final class Bounds {
    public float minX;
    public float minY;
    public float minZ;
    public float maxX;
    public float maxY;
    public float maxZ;

    public Bounds() {
        clear();
    }

    public void clear() {
        minX = minY = minZ = Float.POSITIVE_INFINITY;
        maxX = maxY = maxZ = Float.NEGATIVE_INFINITY;
    }

    /** Grows around a ball. */
    public void add(float x, float y, float z, float radius) {
        add(x - radius, y - radius, z - radius, x + radius, y + radius, z + radius);
    }

    public void add(Bounds other) {
        add(other.minX, other.minY, other.minZ, other.maxX, other.maxY, other.maxZ);
    }

    private void add(float lowX, float lowY, float lowZ, float highX, float highY, float highZ) {
        minX = Math.min(minX, lowX);
        minY = Math.min(minY, lowY);
        minZ = Math.min(minZ, lowZ);
        maxX = Math.max(maxX, highX);
        maxY = Math.max(maxY, highY);
        maxZ = Math.max(maxZ, highZ);
    }

    /** Grows to hold all that it held on its way here, if it has just moved by this much. */
    public void sweepBack(Vector3fc move) {
        add(minX - move.x(), minY - move.y(), minZ - move.z(), maxX - move.x(), maxY - move.y(), maxZ - move.z());
    }

    public float distance(Vector3fc point) {
        return Vector3f.length(
                gap(minX, maxX, point.x(), point.x()),
                gap(minY, maxY, point.y(), point.y()),
                gap(minZ, maxZ, point.z(), point.z()));
    }

    public float distance(Bounds other) {
        return Vector3f.length(
                gap(minX, maxX, other.minX, other.maxX),
                gap(minY, maxY, other.minY, other.maxY),
                gap(minZ, maxZ, other.minZ, other.maxZ));
    }

    /** The distance between the two boxes seen from above. */
    public float groundDistance(Bounds other) {
        return Vector3f.length(gap(minX, maxX, other.minX, other.maxX), 0, gap(minZ, maxZ, other.minZ, other.maxZ));
    }

    public Vector3f center(Vector3f dest) {
        return dest.set(minX + maxX, minY + maxY, minZ + maxZ).mul(0.5f);
    }

    /** Half the diagonal. */
    public float radius() {
        return Vector3f.length(maxX - minX, maxY - minY, maxZ - minZ) / 2;
    }

    private static float gap(float min, float max, float otherMin, float otherMax) {
        return otherMin > max ? otherMin - max : min > otherMax ? min - otherMax : 0;
    }
}
