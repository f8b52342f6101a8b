package org.voxtouch.engine;

import org.joml.Vector3fc;

/**
 * A body that someone holds began or ceased to touch another body. Every begin is followed by one end with the same bodies
 * and person. When both bodies are held, each has its own events. An event never changes.
 *
 * @param body the one that is {@linkplain Body#attachTo attached}
 * @param person its holder's {@link Person#id()}
 * @param time seconds on the world's {@linkplain World#time() clock}; for a begin, the moment of first touch
 * @param point on the surface of {@code body}: where it first touched. An end repeats its begin's, as it does the next two
 * @param normal unit length, out of {@code body}
 * @param velocity of the surface of {@code body} at the point, in metres a second
 */
public record StrikeEvent(
        ContactEvent.Type type,
        Body body,
        Body other,
        int person,
        double time,
        Vector3fc point,
        Vector3fc normal,
        Vector3fc velocity) {}
