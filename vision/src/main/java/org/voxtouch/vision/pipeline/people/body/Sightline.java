package org.voxtouch.vision.pipeline.people.body;

import org.joml.Vector3f;
import org.joml.Vector3fc;

/** Three unit directions at a point: away from the camera, and right and up in the picture. */
record Sightline(Vector3fc away, Vector3fc right, Vector3fc up) {
    static Sightline at(Vector3fc point) {
        Vector3f away = new Vector3f(point.x(), point.y(), -BodyImage.depthOf(point)).normalize();
        Vector3f right = new Vector3f(away).cross(0, 1, 0).normalize();
        return new Sightline(away, right, new Vector3f(right).cross(away));
    }

    /** The direction across the line of sight that lies along (x, y) in the picture, with y up. */
    Vector3f across(float x, float y) {
        return right.mul(x, new Vector3f()).fma(y, up).normalize();
    }

    /** How far a point is from the line, in metres. */
    float distance(Vector3fc point) {
        return (float) Math.hypot(point.dot(right), point.dot(up));
    }
}
