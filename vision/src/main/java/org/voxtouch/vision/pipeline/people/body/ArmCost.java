package org.voxtouch.vision.pipeline.people.body;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;
import org.voxtouch.engine.skeleton.BodyJoint;

/**
 * How badly a pose of an arm explains a frame's depth, roughly as a negative log-likelihood. It counts the skin that
 * nothing explains, the parts of the arm that are not seen where they should be, and bones of the wrong length.
 */
final class ArmCost {
    /** Skin counts as unexplained in full from this distance to every capsule, in metres. */
    private static final float TOLERANCE = 0.05f;

    /** So much unexplained skin costs 1, in square metres. A hand has six times that. */
    private static final float UNIT_AREA = 0.0012f;

    /** The costs of a point of the arm before which nothing is seen, and of one that something hides. */
    private static final float MISSING = 1.5f;

    private static final float HIDDEN = 0.5f;

    /** A point of the arm is seen if the depth is this near to its skin, in metres. */
    private static final float SEEN_METRES = 0.06f;

    private static final float LENGTH_ERROR = 0.035f;

    /** Beyond about this cost a wrong length costs only its logarithm, as the depth may be what is wrong. */
    private static final float LENGTH_TAIL = 3;

    private final Vector3f point = new Vector3f();
    private @Nullable BodyImage image;

    /** The samples that only an arm can explain, each with the share of it that the rest leaves unexplained. */
    private int[] loose = new int[0];

    private float[] residuals = new float[0];
    private float[] left = new float[0];
    private int count;

    /** Gathers the skin within a person's reach that is not explained by an assignment without their arms. */
    void gather(BodyImage now, Assignment rest, BodyState person) {
        image = now;
        Samples samples = now.samples;
        if (loose.length < samples.count) {
            loose = new int[samples.xs.length];
            residuals = new float[loose.length];
            left = new float[loose.length];
        }
        float reach = 1.15f * person.scale();
        count = 0;
        for (int i = 0; i < samples.count; i++) {
            if (rest.gaps[i] > TOLERANCE / 4
                    && samples.point(i, point).distance(person.position(BodyJoint.NECK)) < reach) {
                loose[count] = i;
                residuals[count++] = residual(rest.gaps[i]);
            }
        }
    }

    private static float residual(float gap) {
        float share = gap / TOLERANCE;
        return share <= 0 ? 0 : share >= 1 ? 1 : share * share;
    }

    /** From now on arms are judged beside this other one. */
    void beside(ArmShape other) {
        Samples samples = requireNonNull(image).samples;
        for (int k = 0; k < count; k++) {
            int i = loose[k];
            left[k] = Math.min(residuals[k], residual(other.gap(samples.xs[i], samples.ys[i], samples.zs[i])));
        }
    }

    /** The points that neither the other arm nor this one explains at all. */
    List<Vector3fc> unexplained(ArmShape arm) {
        Samples samples = requireNonNull(image).samples;
        List<Vector3fc> points = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            samples.point(loose[k], point);
            if (left[k] > 0.6f && residual(arm.gap(point.x, point.y, point.z)) > 0.6f) {
                points.add(new Vector3f(point));
            }
        }
        return points;
    }

    float ofSkin(ArmShape arm) {
        Samples samples = requireNonNull(image).samples;
        float area = 0;
        for (int k = 0; k < count; k++) {
            int i = loose[k];
            if (left[k] > 0) {
                float own = residual(arm.gap(samples.xs[i], samples.ys[i], samples.zs[i]));
                area += samples.areas[i] * (own < left[k] ? own : left[k]);
            }
        }
        return area / (UNIT_AREA * arm.proportions.scale() * arm.proportions.scale());
    }

    /** The part that does not depend on the other arm, and is quick to work out. */
    float ofArm(ArmShape arm) {
        float upper = (arm.shoulder.distance(arm.elbow) - arm.proportions.length(arm.side.upperArm)) / LENGTH_ERROR;
        float lower = (arm.elbow.distance(arm.palm) - arm.proportions.lowerArm(arm.side)) / LENGTH_ERROR;
        return LENGTH_TAIL
                        * (float) Math.log(
                                (1 + upper * upper / (2 * LENGTH_TAIL)) * (1 + lower * lower / (2 * LENGTH_TAIL)))
                + unseen(arm.upper, 0.6f)
                + unseen(arm.upper, 1)
                + unseen(arm.lower, 0.4f)
                + unseen(arm.lower, 0.8f)
                + unseen(arm.hand, 0)
                + unseen(arm.hand, 0.6f);
    }

    private float unseen(Capsule capsule, float share) {
        BodyImage now = requireNonNull(image);
        int pixel = now.pixelAt(capsule.from.fma(share, capsule.line, point));
        if (pixel < 0) {
            return HIDDEN;
        }
        float behind = now.depth[pixel] > 0 ? now.depth[pixel] + capsule.radius + point.z : Float.POSITIVE_INFINITY;
        return (behind > 0 ? MISSING : HIDDEN) * residual(Math.abs(behind) - SEEN_METRES);
    }
}
