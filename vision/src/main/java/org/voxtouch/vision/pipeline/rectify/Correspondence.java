package org.voxtouch.vision.pipeline.rectify;

import org.voxtouch.engine.depth.Intrinsics;
import org.voxtouch.vision.pipeline.align.track.Match;
import org.voxtouch.vision.pipeline.align.track.Plane;

/**
 * One point seen in two rectified pictures.
 *
 * @param x and {@code y}: the slopes of its ray in the second
 * @param across and {@code down}: how far it is from its place in the first, in pixels
 * @param error the likely error of {@code down}
 */
record Correspondence(double x, double y, double across, double down, double error) {
    /** From a patch of a half-size plane, and its match in another. */
    static Correspondence of(int left, int top, Match match, Intrinsics camera) {
        double middle = Plane.PATCH - 0.5;
        return new Correspondence(
                (2 * match.x() + middle - camera.cx()) / camera.fx(),
                (2 * match.y() + middle - camera.cy()) / camera.fy(),
                2 * (match.x() - left),
                2 * (match.y() - top),
                2 * match.rowError());
    }
}
