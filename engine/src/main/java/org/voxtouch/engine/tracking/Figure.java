package org.voxtouch.engine.tracking;

import org.voxtouch.engine.surface.Bounds;
import org.voxtouch.engine.surface.Region;

/** One person in one frame. */
public final class Figure extends Region {
    /** From 1, kept for as long as the person is followed, and never given to another. */
    public int id;

    /** The parts that are this person's own rather than loose pieces: what tells people apart. */
    final Bounds trunk = new Bounds();
}
