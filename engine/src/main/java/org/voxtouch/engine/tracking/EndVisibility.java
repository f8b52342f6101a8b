package org.voxtouch.engine.tracking;

import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.voxtouch.engine.depth.BodyPart;
import org.voxtouch.engine.surface.Surface;

/** Tells when two ends in a row of frames differ only by how much of the body is seen, so that nothing has moved. */
final class EndVisibility {
    /** The cosine of 25 degrees, which is about how well the direction of a ragged limb is known. */
    private static final float ALONG_COSINE = 0.9f;

    /** What covers an end shows within this distance of its tip. */
    private static final float BEYOND_METRES = 0.04f;

    private final Vector3f pixel = new Vector3f();
    private final Vector3f beyond = new Vector3f();

    /** Whether each end is in the other's frame too, or behind something there, whatever has cut the limb off at it. */
    boolean mayHaveStayed(FramePair frames, Extremity earlier, Extremity later) {
        return allows(frames.before, later.tip) && allows(frames.now, earlier.tip);
    }

    /**
     * Whether the shorter limb lies within the longer, as when a forearm drops out of the depth or comes back. A thrust
     * looks the same, but gathers its speed over several frames.
     */
    boolean isCutElsewhere(FramePair frames, Extremity earlier, Extremity later) {
        float least = ALONG_COSINE * later.move.length();
        return (later.move.dot(earlier.axis) > least && shows(frames.now, earlier))
                || (-later.move.dot(later.axis) > least && shows(frames.before, later));
    }

    /** Whether an end without a label is only where the skin goes behind something nearer, and moves with that. */
    boolean isCovered(Surface surface, Extremity end) {
        boolean covered = false;
        for (int side = -1; side <= 1 && end.part == BodyPart.UNKNOWN; side += 2) {
            end.move.normalize(side * BEYOND_METRES, beyond).add(end.tip);
            covered |= depthBehind(surface, beyond) > Outline.DEPTH_METRES;
        }
        return covered;
    }

    /** The middle of an end is under its skin, by less than a limb's radius. */
    private boolean shows(Surface surface, Extremity end) {
        return Math.abs(depthBehind(surface, end.center)) <= Outline.DEPTH_METRES / 2;
    }

    private boolean allows(Surface surface, Vector3fc point) {
        float behind = depthBehind(surface, point);
        return Math.abs(behind) <= Reprojection.TOLERANCE_METRES || behind > Outline.DEPTH_METRES;
    }

    /** The metres by which a point is behind what is seen in its direction; negative infinity if nothing is. */
    private float depthBehind(Surface surface, Vector3fc point) {
        surface.camera.toPixel(point, pixel);
        float seen = pixel.z > 0 && surface.grid.contains(pixel.x, pixel.y) ? surface.grid.pixel(pixel.x, pixel.y) : 0;
        return seen > 0 ? pixel.z - seen : Float.NEGATIVE_INFINITY;
    }
}
