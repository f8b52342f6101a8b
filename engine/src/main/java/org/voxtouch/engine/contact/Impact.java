package org.voxtouch.engine.contact;

import org.joml.Vector3f;
import org.voxtouch.engine.surface.Surfel;

/** The first touch of a sweep, while it is searched for and once it is found. */
public final class Impact {
    public static final float NEVER = Float.POSITIVE_INFINITY;

    /** From 0 to 1, or {@link #NEVER}. */
    public float moment = NEVER;

    Surfel rod = new Surfel();

    /** On the axis of the rod that is touched, in the world at that moment. */
    final Vector3f point = new Vector3f();

    public Impact clear() {
        moment = NEVER;
        return this;
    }

    /** The index of the patch that is touched. */
    public int patch() {
        return rod.patch;
    }

    public boolean isFound() {
        return moment != NEVER;
    }
}
