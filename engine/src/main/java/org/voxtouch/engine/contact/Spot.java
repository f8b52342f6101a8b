package org.voxtouch.engine.contact;

import org.joml.Vector3f;
import org.voxtouch.engine.surface.Surfel;

/** Where one rod comes nearest to a probe. */
final class Spot {
    /** On the rod's axis, in the world. */
    final Vector3f point = new Vector3f();

    Surfel rod = new Surfel();

    /** Metres from the start of the axis. */
    float along;

    float gap;
}
