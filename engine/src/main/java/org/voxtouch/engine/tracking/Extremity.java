package org.voxtouch.engine.tracking;

import org.joml.Vector3f;
import org.voxtouch.engine.depth.BodyPart;

/** The free end of a limb in one frame: mostly a hand, else a foot, the head or something held. */
final class Extremity {
    /** The middle of its last hand's length. */
    final Vector3f center = new Vector3f();

    /** A point of its skin near the very end. */
    final Vector3f tip = new Vector3f();

    /** The unit direction in which the limb points; none for a hand whose arm does not show. */
    final Vector3f axis = new Vector3f();

    /** How far it has moved since the frame before; none if that is not known. */
    final Vector3f move = new Vector3f();

    /** The sum of its latest moves in one direction, the older ones fading. */
    final Vector3f stroke = new Vector3f();

    /** Of the last hand's length, in square metres. */
    float area;

    /** The index of the patch at its tip. */
    int patch;

    /** Which hand it is, if it was found by its label. */
    BodyPart part = BodyPart.UNKNOWN;

    /** The frames in a row in which it has been found again. */
    int age;

    /** The variance of the noise in its moves, in square metres. */
    float jitter;

    boolean isAimed() {
        return axis.lengthSquared() > 0;
    }

    Extremity start(int tipPatch, BodyPart label) {
        patch = tipPatch;
        part = label;
        center.zero();
        axis.zero();
        move.zero();
        stroke.zero();
        area = jitter = 0;
        age = 0;
        return this;
    }
}
