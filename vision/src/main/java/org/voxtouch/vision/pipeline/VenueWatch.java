package org.voxtouch.vision.pipeline;

import org.joml.Vector2f;
import org.joml.Vector2fc;
import org.voxtouch.vision.input.Notices;
import org.voxtouch.vision.pipeline.cells.Grid;
import org.voxtouch.vision.pipeline.people.segment.People;
import org.voxtouch.vision.pipeline.read.text.Numbers;

/** Tells the user what in the venue keeps people from being found: someone too near, or a rig that shakes. */
final class VenueWatch {
    static final String STEP_BACK = "Too near: step back.";

    /** A rig that nods further blurs its pictures, and moves a player at 2 m by more than a contact's cell. */
    private static final float STEADY_DEGREES = 0.5f;

    /** The extremes of a nod are forgotten over this time. */
    private static final float MEMORY_SECONDS = 4;

    /** Someone is still said to be too near for this long, so that the message can be read. */
    private static final float STATUS_SECONDS = 0.5f;

    final SizeWatch sizes;

    private final Notices notices;

    /** The extremes of the picture's recent shifts, in radians to the right and down. */
    private final Vector2f least = new Vector2f(Float.NaN);

    private final Vector2f most = new Vector2f(Float.NaN);
    private final Vector2f turn = new Vector2f();
    private boolean hasToldOfShaking;
    private boolean hasToldOfNearness;
    private volatile float secondsSinceTooNear = Float.POSITIVE_INFINITY;

    VenueWatch(Notices notices) {
        this.notices = notices;
        sizes = new SizeWatch(notices);
    }

    /** @param seconds since the last frame */
    void watch(People people, Grid grid, float seconds) {
        secondsSinceTooNear = people.isAnyoneTooNear() ? 0 : secondsSinceTooNear + seconds;
        if (people.isAnyoneTooNear() && !hasToldOfNearness) {
            hasToldOfNearness = true;

            notices.note("Someone is too near: this rig measures from " + Numbers.format(grid.nearestMetres(), 1)
                    + " m on, and they have no avatar. Step back, or mount the cameras closer together.");
        }
        watchRig(turn.set(people.shift.right(), people.shift.down()).div(grid.camera.fx()), seconds);
    }

    /** The room may have been learned at one end of a nod, so its size is half the way between both ends. */
    private void watchRig(Vector2fc now, float seconds) {
        float forgotten = Math.min(1, seconds / MEMORY_SECONDS);
        if (least.isFinite()) {
            least.lerp(now, forgotten).min(now);
            most.lerp(now, forgotten).max(now);
        } else {
            least.set(most.set(now));
        }
        double degrees = Math.toDegrees(Math.max(most.x - least.x, most.y - least.y) / 2);
        if (degrees > STEADY_DEGREES && !hasToldOfShaking) {
            hasToldOfShaking = true;
            notices.warn("The rig shakes by more than " + Numbers.format(STEADY_DEGREES, 1)
                    + " degrees, or was knocked, so parts of the room may be taken for people. Mount it more firmly.");
        }
    }

    /** Any thread may ask. */
    boolean isAnyoneTooNear() {
        return secondsSinceTooNear <= STATUS_SECONDS;
    }
}
