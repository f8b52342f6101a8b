package org.voxtouch.vision.surface;

import org.joml.Vector3fc;

/** What a surface was fitted as. */
public sealed interface SurfaceKind {
    /** The points x with normal · x = offset. The normal is of unit length, and on the camera's side. */
    record Plane(Vector3fc normal, float offset) implements SurfaceKind {}

    /**
     * A pillar or a pipe, or the inside of a round niche.
     *
     * @param point on the axis, about level with the middle of the surface
     * @param axis of unit length
     */
    record Cylinder(Vector3fc point, Vector3fc axis, float radius) implements SurfaceKind {}

    /**
     * A bicubic B-spline.
     *
     * @param tolerance in metres of depth: 2 cm, or more where the scan is noisier. It was fitted to hold each of its
     *     points within this, but for those of a rounded edge.
     */
    record Free(float tolerance) implements SurfaceKind {}
}
