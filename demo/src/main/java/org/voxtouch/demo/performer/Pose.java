package org.voxtouch.demo.performer;

import java.util.List;
import org.joml.Vector3fc;

/**
 * Where the performer's hips, hands and feet are, in the world.
 *
 * @param yaw radians turned from facing the cameras, towards +x
 * @param wrists and {@code ankles}: first the one on the -x side when facing the cameras
 */
record Pose(Vector3fc hips, float yaw, List<Vector3fc> wrists, List<Vector3fc> ankles) {}
