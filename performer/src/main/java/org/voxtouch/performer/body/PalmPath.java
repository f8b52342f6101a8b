package org.voxtouch.performer.body;

import java.util.List;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/** The way of a palm from stop to stop, easing in and out of each. The keys are in order of time. */
record PalmPath(List<Waypoint> keys) {
    /** Where a palm stops, so many seconds into a round. */
    record Waypoint(float seconds, Vector3fc place) {}

    Vector3f at(float seconds) {
        int next = 1;
        while (next < keys.size() - 1 && keys.get(next).seconds < seconds) {
            next++;
        }
        Waypoint from = keys.get(next - 1);
        Waypoint to = keys.get(next);
        float share = Gestures.ease((seconds - from.seconds) / (to.seconds - from.seconds));
        return from.place.lerp(to.place, share, new Vector3f());
    }
}
