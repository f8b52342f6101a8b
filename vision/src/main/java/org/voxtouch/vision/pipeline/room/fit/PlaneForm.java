package org.voxtouch.vision.pipeline.room.fit;

import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.voxtouch.engine.depth.Intrinsics;

/** A plane, whose nearness is linear on the grid. */
public record PlaneForm(double perX, double perY, double atOrigin) implements Form {
    /** Of the points x with normal · x = offset. */
    static PlaneForm of(Vector3dc normal, double offset, Intrinsics camera) {
        double perX = normal.x() / (offset * camera.fx());
        double perY = -normal.y() / (offset * camera.fy());
        return new PlaneForm(perX, perY, -normal.z() / offset - perX * camera.cx() - perY * camera.cy());
    }

    @Override
    public double nearness(double x, double y) {
        return perX * x + perY * y + atOrigin;
    }

    /** Of unit length, towards the camera. */
    public Vector3d normal(Intrinsics camera) {
        return pole(camera).normalize().negate();
    }

    /** From the camera, in metres. */
    public double distance(Intrinsics camera) {
        return 1 / pole(camera).length();
    }

    /** The vector whose product with every point of the plane is 1. */
    private Vector3d pole(Intrinsics camera) {
        return new Vector3d(perX * camera.fx(), -perY * camera.fy(), -nearness(camera.cx(), camera.cy()));
    }

    double degreesTo(PlaneForm other, Intrinsics camera) {
        return Math.toDegrees(pole(camera).angle(other.pole(camera)));
    }

    /** How much of it one cell shows, in square metres. */
    public double cellArea(double x, double y, Intrinsics camera) {
        double near = nearness(x, y);
        return near <= 0 ? 0 : 1 / (distance(camera) * near * near * near * camera.fx() * camera.fy());
    }
}
