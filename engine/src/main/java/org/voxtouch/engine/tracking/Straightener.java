package org.voxtouch.engine.tracking;

import org.joml.Vector3f;
import org.joml.Vector3fc;

/**
 * A fast hand cannot turn sharply, so its stroke so far has a say in its direction. It has most along the line of sight,
 * where a move is measured worst.
 */
final class Straightener {
    /** How much of a stroke is remembered from frame to frame, and how much it counts across the line of sight. */
    private static final float MEMORY = 0.85f;

    private static final float ACROSS_SHARE = 0.4f;

    /** A move is straightened by no more than this many deviations of its noise, so a clean curve stays one. */
    private static final float STRAIGHTENING = 2.5f;

    /** The noise is learned while the end rests. A move of this length blurs it so that the noise doubles. */
    private static final float SHARP_METRES = 0.02f;

    /** In the length of a move, what is along the line of sight counts this much beside what is across it. */
    private static final float ALONG_WEIGHT = 0.2f;

    private final Vector3f vector = new Vector3f();

    /** Corrects the later end's move, and sets its stroke. The ray is the unit direction in which the camera sees it. */
    void straighten(Extremity earlier, Extremity later, Vector3fc ray) {
        later.stroke.set(later.move);
        if (earlier.stroke.dot(later.move) > 0) {
            later.stroke.fma(MEMORY, earlier.stroke);
            later.stroke.fma((ALONG_WEIGHT - 1) * later.stroke.dot(ray), ray, vector);
            later.stroke
                    .mul(later.move.dot(vector) / later.stroke.dot(vector), vector)
                    .sub(later.move);
            float along = vector.dot(ray);
            vector.mul(ACROSS_SHARE).fma((1 - ACROSS_SHARE) * along, ray);
            float blur = 1 + later.move.length() / SHARP_METRES;
            float most = STRAIGHTENING * blur * (float) Math.sqrt(later.jitter);
            later.move.add(vector.length() > most ? vector.normalize(most) : vector);
        }
    }
}
