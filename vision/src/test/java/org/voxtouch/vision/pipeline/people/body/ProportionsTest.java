package org.voxtouch.vision.pipeline.people.body;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.voxtouch.engine.skeleton.Bone;

class ProportionsTest {
    @Test
    void longLeggedPersonIsLearnedFromNoisyLengthsWithOutliers() {
        Random random = new Random(1);
        Proportions person = new Proportions(0.85f);
        for (int sighting = 0; sighting < 100; sighting++) {
            for (Bone bone : List.of(Bone.SPINE, Bone.HEAD, Bone.LEFT_THIGH, Bone.LEFT_SHIN)) {
                float truth = Proportions.usual(bone) + (bone == Bone.LEFT_THIGH ? 0.07f : 0);
                person.learn(bone, sighting % 25 == 7 ? 2 : truth + 0.02f * (float) random.nextGaussian());
            }
        }
        assertThat(person.length(Bone.RIGHT_THIGH)).isCloseTo(0.49f, within(0.02f));
        assertThat(person.length(Bone.SPINE)).isCloseTo(0.5f, within(0.02f));
        assertThat(person.height()).isCloseTo(1.83f, within(0.04f));
    }

    @Test
    void boneThatWasNeverSeenFollowsThePersonsSize() {
        Proportions child = new Proportions(1);
        for (int sighting = 0; sighting < 60; sighting++) {
            child.learn(Bone.SPINE, 0.7f * Proportions.usual(Bone.SPINE));
        }
        assertThat(child.length(Bone.LEFT_SHIN)).isCloseTo(0.7f * Proportions.usual(Bone.LEFT_SHIN), within(0.03f));
    }
}
