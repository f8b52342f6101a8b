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

    public void add(Vector3fc point) {
        add(point.x(), point.y(), point.z(), 0);
    }

    /** Grows around another box, moved by an offset. */
    public void add(Bounds other, Vector3fc offset) {
        float x = offset.x();
        float y = offset.y();
        float z = offset.z();
        add(other.minX + x, other.minY + y, other.minZ + z, other.maxX + x, other.maxY + y, other.maxZ + z);
    }

    /** Plain comparisons are several times as quick as {@code Math.min}, which minds NaN and the sign of zero. */
    private void add(float lowX, float lowY, float lowZ, float highX, float highY, float highZ) {
        minX = lowX < minX ? lowX : minX;
        minY = lowY < minY ? lowY : minY;
        minZ = lowZ < minZ ? lowZ : minZ;
        maxX = highX > maxX ? highX : maxX;
        maxY = highY > maxY ? highY : maxY;
        maxZ = highZ > maxZ ? highZ : maxZ;
    }

    public Bounds set(Bounds other) {
        clear();
        add(other);
        return this;
    }

    /** Grows by a margin on every side. */
    public Bounds widen(float margin) {
        add(minX - margin, minY - margin, minZ - margin, maxX + margin, maxY + margin, maxZ + margin);
        return this;
    }

    /** Whether another box is at most {@code reach} away along every axis. */
    public boolean isWithin(Bounds other, float reach) {
        return minX - reach <= other.maxX
                && maxX + reach >= other.minX
                && minY - reach <= other.maxY
                && maxY + reach >= other.minY
                && minZ - reach <= other.maxZ
                && maxZ + reach >= other.minZ;
    }

    public boolean contains(Vector3fc point) {
        return point.x() >= minX
                && point.x() <= maxX
                && point.y() >= minY
                && point.y() <= maxY
                && point.z() >= minZ
                && point.z() <= maxZ;
    }

    /** The square of the distance to a point, without branches, as the answer is seldom the same twice running. */
    public float distanceSquared(float x, float y, float z) {
        float pastX = Math.abs(2 * x - minX - maxX) - (maxX - minX);
        float pastY = Math.abs(2 * y - minY - maxY) - (maxY - minY);
        float pastZ = Math.abs(2 * z - minZ - maxZ) - (maxZ - minZ);
        return Vector3f.lengthSquared(pastX + Math.abs(pastX), pastY + Math.abs(pastY), pastZ + Math.abs(pastZ)) / 16;
    }

    public float distance(Vector3fc point) {
        return (float) Math.sqrt(distanceSquared(point.x(), point.y(), point.z()));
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
