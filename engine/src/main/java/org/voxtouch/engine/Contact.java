package org.voxtouch.engine;

import org.joml.Vector3fc;
import org.voxtouch.engine.contact.Touch;

/** One point at which a body touches the avatar now. It belongs to a {@link Contacts}, and is refilled with it. */
public final class Contact {
    final Touch touch = new Touch();
    Body body;

    Contact(Body body) {
        this.body = body;
    }

    public Body body() {
        return body;
    }

    /** The {@link Person#id()}. */
    public int person() {
        return touch.person;
    }

    /** On the avatar's skin. */
    public Vector3fc point() {
        return touch.point;
    }

    /** Unit length, out of the avatar. */
    public Vector3fc normal() {
        return touch.normal;
    }

    /** Metres that the body must move along the normal to be free. Negative while a contact is held across a gap. */
    public float penetration() {
        return touch.penetration;
    }

    /** Of the skin at the point, in metres a second. */
    public Vector3fc avatarVelocity() {
        return touch.velocity;
    }
}
