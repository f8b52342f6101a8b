package org.voxtouch.engine.tracking;

import org.joml.Vector3f;

/**
 * A point that is looked for in the frame before. One on a face tells motion along the face's normal. One on the
 * outline tells motion across the outline, which is all that shows when something slides sideways.
 */
final class Feature {
    final Vector3f position = new Vector3f();

    /** The unit direction in which it tells motion. */
    final Vector3f normal = new Vector3f();

    boolean onOutline;

    /** For one on the outline: the unit direction out of the surface, in the image. */
    float outU;

    float outV;
}
