package org.voxtouch.engine;

import org.joml.Vector3fc;
import org.voxtouch.engine.contact.SkinPoint;
import org.voxtouch.engine.depth.BodyPart;

/** One point at which a body touches the avatar now. It belongs to a {@link Contacts}, and is refilled with it. */
public final class Contact {
    final SkinPoint skin = new SkinPoint();
    Body body;

    Contact(Body body) {
        this.body = body;
    }

    public Body body() {
        return body;
    }

    /** The {@link Person#id()}. */
    public int person() {
        return skin.person;
    }

    /** On the avatar's skin. */
    public Vector3fc point() {
        return skin.point;
    }

    /** Unit length, out of the avatar. */
    public Vector3fc normal() {
        return skin.normal;
    }

    /** Metres that the body must move along the normal to be free. Negative while a contact is held across a gap. */
    public float penetration() {
        return skin.penetration;
    }

    /** Of the skin at the point, in metres a second. */
    public Vector3fc avatarVelocity() {
        return skin.velocity;
    }

    /** {@link BodyPart#UNKNOWN} if the frames carry no parts. */
    public BodyPart part() {
        return skin.part;
    }
}
