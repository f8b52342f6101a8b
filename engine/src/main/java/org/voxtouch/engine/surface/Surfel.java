package org.voxtouch.engine.surface;

import org.joml.Vector3f;
import org.voxtouch.engine.depth.BodyPart;

/**
 * The piece of surface in one occupied leaf. It collides as a rod: a capsule whose tip is on the surface and which runs
 * away from the camera for the avatar's thickness. Side by side, the rods make the avatar solid.
 */
public final class Surfel {
    public static final int NO_BLOCK = -1;
    public static final int NO_OWNER = -1;

    /** The mean of the points in the leaf, which is far more exact than the leaf itself. */
    public float x;

    public float y;
    public float z;

    /** The unit direction from the camera. */
    public float rayX;

    public float rayY;
    public float rayZ;

    /** Square metres, as the camera sees them. */
    public float area;

    public float radius;

    /** How far the solid reaches behind it. */
    public float thickness;

    /** The rod's axis starts one radius behind the surface and is this long. */
    public float length;

    public BodyPart part = BodyPart.UNKNOWN;

    /** The index of its skeleton among the surface's, or {@link #NO_OWNER}. */
    public int owner;

    /** The index of the patch that holds it. */
    public int patch;

    /** One of its blocks in the {@link DepthGrid}, and one on the outline if it has any. */
    public int block;

    public int outlineBlock;

    /** The Morton code of its leaf. */
    public int code;

    int blockCount;

    public Vector3f position(Vector3f dest) {
        return dest.set(x, y, z);
    }

    public Vector3f ray(Vector3f dest) {
        return dest.set(rayX, rayY, rayZ);
    }

    /** Writes the point on the rod's axis, {@code along} metres from its start, into {@code dest}. */
    public Vector3f axisPoint(float along, Vector3f dest) {
        float behind = radius + along;
        return dest.set(x + behind * rayX, y + behind * rayY, z + behind * rayZ);
    }
}
