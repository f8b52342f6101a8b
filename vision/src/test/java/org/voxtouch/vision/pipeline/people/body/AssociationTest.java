package org.voxtouch.vision.pipeline.people.body;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.joml.Vector3f;
import org.junit.jupiter.api.Test;

class AssociationTest {
    private static final Vector3f AHEAD = new Vector3f(0, 0, -3);
    private static final Vector3f ASIDE = new Vector3f(-1.8f, 0, -2.4f);

    @Test
    void errorInDepthCountsTheSameAtTheSideOfTheViewAsInItsMiddle() {
        float ahead = Association.distance(AHEAD, AHEAD.mul(0.8f, new Vector3f()));

        assertThat(Association.distance(ASIDE, ASIDE.mul(0.8f, new Vector3f()))).isCloseTo(ahead, within(1e-5f));
        assertThat(ahead).isLessThan(0.6f);
    }

    @Test
    void stepAcrossTheLineOfSightCountsInFull() {
        assertThat(Association.distance(ASIDE, ASIDE.add(0.4f, 0, -0.3f, new Vector3f())))
                .isCloseTo(0.5f, within(1e-5f));
    }
}
