package org.voxtouch.engine.contact;

import org.joml.Vector3f;
import org.voxtouch.engine.depth.BodyPart;

/** A point on the avatar's skin, as a test found it. */
public final class SkinPoint {
    public final Vector3f point = new Vector3f();

    /** Unit length, out of the avatar. */
    public final Vector3f normal = new Vector3f();

    public final Vector3f velocity = new Vector3f();

    /** How far the probe must move along the normal to be free; negative across a gap. */
    public float penetration;

    public int person;
    public BodyPart part = BodyPart.UNKNOWN;

    public SkinPoint set(SkinPoint other) {
        point.set(other.point);
        normal.set(other.normal);
        velocity.set(other.velocity);
        penetration = other.penetration;
        person = other.person;
        part = other.part;
        return this;
    }
}
