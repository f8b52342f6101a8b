package org.voxtouch.engine.surface;

import org.joml.Matrix4f;
import org.joml.Matrix4fc;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.voxtouch.engine.depth.Intrinsics;
import org.voxtouch.engine.space.CameraPose;

/** The camera of one frame: takes pixels to the world and back. */
public final class Projection {
    private final Matrix4f toWorld = new Matrix4f();
    private final Matrix4f toCamera = new Matrix4f();

    /** From the world to (u, v, 1) times the depth. */
    private final Matrix4f toImage = new Matrix4f();

    private Intrinsics intrinsics = new Intrinsics(1, 1, 1, 1, 0, 0);
    private CameraPose pose = CameraPose.ORIGIN;

    void set(Intrinsics intrinsics, CameraPose pose) {
        this.intrinsics = intrinsics;
        this.pose = pose;
        pose.toWorld(toWorld).invertAffine(toCamera);
        toImage.set(
                        intrinsics.fx(),
                        0,
                        0,
                        0,
                        0,
                        -intrinsics.fy(),
                        0,
                        0,
                        -intrinsics.cx(),
                        -intrinsics.cy(),
                        -1,
                        0,
                        0,
                        0,
                        0,
                        1)
                .mul(toCamera);
    }

    public Intrinsics intrinsics() {
        return intrinsics;
    }

    public CameraPose pose() {
        return pose;
    }

    public Vector3fc eye() {
        return pose.position();
    }

    public Vector3f toWorld(float u, float v, float depth, Vector3f dest) {
        return toWorld.transformPosition(intrinsics.unproject(u, v, depth, dest));
    }

    /** Writes the step from the eye, in the world, to what a pixel sees at a depth of one metre. */
    Vector3f sightLine(float u, float v, Vector3f dest) {
        return toWorld.transformDirection(intrinsics.unproject(u, v, 1, dest));
    }

    Matrix4fc toWorld() {
        return toWorld;
    }

    /** Moves a point, in place, to where another camera's pose puts what this one sees there. */
    public Vector3f asPlacedBy(Projection other, Vector3f point) {
        return other.toWorld.transformPosition(toCamera.transformPosition(point));
    }

    /** Turns a direction from the camera's own space into the world's, in place. */
    public Vector3f turnToWorld(Vector3f direction) {
        return toWorld.transformDirection(direction);
    }

    /** Writes (u, v, depth) into {@code dest}. Behind the camera the depth is negative and the pixel meaningless. */
    public Vector3f toPixel(Vector3fc point, Vector3f dest) {
        toImage.transformPosition(point, dest);
        float inverse = 1 / dest.z;
        return dest.set(dest.x * inverse, dest.y * inverse, dest.z);
    }

    /** How wide a pixel is at a depth, in metres. */
    public float pixelSize(float depth) {
        return depth / intrinsics.fx();
    }

    float coarsestPixelSize(float depth) {
        return depth / Math.min(intrinsics.fx(), intrinsics.fy());
    }

    float pixelArea(float depth) {
        return depth * depth / (intrinsics.fx() * intrinsics.fy());
    }

    /** Whether a ball lies wholly inside the field of view. */
    public boolean sees(Vector3fc center, float radius, Vector3f scratch) {
        if (!seesAcross(center, radius, scratch)) {
            return false;
        }
        Vector3f point = toCamera.transformPosition(center, scratch);
        float depth = -point.z;
        return clears(point.y, depth, intrinsics.cy() / intrinsics.fy(), radius)
                && clears(-point.y, depth, (intrinsics.height() - intrinsics.cy()) / intrinsics.fy(), radius);
    }

    /** Whether a point is at least a margin inside the left and right sides of the field of view. */
    public boolean seesAcross(Vector3fc center, float margin, Vector3f scratch) {
        Vector3f point = toCamera.transformPosition(center, scratch);
        return clears(point.x, -point.z, (intrinsics.width() - intrinsics.cx()) / intrinsics.fx(), margin)
                && clears(-point.x, -point.z, intrinsics.cx() / intrinsics.fx(), margin);
    }

    private static boolean clears(float aside, float depth, float edgeSlope, float radius) {
        return edgeSlope * depth - aside >= radius * Math.sqrt(1 + edgeSlope * edgeSlope);
    }
}
