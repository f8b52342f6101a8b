package org.voxtouch.engine.tracking;

import org.joml.Vector3f;

/** The least-squares problem of finding a vector from its components along many directions. */
final class NormalEquations {
    private float xx;
    private float xy;
    private float xz;
    private float yy;
    private float yz;
    private float zz;
    private float x;
    private float y;
    private float z;

    NormalEquations clear() {
        xx = xy = xz = yy = yz = zz = x = y = z = 0;
        return this;
    }

    /** Says that the vector has this component along a unit direction. */
    void add(Vector3f direction, float component, float weight) {
        float wx = weight * direction.x;
        float wy = weight * direction.y;
        float wz = weight * direction.z;
        xx += wx * direction.x;
        xy += wx * direction.y;
        xz += wx * direction.z;
        yy += wy * direction.y;
        yz += wy * direction.z;
        zz += wz * direction.z;
        x += wx * component;
        y += wy * component;
        z += wz * component;
    }

    /** Adds the equations of another vector, which this one exceeds by {@code offset}. */
    void add(NormalEquations other, Vector3f offset, float weight) {
        xx += weight * other.xx;
        xy += weight * other.xy;
        xz += weight * other.xz;
        yy += weight * other.yy;
        yz += weight * other.yz;
        zz += weight * other.zz;
        x += weight * (other.x + other.xx * offset.x + other.xy * offset.y + other.xz * offset.z);
        y += weight * (other.y + other.xy * offset.x + other.yy * offset.y + other.yz * offset.z);
        z += weight * (other.z + other.xz * offset.x + other.yz * offset.y + other.zz * offset.z);
    }

    /** Solves by Cramer's rule. The guess, with its positive weight, decides what the equations say nothing of. */
    Vector3f solve(Vector3f guess, float weight, Vector3f dest) {
        float a = xx + weight;
        float b = yy + weight;
        float c = zz + weight;
        float u = x + weight * guess.x;
        float v = y + weight * guess.y;
        float w = z + weight * guess.z;
        float m00 = b * c - yz * yz;
        float m01 = xz * yz - xy * c;
        float m02 = xy * yz - xz * b;
        float m11 = a * c - xz * xz;
        float m12 = xy * xz - a * yz;
        float m22 = a * b - xy * xy;
        return dest.set(m00 * u + m01 * v + m02 * w, m01 * u + m11 * v + m12 * w, m02 * u + m12 * v + m22 * w)
                .div(a * m00 + xy * m01 + xz * m02);
    }
}
