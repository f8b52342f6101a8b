package org.voxtouch.vision.parts;

import org.joml.Vector3fc;
import org.voxtouch.vision.person.Sighting;

/** What was avatar, but not this person, when they were last sighted: other people, and things that are held. */
final class Outsiders {
    private static final float MAX_LIKELIHOOD = 0.1f;

    /** A point is an outsider if one was this near to its depth, in metres; a hand that passes in front is not. */
    private static final float SAME_DEPTH = 0.12f;

    private final DepthGrid then;
    private final Sighting sighting;
    private final int step;
    private final double sightedAt;

    Outsiders(DepthGrid then, Sighting sighting, int step) {
        this.then = then;
        this.sighting = sighting;
        this.step = step;
        sightedAt = then.time();
    }

    /** False for all points once the sighted frame's grid has been reused. */
    boolean contains(Vector3fc point) {
        int cell = then.time() == sightedAt ? then.cellAt(point) : -1;
        return cell >= 0
                && Math.abs(then.depth(cell) + point.z()) < SAME_DEPTH
                && sighting.likelihood(Math.round(then.pixelX(point)) / step, Math.round(then.pixelY(point)) / step)
                        < MAX_LIKELIHOOD;
    }
}
