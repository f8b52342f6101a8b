package org.voxtouch.vision.pipeline.people.segment;

import org.joml.Vector3f;

/** Connected cells that are not room, in one frame, with what is known of their past. */
final class Blob {
    /** What a blob is taken for. {@link BlobTracker} has the transitions. */
    enum State {
        /** Too little of it has a firm depth: flicker, a shadow or a picture. It is learned as room. */
        NOISE,
        /** Solid, but too small to count before it moves. It is neither avatar nor learned. */
        CANDIDATE,
        /** Avatar for now: it is large, has moved, or is near a larger one. */
        OBJECT,
        /** Avatar, however long it rests. */
        PERSON,
        /** It fills much of the view, and the two cameras' pictures of it do not match. It is neither avatar nor learned. */
        TOO_NEAR,
        /** It has rested with no sign of being a person, and becomes room at once. */
        FURNITURE;

        boolean isAvatar() {
            return this == OBJECT || this == PERSON;
        }
    }

    /** All of it that has a depth, once its holes are filled. */
    final Extent extent = new Extent();

    final Vector3f center = new Vector3f();

    /** All its cells, and those with firm evidence and a measured depth. */
    int cells;

    int firmCells;

    /** Those that the person model has sighted, and those whose pattern has lately shifted. */
    int sightedCells;

    int shiftedCells;

    /** Those with a texture that both cameras would show, were it in range; and those of them that were matched. */
    int texturedCells;

    int matchedCells;

    State state = State.NOISE;

    /** Whether it has moved by itself, and not only while someone held it. */
    boolean hasMoved;

    /** Where it has been resting, how large it was then, and for how many seconds. */
    final Vector3f restingPlace = new Vector3f();

    float restingArea;
    int restingCells;
    float restingSeconds;

    /** For how long its pattern has shifted since it last moved. */
    float stirringSeconds;

    /** Since the person model last sighted it, and since it last had a firm depth. */
    float unsightedSeconds;

    float unmeasuredSeconds;

    void clear() {
        extent.clear();
        cells = firmCells = sightedCells = shiftedCells = texturedCells = matchedCells = 0;
        state = State.NOISE;
        hasMoved = false;
        restingSeconds = stirringSeconds = unmeasuredSeconds = 0;
        unsightedSeconds = Float.POSITIVE_INFINITY;
    }

    void rest() {
        restingPlace.set(center);
        restingArea = extent.area;
        restingCells = cells;
        restingSeconds = 0;
    }

    void inherit(Blob earlier, float seconds) {
        state = earlier.state;
        stirringSeconds = earlier.stirringSeconds;
        hasMoved |= earlier.hasMoved;
        restingPlace.set(earlier.restingPlace);
        restingArea = earlier.restingArea;
        restingCells = earlier.restingCells;
        restingSeconds = earlier.restingSeconds + seconds;
        unsightedSeconds = earlier.unsightedSeconds + seconds;
        unmeasuredSeconds = earlier.unmeasuredSeconds + seconds;
    }

    /** In square metres. */
    float firmArea() {
        return extent.cells == 0 ? 0 : extent.area * firmCells / extent.cells;
    }
}
