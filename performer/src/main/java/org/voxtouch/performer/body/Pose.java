package org.voxtouch.performer.body;

import java.util.List;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/**
 * Where a player's hips, arms and feet are. The hips and ankles are in the world.
 *
 * @param yaw radians turned from facing the cameras, towards +x
 * @param scale the player's size, where 1 is 1.75 m tall
 * @param arms and {@code ankles}: first the performer's own right, which is on the -x side when facing the cameras
 */
record Pose(Vector3fc hips, float yaw, float scale, List<Arm> arms, List<Vector3fc> ankles) {
    /** A point of an {@link Arm}'s space in the world. The side is -1 for the right arm and 1 for the left. */
    Vector3f toWorld(int side, Vector3fc point) {
        return new Vector3f(point).mul(side, 1, 1).mul(scale).rotateY(yaw).add(hips);
    }

    Arm arm(int side) {
        return arms.get((side + 1) / 2);
    }
}
