package org.voxtouch.vision.pipeline.sensor;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class GovernorTest {
    private static final double PERIOD = 1 / 30.0;

    private final Governor governor = new Governor(3);
    private double time;
    private int changes;

    /** Plays a camera on a machine that takes so long for the pixels at level 0, and a third of that for each level more. */
    private void play(double seconds, double period, double pixelMillis, double otherMillis) {
        for (double end = time + seconds; time < end; ) {
            int level = governor.wanted();
            double work = pixelMillis / 1000 / Math.pow(3, level);
            governor.add(level, time, work, otherMillis / 1000);
            changes += governor.wanted() == level ? 0 : 1;
            time += period * Math.max(1, Math.floor((work + otherMillis / 1000) / period));
        }
    }

    @Test
    void startsWithTheLeastDetailAndRisesAsFarAsTheMachineAffords() {
        assertThat(governor.wanted()).isEqualTo(2);
        play(10, PERIOD, 45, 5);
        assertThat(governor.wanted()).isEqualTo(1);
        play(10, PERIOD, 15, 5);
        assertThat(governor.wanted()).isZero();
        assertThat(changes).isEqualTo(2);
    }

    @Test
    void busyMachineGivesUpDetailWithinHalfASecondAndGetsItBack() {
        play(10, PERIOD, 15, 5);
        play(0.5, PERIOD, 45, 15);
        assertThat(governor.wanted()).isEqualTo(1);
        play(10, PERIOD, 15, 5);
        assertThat(governor.wanted()).isZero();
    }

    @Test
    void fasterCameraAffordsLess() {
        play(20, PERIOD / 2, 15, 5);
        assertThat(governor.wanted()).isEqualTo(1);
    }

    @Test
    void onePauseCostsNoDetail() {
        play(10, PERIOD, 15, 5);
        play(PERIOD / 2, PERIOD, 15, 80);
        play(1, PERIOD, 15, 5);
        assertThat(changes).isEqualTo(2);
    }

    @Test
    void slowCallerCostsNoDetailSinceThatWouldNotHelp() {
        play(10, PERIOD, 6, 5);
        play(10, PERIOD, 6, 200);
        assertThat(governor.wanted()).isZero();
    }

    @Test
    void loadThatComesAndGoesDoesNotMakeDetailFlicker() {
        play(10, PERIOD, 15, 5);
        for (int burst = 0; burst < 40; burst++) {
            play(1, PERIOD, 60, 30);
            play(3, PERIOD, 15, 5);
        }
        assertThat(changes).isLessThan(10);
    }
}
