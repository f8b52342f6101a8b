package org.voxtouch.engine;

import org.joml.Vector3fc;
import org.voxtouch.engine.depth.BodyPart;

/**
 * A place of touch between a body and a person began or ended. Two hands on one drum are one {@linkplain ContactEvent
 * contact}, but two touches. Every begin is followed by one end with the same touch, body, person and part. An event never
 * changes, so it can be kept or handed to another thread.
 *
 * @param touch from 1; it stays while the touch slides, and is never reused
 * @param person the {@link Person#id()}
 * @param part what touched first; {@link BodyPart#UNKNOWN} if the frames carry no parts
 * @param time seconds on the world's {@linkplain World#time() clock}; for a begin, the moment of first touch
 * @param point on the avatar's skin: where it was first touched, or where it was left
 * @param normal unit length, out of the avatar
 * @param penetration metres that the body has gone on along the normal by the end of the step; 0 for an end
 * @param avatarVelocity of the skin at the point, in metres a second
 */
public record TouchEvent(
        ContactEvent.Type type,
        int touch,
        Body body,
        int person,
        BodyPart part,
        double time,
        Vector3fc point,
        Vector3fc normal,
        float penetration,
        Vector3fc avatarVelocity) {

    /** The same without the touch and the part. */
    public ContactEvent toContactEvent() {
        return new ContactEvent(type, body, person, time, point, normal, penetration, avatarVelocity);
    }

    @Override
    public String toString() {
        return toContactEvent() + ", touch " + touch + " by " + part;
    }
}
