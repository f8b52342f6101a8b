package org.voxtouch.engine.armature;

import org.joml.Vector3f;

/** One joint of an {@link Armature}, in the world's space. */
public final class Joint {
    /** Where the frame shows it. */
    public final Vector3f position = new Vector3f();

    /** Its mean since the frame before, in metres a second; zero unless {@link #hasVelocity}. */
    public final Vector3f velocity = new Vector3f();

    /** The velocity with which it is carried on until the next frame, and the one with which it was up to this. */
    public final Vector3f carry = new Vector3f();

    public final Vector3f earlierCarry = new Vector3f();

    /** The tracker's; at 0 nothing else here has a meaning. */
    public float confidence;

    public boolean hasVelocity;

    public boolean isKnown() {
        return confidence > 0;
    }
}
