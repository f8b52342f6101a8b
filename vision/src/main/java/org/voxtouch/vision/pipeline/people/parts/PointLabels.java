package org.voxtouch.vision.pipeline.people.parts;

import java.util.Arrays;
import java.util.List;
import org.joml.Vector3f;
import org.voxtouch.engine.depth.BodyPart;

/** Gives each of a grid's points the part of the nearest limb of anyone. */
final class PointLabels {
    /** Further than this from every limb, in metres, a point is nobody's. It allows for coats and for stereo's noise. */
    private static final float MAX_DISTANCE = 0.3f;

    /** The same for a point that the model left out of the person. */
    private static final float MAX_OUTSIDER_DISTANCE = 0.08f;

    /** Codes. */
    private final byte[] parts;

    /** Distances: to the limb that gave its part, and to the nearest of the last limbs that were offered. */
    private final float[] nearest;

    private final float[] distances;
    private final Vector3f point = new Vector3f();

    PointLabels(int capacity) {
        parts = new byte[capacity];
        nearest = new float[capacity];
        distances = new float[capacity];
    }

    void clear() {
        Arrays.fill(parts, BodyPart.UNKNOWN.code());
        Arrays.fill(nearest, MAX_DISTANCE);
    }

    /** Lets one person's limbs claim points. Returns each point's distance from them, valid until the next claim. */
    float[] claim(DepthGrid grid, List<Capsule> limbs, SightedFrame sighted) {
        Capsule[] capsules = limbs.toArray(new Capsule[0]);
        for (int i = 0; i < grid.pointCount(); i++) {
            grid.point(i, point);
            float least = Float.POSITIVE_INFINITY;
            BodyPart part = BodyPart.UNKNOWN;
            for (Capsule limb : capsules) {
                float distance = limb.distance(point);
                if (distance < least) {
                    least = distance;
                    part = limb.part;
                }
            }
            distances[i] = least;
            if (least < nearest[i] && (least < MAX_OUTSIDER_DISTANCE || !sighted.isOutsider(point))) {
                // Inside a limb all is equally near, so that an arm, which claims later, wins where it lies on the
                // body.
                nearest[i] = Math.max(0, least);
                parts[i] = part.code();
            }
        }
        return distances;
    }

    byte[] parts() {
        return parts;
    }
}
