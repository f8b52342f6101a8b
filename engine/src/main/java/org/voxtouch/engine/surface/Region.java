package org.voxtouch.engine.surface;

import org.joml.Vector3f;

/** A piece of the surface with a size, a place and a motion: a patch, a connected part, or a person. */
public class Region {
    public final Bounds bounds = new Bounds();

    /** The centre of the area. */
    public final Vector3f center = new Vector3f();

    /** How far it has moved since the frame before. */
    public final Vector3f move = new Vector3f();

    /** Metres a second, steadier than {@link #move} over the frame's interval. */
    public final Vector3f velocity = new Vector3f();

    /** Square metres, as the camera sees them. */
    public float area;

    public void clear() {
        bounds.clear();
        center.zero();
        move.zero();
        velocity.zero();
        area = 0;
    }

    public void add(Region other) {
        bounds.add(other.bounds);
        area += other.area;
        center.lerp(other.center, other.area / area);
    }
}
