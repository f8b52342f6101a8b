package org.voxtouch.vision.pipeline.align;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * Reads the offset from a hand that goes to and fro. Out of step, it seems nearer on the way there and farther on the way
 * back. This needs no corner to be followed through the turn, where the blur changes and a path may have a kink.
 */
final class Reversals {
    /** A moving corner in one frame, in pixels: its place, its sideways speed, and its x less that in the other view. */
    record Sample(long frame, double x, double y, double speed, double disparity) {
        boolean sweeps() {
            return Math.abs(speed) >= LEAST_SPEED;
        }
    }

    /** Over more frames than this, the depth may have truly changed by too much. */
    private static final int LONGEST_TURN = 6;

    /** Corners with this share of the fastest one's speed are taken to be on the same limb. */
    private static final double SAME_LIMB = 0.75;

    private static final double LEAST_SPEED = 2;

    /** Pixels: different corners of one hand are at different depths. */
    private static final double DISPARITY_ERROR = 0.5;

    private static final double SPEED_ERROR_SHARE = 0.1;

    private final DoubleUnaryOperator approach;
    private final Deque<Sample> recent = new ArrayDeque<>();

    /** @param approach by how much a disparity is likely to change in a frame */
    Reversals(DoubleUnaryOperator approach) {
        this.approach = approach;
    }

    /** Compares a frame's fastest limb with those of the last few frames. */
    List<Reading> read(List<Sample> corners) {
        double fastest = corners.stream()
                .map(Sample::speed)
                .max(Comparator.comparingDouble(Math::abs))
                .orElse(0.0);
        List<Sample> limb = corners.stream()
                .filter(corner -> corner.sweeps() && corner.speed / fastest > SAME_LIMB)
                .sorted(Comparator.comparingDouble(Sample::disparity))
                .toList();
        if (limb.size() < 2) {
            return List.of();
        }
        Sample now = limb.get(limb.size() / 2);
        recent.removeIf(then -> then.frame >= now.frame || then.frame < now.frame - LONGEST_TURN);
        List<Reading> readings = recent.stream()
                .filter(then -> turnedBack(then, now))
                .map(then -> compare(then, now))
                .toList();
        recent.addLast(now);
        return readings;
    }

    private static boolean turnedBack(Sample then, Sample now) {
        double reach = (now.frame - then.frame) * Math.max(Math.abs(then.speed), Math.abs(now.speed));
        return then.speed * now.speed < 0
                && then.disparity * now.disparity > 0
                && Math.hypot(now.x - then.x, now.y - then.y) < reach;
    }

    private Reading compare(Sample then, Sample now) {
        double drift = (now.frame - then.frame) * approach.applyAsDouble((now.disparity + then.disparity) / 2);
        double change = now.speed - then.speed;
        return new Reading(
                now.disparity - then.disparity,
                Math.hypot(DISPARITY_ERROR, drift),
                change,
                SPEED_ERROR_SHARE * Math.abs(change));
    }
}
