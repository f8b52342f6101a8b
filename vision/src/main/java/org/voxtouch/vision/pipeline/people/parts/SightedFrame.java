package org.voxtouch.vision.pipeline.people.parts;

import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.voxtouch.vision.person.Sighting;

/** The frame in which a person was last sighted: it tells what the model has judged, and what has come since. */
final class SightedFrame {
    private static final float MAX_OUTSIDER_LIKELIHOOD = 0.1f;

    private final double time;
    private final DepthGrid grid;
    private final Sighting sighting;
    private final int step;

    SightedFrame(DepthGrid grid, Sighting sighting, int step) {
        this.grid = grid;
        this.sighting = sighting;
        this.step = step;
        time = grid.time();
    }

    boolean isOf(DepthGrid other) {
        return grid == other && grid.time() == time;
    }

    /** How many cells of a later frame the avatar did not have then. */
    int newCells(DepthGrid later) {
        Vector3f point = new Vector3f();
        int count = 0;
        for (int i = 0; i < later.pointCount(); i++) {
            count += wasThere(later.point(i, point)) ? 0 : 1;
        }
        return count;
    }

    /** Whether a point was avatar then, but not this person: someone else, or something held. */
    boolean isOutsider(Vector3fc point) {
        return wasThere(point)
                && sighting.likelihood(Math.round(grid.pixelX(point)) / step, Math.round(grid.pixelY(point)) / step)
                        < MAX_OUTSIDER_LIKELIHOOD;
    }

    /** Whether the avatar had this point then. False for all once the grid has been reused. */
    boolean wasThere(Vector3fc point) {
        return grid.time() == time && grid.has(point);
    }
}
