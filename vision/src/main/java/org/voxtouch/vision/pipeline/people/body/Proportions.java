package org.voxtouch.vision.pipeline.people.body;

import java.util.List;
import org.voxtouch.engine.skeleton.Bone;
import org.voxtouch.engine.skeleton.Skeleton;

/** One person's bone lengths. They start as an adult's, scaled to the person, and follow what sightings measure. */
@SuppressWarnings("EnumOrdinal") // The two sides share their places in the arrays.
final class Proportions {
    private static final Bone[] BONES = Bone.values();

    /** The adult's proportions count as this many measurements. */
    private static final float PRIOR_WEIGHT = 3;

    /** The mean is over the last so many measurements, so that a bad start fades. */
    private static final float MEMORY = 60;

    /** A measurement counts as no further than this share from the length so far, as a landmark can be anywhere. */
    private static final float LARGEST_DEVIATION = 0.25f;

    /** For each bone, the mean of its measured lengths and their number. Left and right are learned as one. */
    private final float[] means = new float[BONES.length];

    private final float[] counts = new float[BONES.length];
    private final float firstScale;
    private float scale;

    /** @param scale the person's size at first sight, where an adult's is 1 */
    Proportions(float scale) {
        this.scale = firstScale = scale;
    }

    /** In metres, for someone of {@link Skeleton#USUAL_HEIGHT}. */
    static float usual(Bone bone) {
        return switch (bone) {
            case SPINE -> 0.5f;
            case HEAD -> 0.22f;
            case LEFT_COLLAR, RIGHT_COLLAR -> 0.175f;
            case LEFT_UPPER_ARM, RIGHT_UPPER_ARM -> 0.28f;
            case LEFT_FOREARM, RIGHT_FOREARM -> 0.25f;
            case LEFT_HAND, RIGHT_HAND -> 0.075f;
            case LEFT_PELVIS, RIGHT_PELVIS -> 0.1f;
            case LEFT_THIGH, RIGHT_THIGH -> 0.42f;
            case LEFT_SHIN, RIGHT_SHIN -> 0.41f;
            case LEFT_FOOT, RIGHT_FOOT -> 0.16f;
        };
    }

    /** The person's size, where an adult's is 1. */
    float scale() {
        return scale;
    }

    float length(Bone bone) {
        int i = slot(bone);
        return (PRIOR_WEIGHT * scale * usual(bone) + counts[i] * means[i]) / (PRIOR_WEIGHT + counts[i]);
    }

    /** From the elbow to the palm. */
    float lowerArm(Side side) {
        return length(side.forearm) + length(side.palm);
    }

    /** In metres: the bones from the ankle to the head, with the usual share for the foot and the skull. */
    float height() {
        float own = 0;
        float usual = 0;
        for (Bone bone : List.of(Bone.LEFT_SHIN, Bone.LEFT_THIGH, Bone.SPINE, Bone.HEAD)) {
            own += length(bone);
            usual += usual(bone);
        }
        return Skeleton.USUAL_HEIGHT * own / usual;
    }

    void learn(Bone bone, float measured) {
        int i = slot(bone);
        float known = length(bone);
        float bounded = Math.max((1 - LARGEST_DEVIATION) * known, Math.min((1 + LARGEST_DEVIATION) * known, measured));
        counts[i] = Math.min(MEMORY, counts[i] + 1);
        means[i] += (bounded - means[i]) / counts[i];
        // A least-squares fit of one factor, in which long bones count most and the first sight as one metre of bone.
        float products = firstScale;
        float squares = 1;
        for (Bone each : BONES) {
            products += counts[each.ordinal()] * means[each.ordinal()] * usual(each);
            squares += counts[each.ordinal()] * usual(each) * usual(each);
        }
        scale = products / squares;
    }

    private static int slot(Bone bone) {
        int sideBones = Bone.RIGHT_COLLAR.ordinal() - Bone.LEFT_COLLAR.ordinal();
        return bone.ordinal() - (bone.compareTo(Bone.RIGHT_COLLAR) >= 0 ? sideBones : 0);
    }
}
