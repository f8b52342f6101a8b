package org.voxtouch.engine;

import org.joml.Vector3fc;
import org.voxtouch.engine.contact.SkinPoint;
import org.voxtouch.engine.depth.BodyPart;

/** The answer to a cast or a search for the nearest point. You own it; the next query that you pass it to refills it. */
public final class Hit {
    final SkinPoint skin = new SkinPoint();
    float distance;

    public Hit() {}

    /** On the avatar's skin. */
    public Vector3fc point() {
        return skin.point;
    }

    /** Unit length, out of the avatar. */
    public Vector3fc normal() {
        return skin.normal;
    }

    /** Metres travelled by a cast, or to the nearest point; 0 from inside the avatar. */
    public float distance() {
        return distance;
    }

    /** Of the skin at the point, in metres a second. */
    public Vector3fc avatarVelocity() {
        return skin.velocity;
    }

    /** The {@link Person#id()}. */
    public int person() {
        return skin.person;
    }

    /** {@link BodyPart#UNKNOWN} if the frames carry no parts. */
    public BodyPart part() {
        return skin.part;
    }
}
