package org.voxtouch.engine.tracking;

import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;
import org.voxtouch.engine.armature.Armature;
import org.voxtouch.engine.armature.Joint;
import org.voxtouch.engine.skeleton.BodyJoint;
import org.voxtouch.engine.surface.Surface;

/** Completes the motion of a frame's joints: the velocities that the tracker left out, and how each is carried on. */
final class JointMotion {
    /** In metres a second. A tracked joint at rest trembles by 5 mm in a frame of 30 a second, which is this fast. */
    private static final float TREMBLE = 0.15f;

    /** In metres a second: no hand is this fast, so the tracker has changed its mind. */
    private static final float LEAP = 25;

    private static final BodyJoint[] JOINTS = BodyJoint.values();

    private final Vector3f point = new Vector3f();

    /** @param seconds since {@code before}; NaN if {@code now} does not continue it */
    void complete(Surface now, Surface before, float seconds) {
        boolean paused = now.repeats(before);
        for (int i = 0; i < now.armatures.size(); i++) {
            Armature armature = now.armatures.get(i);
            Armature earlier = Float.isNaN(seconds) ? null : withKey(before, armature.key());
            for (BodyJoint name : JOINTS) {
                Joint joint = armature.joint(name);
                Joint origin = earlier != null && earlier.joint(name).isKnown() ? earlier.joint(name) : null;
                if (joint.hasVelocity && paused) {
                    joint.velocity.zero();
                } else if (joint.hasVelocity && !Float.isNaN(seconds)) {
                    addCameraMotion(joint, now, before, seconds);
                } else if (joint.isKnown() && origin != null) {
                    derive(joint, origin, seconds);
                }
                carryOn(joint, origin);
            }
        }
    }

    private static @Nullable Armature withKey(Surface surface, int key) {
        for (int i = 0; i < surface.armatures.size(); i++) {
            if (surface.armatures.get(i).key() == key) {
                return surface.armatures.get(i);
            }
        }
        return null;
    }

    /** A tracker's velocity is against the camera, and moving that moves the avatar. */
    private void addCameraMotion(Joint joint, Surface now, Surface before, float seconds) {
        if (!now.camera.pose().equals(before.camera.pose())) {
            now.camera.asPlacedBy(before.camera, point.set(joint.position));
            joint.velocity.fma(-1 / seconds, point.sub(joint.position));
        }
    }

    private static void derive(Joint joint, Joint origin, float seconds) {
        float speed =
                joint.position.sub(origin.position, joint.velocity).div(seconds).length();
        joint.hasVelocity = speed < LEAP;
        if (speed < TREMBLE || !joint.hasVelocity) {
            joint.velocity.zero();
        }
    }

    private static void carryOn(Joint joint, @Nullable Joint origin) {
        if (origin == null) {
            joint.carry.set(joint.velocity);
            joint.earlierCarry.zero();
        } else {
            PatchMotion.carry(joint.velocity, origin.velocity, joint.carry);
            joint.earlierCarry.set(origin.carry);
        }
    }
}
