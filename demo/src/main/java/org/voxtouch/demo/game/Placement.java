package org.voxtouch.demo.game;

import org.joml.Quaternionf;
import org.joml.Quaternionfc;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.voxtouch.engine.space.Volume;
import org.voxtouch.vision.room.Floor;
import org.voxtouch.vision.room.Layout;

/**
 * The space around the person, so that a scene is written once for every source. Its x runs to the right, y up from the
 * floor and z towards the camera, from the spot where the person stands. Its unit is a metre for a whole body, and less
 * where the cameras see only a hand.
 */
public final class Placement {
    /** Where the middle of a person's motion is above the floor. */
    private static final float FOCUS_HEIGHT = 1.1f;

    /** A larger volume is the whole view, and says nothing of where the play is. */
    private static final float LARGEST_AREA_METRES = 8;

    private final Floor floor;
    private final Quaternionf rotation;
    private final Vector3f origin;
    private final Vector3fc focus;
    private final float scale;
    private final Volume area;

    public Placement(Layout layout) {
        scale = layout.reach();
        focus = layout.focus();
        area = layout.volume().size() > LARGEST_AREA_METRES
                ? new Volume(focus, Volume.DEFAULT.size() * Math.max(0.5f, scale))
                : layout.volume();
        Floor found = layout.floor();
        Vector3fc up = found == null ? new Vector3f(0, 1, 0) : found.up();
        floor = found != null
                ? found
                : new Floor(up, Math.max(FOCUS_HEIGHT * scale - layout.focus().y(), lowestFloor()));
        rotation = new Quaternionf().rotationTo(new Vector3f(0, 1, 0), up);
        origin = new Vector3f(layout.focus()).fma(-floor.heightOf(layout.focus()), up);
    }

    /** An assumed floor must not cut off what the avatar may show. */
    private float lowestFloor() {
        return Math.min(area.size() / 2 - area.center().y(), -0.4f * focus.z());
    }

    /** The cube in which most of the play is. */
    public Volume area() {
        return area;
    }

    /** The floor that was found, or one assumed below the person. */
    public Floor floor() {
        return floor;
    }

    /** The middle of the person's motion, in the world. */
    public Vector3fc focus() {
        return focus;
    }

    public Quaternionfc rotation() {
        return rotation;
    }

    /** Metres in one unit. */
    public float scale() {
        return scale;
    }

    /** A point of this space in the world. */
    public Vector3f point(float x, float y, float z) {
        return new Vector3f(x, y, z).mul(scale).rotate(rotation).add(origin);
    }

    /** A point of the world in this space. */
    public Vector3f local(Vector3fc point) {
        return rotation.transformInverse(point.sub(origin, new Vector3f())).div(scale);
    }

    /** Whether the layout has too little reach for a whole person. */
    public boolean isForHand() {
        return scale() < 0.5f;
    }
}
