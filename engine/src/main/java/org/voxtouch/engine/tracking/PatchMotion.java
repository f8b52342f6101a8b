package org.voxtouch.engine.tracking;

import org.joml.Vector3f;
import org.joml.Vector3fc;

/** How one patch moves. */
public final class PatchMotion {
    /** The metres since the frame before that it is swept over; none unless they are certain. */
    public final Vector3f move = new Vector3f();

    /** Metres a second; none for what cannot be told from noise. */
    public final Vector3f velocity = new Vector3f();

    /** The velocity with which it is carried on until the next frame, and the one with which it was up to this. */
    public final Vector3f carry = new Vector3f();

    public final Vector3f earlierCarry = new Vector3f();

    /** From 0, where nothing is known of its motion, to 1, where the frame before shows it exactly. */
    public float confidence;

    /** The standard deviation of its place from frame to frame, in metres. */
    public float noise;

    /** The velocity as measured, and its running mean. */
    final Vector3f measured = new Vector3f();

    final Vector3f mean = new Vector3f();

    /** The variance of its own moves' noise, in square metres. */
    float jitter;

    /** Writes the velocity to go on with. What slows down is expected to go on slowing, so as not to overshoot its stop. */
    static void carry(Vector3fc velocity, Vector3fc earlierVelocity, Vector3f dest) {
        float speed = velocity.length();
        velocity.mul(speed == 0 ? 0 : Math.max(0, Math.min(1, 2 - earlierVelocity.length() / speed)), dest);
    }

    void clear() {
        jitter = noise = 0;
        move.zero();
        velocity.zero();
        carry.zero();
        earlierCarry.zero();
        measured.zero();
        mean.zero();
        confidence = 0;
    }
}
