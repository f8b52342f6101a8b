package org.voxtouch.vision.pipeline.people.segment;

import org.joml.Vector3f;

/** Connected cells that are not room, in one frame, with what is known of their past. */
final class Blob {
    /** All of it, once its holes are filled. */
    final Extent extent = new Extent();

    final Vector3f center = new Vector3f();

    /** Its cells with firm evidence and a measured depth, and those that the model takes for a person. */
    int firmCells;

    int sightedCells;

    /** Those whose depth {@linkplain Room#mayFlicker may flicker}. They are not counted in a whole body. */
    int doubtfulCells;

    /** Those whose pattern has lately shifted. */
    int shiftedCells;

    /** Whether some of it has just been found to move, though it was learned as room. */
    boolean isReleased;

    /** Whether it is avatar. */
    boolean isAccepted;

    /** Whether it has been known for a person on the move. Those may stand still for as long as they like. */
    boolean wasPerson;

    /** Whether it has moved by itself, and not only while someone held it. */
    boolean hasMoved;

    /** Where it has been resting, how large it was then, and for how many seconds. */
    final Vector3f restingPlace = new Vector3f();

    float restingArea;
    float restingSeconds;
    float unsightedSeconds;

    /** For how long it has had next to no firm depth. */
    float unmeasuredSeconds;

    /** For how long its pattern has shifted while it stayed in its place, as only something alive does. */
    float stirringSeconds;

    /** In how many scenes it has had firm depth. */
    int measuredScenes;

    /** The index of the blob that it mostly was in the frame before, or -1. */
    int parent;

    void clear() {
        extent.clear();
        measuredScenes = firmCells = doubtfulCells = sightedCells = shiftedCells = 0;
        isReleased = isAccepted = wasPerson = hasMoved = false;
        restingSeconds = unmeasuredSeconds = stirringSeconds = 0;
        unsightedSeconds = Float.POSITIVE_INFINITY;
        parent = -1;
    }

    void rest() {
        restingPlace.set(center);
        restingArea = extent.area;
        restingSeconds = 0;
    }

    void inherit(Blob earlier, float seconds) {
        isAccepted = earlier.isAccepted;
        wasPerson = earlier.wasPerson;
        hasMoved = earlier.hasMoved;
        stirringSeconds = earlier.stirringSeconds;
        measuredScenes = earlier.measuredScenes;
        restingPlace.set(earlier.restingPlace);
        restingArea = earlier.restingArea;
        restingSeconds = earlier.restingSeconds + seconds;
        unsightedSeconds = earlier.unsightedSeconds + seconds;
        unmeasuredSeconds = earlier.unmeasuredSeconds + seconds;
    }

    float firmArea() {
        return extent.area * firmCells / extent.cells;
    }
}
