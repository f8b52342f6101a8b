package org.voxtouch.engine;

import java.util.Locale;
import org.joml.Vector3fc;

/**
 * A body began or ceased to touch a person. Every begin is followed by one end with the same body and person. An event
 * never changes, so it can be kept or handed to another thread.
 *
 * @param person the {@link Person#id()}
 * @param time seconds on the world's {@linkplain World#time() clock}; for a begin, the moment of first touch
 * @param point on the avatar's skin: where it was first touched, or where it was left
 * @param normal unit length, out of the avatar
 * @param penetration metres that the body has gone on along the normal by the end of the step; 0 for an end
 * @param avatarVelocity of the skin at the point, in metres a second
 */
public record ContactEvent(
        Type type,
        Body body,
        int person,
        double time,
        Vector3fc point,
        Vector3fc normal,
        float penetration,
        Vector3fc avatarVelocity) {
    /** Whether the touch starts or stops. */
    public enum Type {
        BEGIN,
        END
    }

    @Override
    public String toString() {
        return String.format(
                Locale.ROOT,
                "%.3f s: %s, %s and person %d at (%.3f, %.3f, %.3f), avatar at %.1f m/s",
                time,
                type,
                body,
                person,
                point.x(),
                point.y(),
                point.z(),
                avatarVelocity.length());
    }
}
