package org.voxtouch.vision.selfcalibration;

import org.joml.Vector3d;
import org.voxtouch.vision.camera.StereoRig;

/** The geometry of one rig, for single points. A point is in the left camera's space, with z along its axis. */
final class Triangulation {
    private final StereoRig rig;
    private final Vector3d along;

    Triangulation(StereoRig rig) {
        this.rig = rig;
        along = rig.rotation()
                .transformTranspose(rig.translation(), new Vector3d())
                .negate()
                .normalize();
    }

    /** How far a right pixel is off the row of its left one, in pixels. */
    double rowError(PointPair pair) {
        Vector3d normal = along.cross(leftRay(pair), new Vector3d()).normalize();
        return rig.left().fx() * normal.dot(rightRay(pair));
    }

    /** One over the point's z, which goes smoothly through 0 to below it for rays that part. */
    double inverseDepth(PointPair pair) {
        Vector3d right = rightRay(pair);
        Vector3d normal = along.cross(right, new Vector3d());
        return leftRay(pair).cross(right).dot(normal) / (rig.baseline() * normal.lengthSquared());
    }

    /** The point at an inverse depth on a pair's left ray. */
    Vector3d point(PointPair pair) {
        return leftRay(pair).div(Math.max(0.01, inverseDepth(pair)));
    }

    private Vector3d leftRay(PointPair pair) {
        return rig.left().unproject(pair.left().x(), pair.left().y(), new Vector3d());
    }

    private Vector3d rightRay(PointPair pair) {
        return rig.rotation()
                .transformTranspose(
                        rig.right().unproject(pair.right().x(), pair.right().y(), new Vector3d()));
    }
}
