package org.voxtouch.vision.recording;

import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.depth.Intrinsics;

/** The frames of a recording, numbered from 0, wherever they are stored. */
interface DepthTrack extends AutoCloseable {
    Intrinsics intrinsics();

    /** What the recording states, or 0. */
    double unitsPerMetre();

    /** What its layout suggests for whole numbers. */
    default double usualUnitsPerMetre() {
        return 1000;
    }

    /** Whether its values are floats, which are mostly metres. */
    default boolean holdsFloats() {
        return false;
    }

    Timeline timeline();

    /**
     * Writes a frame's values, in the recording's units.
     *
     * @throws InputException if that frame is damaged; others can still be read
     */
    void readDepth(int index, float[] dest);

    /** Adds whatever else belongs to a frame whose depth is in metres: its number, colours, body parts and skeletons. */
    void complete(DepthFrame frame, int index);

    @Override
    void close();
}
