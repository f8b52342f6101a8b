package org.voxtouch.engine.contact;

import org.voxtouch.engine.surface.Bounds;
import org.voxtouch.engine.surface.Patch;
import org.voxtouch.engine.surface.Surfel;

/** A descent of the {@link BoundsTree}. */
interface Search {
    /** Whether anything in these bounds can still matter. */
    boolean reaches(Bounds bounds);

    void visit(Surfel surfel, Patch patch);
}
