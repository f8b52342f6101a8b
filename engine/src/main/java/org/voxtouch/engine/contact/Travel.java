package org.voxtouch.engine.contact;

import org.joml.Quaternionf;
import org.joml.Vector3f;

/** How a shape moves during one step: in a straight line, turning evenly. Moments run from 0, its start, to 1, its end. */
public final class Travel {
    public final Vector3f from = new Vector3f();
    public final Vector3f to = new Vector3f();
    public final Quaternionf fromRotation = new Quaternionf();
    public final Quaternionf toRotation = new Quaternionf();

    /** Makes the end the start. */
    public void settle() {
        from.set(to);
        fromRotation.set(toRotation);
    }
}
