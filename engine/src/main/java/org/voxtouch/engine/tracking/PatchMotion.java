package org.voxtouch.engine.tracking;

import org.joml.Vector3f;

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
