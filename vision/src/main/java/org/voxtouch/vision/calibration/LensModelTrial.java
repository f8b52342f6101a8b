package org.voxtouch.vision.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector2d;
import org.joml.Vector2i;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;
import org.voxtouch.vision.camera.StereoRig;
import org.voxtouch.vision.image.RgbImage;
import org.voxtouch.vision.image.StereoPair;

/**
 * Lets a pair of pictures choose between two readings of a calibration. Patches of the left picture are found in the right
 * one, free to leave the epipolar curve of either reading; the right reading is the one whose curves they stay on.
 */
final class LensModelTrial {
    private static final int GRID = 20;
    private static final int RADIUS = 5;
    private static final int LEAST_MATCHES = 20;
    private static final double LEAST_CORRELATION = 0.9;

    /** How far a match may lie off both curves, in pixels, and the most that one mismatch counts. */
    private static final int REACH = 2;

    /** A reading wins if it misses by at most this share of what the other does. */
    private static final double CLEARLY_BETTER = 0.75;

    private final RgbImage left;
    private final RgbImage right;

    private record Match(int x, int y, Vector2d partner) {}

    private LensModelTrial(StereoPair pair) {
        left = pair.left();
        right = pair.right();
    }

    /** The rig that the pictures bear out; null if they cannot tell. They may be given either way round. */
    static @Nullable StereoRig choose(StereoRig one, StereoRig other, StereoPair pair) {
        List<StereoRig> rigs = List.of(one, other);
        List<Match> matches = Stream.of(pair, pair.swapped())
                .map(order -> new LensModelTrial(order).matches(rigs))
                .max(Comparator.comparingInt(List::size))
                .orElseThrow();
        if (matches.size() < LEAST_MATCHES) {
            return null;
        }
        double ratio = miss(one, matches) / miss(other, matches);
        return ratio < CLEARLY_BETTER ? one : ratio > 1 / CLEARLY_BETTER ? other : null;
    }

    private List<Match> matches(List<StereoRig> rigs) {
        List<Match> matches = new ArrayList<>();
        for (int cell = 0; cell < GRID * GRID; cell++) {
            int x = (2 * (cell % GRID) + 1) * left.width() / (2 * GRID);
            int y = (2 * (cell / GRID) + 1) * left.height() / (2 * GRID);
            rigs.stream()
                    .flatMap(rig -> curve(rig, x, y))
                    .map(at -> Map.entry(at, correlation(x, y, at.x, at.y)))
                    .max(Map.Entry.comparingByValue())
                    .map(best -> refine(x, y, best.getKey()))
                    .ifPresent(partner -> matches.add(new Match(x, y, partner)));
        }
        return matches;
    }

    /** The right pixels that a left one could be, from infinity to a disparity of a quarter of the width. */
    private Stream<Vector2i> curve(StereoRig rig, int x, int y) {
        Vector3d ray = rig.rotation().transform(rig.left().unproject(x, y, new Vector3d()));
        return IntStream.range(0, ray.isFinite() ? left.width() / 4 : 0)
                .mapToObj(step -> rig.right()
                        .project(
                                new Vector3d(ray).fma(step / rig.right().fx() / rig.baseline(), rig.translation()),
                                new Vector2d()))
                .map(at -> new Vector2i((int) Math.round(at.x), (int) Math.round(at.y)))
                .distinct();
    }

    /** The peak nearby, to a fraction of a pixel; null if it is weak, or no peak. */
    private @Nullable Vector2d refine(int x, int y, Vector2i near) {
        int side = 2 * REACH + 1;
        Vector2i at = IntStream.range(0, side * side)
                .mapToObj(i -> new Vector2i(near).add(i % side - REACH, i / side - REACH))
                .max(Comparator.comparingDouble(place -> correlation(x, y, place.x, place.y)))
                .orElseThrow();
        double peak = correlation(x, y, at.x, at.y);
        Vector2d fraction = new Vector2d(
                vertex(correlation(x, y, at.x - 1, at.y), peak, correlation(x, y, at.x + 1, at.y)),
                vertex(correlation(x, y, at.x, at.y - 1), peak, correlation(x, y, at.x, at.y + 1)));
        return peak >= LEAST_CORRELATION && fraction.isFinite() ? fraction.add(at.x, at.y) : null;
    }

    private static double vertex(double before, double peak, double after) {
        return before < peak && after < peak && Math.min(before, after) > 0
                ? (before - after) / (2 * (before + after - 2 * peak))
                : Double.NaN;
    }

    /** Normalised, of the green channel; -1 where a patch leaves its picture. */
    private double correlation(int x, int y, int otherX, int otherY) {
        if (!holdsPatch(x, y) || !holdsPatch(otherX, otherY)) {
            return -1;
        }
        long a = 0;
        long b = 0;
        long aa = 0;
        long ab = 0;
        long bb = 0;
        for (int dy = -RADIUS; dy <= RADIUS; dy++) {
            for (int dx = -RADIUS; dx <= RADIUS; dx++) {
                long first = left.bytes()[3 * ((y + dy) * left.width() + x + dx) + 1] & 0xff;
                long second = right.bytes()[3 * ((otherY + dy) * left.width() + otherX + dx) + 1] & 0xff;
                a += first;
                b += second;
                aa += first * first;
                ab += first * second;
                bb += second * second;
            }
        }
        int count = (2 * RADIUS + 1) * (2 * RADIUS + 1);
        return (count * ab - a * b) / Math.sqrt((double) (count * aa - a * a) * (count * bb - b * b) + 1);
    }

    private boolean holdsPatch(int x, int y) {
        return x >= RADIUS && y >= RADIUS && x < left.width() - RADIUS && y < left.height() - RADIUS;
    }

    /** The mean pixels by which matches miss their curves, less what all share: a rig that has drifted shifts them alike. */
    private static double miss(StereoRig rig, List<Match> matches) {
        double[] offsets = matches.stream()
                .mapToDouble(match -> offset(rig, match))
                .sorted()
                .toArray();
        double shared = offsets[offsets.length / 2];
        return Arrays.stream(offsets)
                .map(offset -> Math.abs(offset - shared))
                .map(miss -> miss < REACH ? miss : REACH)
                .average()
                .orElseThrow();
    }

    private static double offset(StereoRig rig, Match match) {
        Vector3d normal = rig.rotation()
                .transform(rig.left().unproject(match.x, match.y, new Vector3d()))
                .cross(rig.translation())
                .normalize();
        Vector3d seen = rig.right().unproject(match.partner.x, match.partner.y, new Vector3d());
        double off = seen.dot(normal);
        return Math.signum(off)
                * rig.right().project(seen.fma(-off, normal), new Vector2d()).distance(match.partner);
    }
}
