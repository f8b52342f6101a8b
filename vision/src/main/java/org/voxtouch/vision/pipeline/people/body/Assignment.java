package org.voxtouch.vision.pipeline.people.body;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** For each sample of the avatar, the nearest of the capsules that have been offered. It is a buffer to refill. */
final class Assignment {
    /** Skin is explained within the first distance of a capsule, in metres, and beyond the second it is not theirs to explain. */
    private static final float EXPLAINED_METRES = 0.06f;

    private static final float NEAR_METRES = 0.5f;

    /** The weighted distance from that capsule, in metres; infinite while there is none. */
    float[] gaps = new float[0];

    private int[] nearest = new int[0];
    private final List<Capsule> capsules = new ArrayList<>();
    private final List<BodyState> owners = new ArrayList<>();
    private Samples samples = new Samples();

    Assignment reset(Samples next) {
        samples = next;
        if (gaps.length < samples.count) {
            gaps = new float[samples.xs.length];
            nearest = new int[gaps.length];
        }
        Arrays.fill(gaps, 0, samples.count, Float.POSITIVE_INFINITY);
        capsules.clear();
        owners.clear();
        return this;
    }

    Assignment offer(BodyState owner, List<Capsule> more) {
        for (Capsule capsule : more) {
            claim(capsule, capsules.size());
            capsules.add(capsule);
            owners.add(owner);
        }
        return this;
    }

    private void claim(Capsule capsule, int index) {
        for (int i = 0; i < samples.count; i++) {
            float gap = capsule.gap(samples.xs[i], samples.ys[i], samples.zs[i]);
            if (gap < gaps[i]) {
                gaps[i] = gap;
                nearest[i] = index;
            }
        }
    }

    /** The square metres of skin that lie near a person, but on none of their capsules. */
    float unexplainedArea(BodyState person) {
        float area = 0;
        for (int i = 0; i < samples.count; i++) {
            boolean isNear = gaps[i] > EXPLAINED_METRES && gaps[i] < NEAR_METRES && owner(i).id == person.id;
            area += isNear ? samples.areas[i] : 0;
        }
        return area;
    }

    /** All that have been offered. */
    List<Capsule> capsules() {
        return capsules;
    }

    /** Only for a sample whose gap is finite. */
    Capsule capsule(int sample) {
        return capsules.get(nearest[sample]);
    }

    BodyState owner(int sample) {
        return owners.get(nearest[sample]);
    }
}
