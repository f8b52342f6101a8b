package org.voxtouch.vision.pipeline.rectify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.voxtouch.vision.pipeline.rectify.LinearFit.Equation;

/**
 * Explains how much lower corners are in the right view than in the left: by a pitch and a roll between the cameras, and
 * by a slight bend. A yaw hardly moves rows, and is left to {@link Landmarks}.
 */
final class RowFit {
    /** Fewer corners than this can agree by chance. */
    private static final int LEAST_INLIERS = 12;

    /** Of the corners that were sought. The rest may be hidden, out of view, or of a pattern that repeats. */
    private static final double LEAST_SHARE = 0.12;

    private static final int DRAWS = 60;

    /** Pitch, roll, and the four terms of a {@link Correction}'s bend. */
    private static final int UNKNOWNS = 6;

    /** Pixels. The first allows for the bend, before that is fitted. */
    private static final double[] TOLERANCES = {2, 1.5, 1, 0.8};

    /** The likely size of a turn, in radians, and of a bend: a focal length that is wrong by a few thousandths. */
    private static final double TURN = 0.05;

    private static final double BEND = 0.004;

    /** Below this roll, in radians, it is all the same which camera made it. */
    private static final double SLIGHT_ROLL = 0.005;

    /** By how many squared standard errors the misfit must fall before a less likely cause is believed. */
    private static final double BEND_EVIDENCE = 30;

    private static final double LEFT_EVIDENCE = 2;

    /** No corner adds more to the misfit than one that is three standard errors off. */
    private static final double WORST_MISFIT = 9;

    final List<Correspondence> inliers = new ArrayList<>();

    private final int sought;
    private final double focal;
    private final boolean leftRolled;
    private double[] unknowns = new double[UNKNOWNS];
    private double misfit;

    private RowFit(List<Correspondence> corners, int sought, double focal, boolean leftRolled) {
        this.sought = sought;
        this.focal = focal;
        this.leftRolled = leftRolled;
        if (corners.size() < LEAST_INLIERS) {
            return;
        }
        List<Equation> equations = corners.stream().map(this::equation).toList();
        double[] start = consensus(equations);
        double[] turned = Arrays.copyOf(polish(equations, start, TURN, TURN), UNKNOWNS);
        double[] bent = polish(equations, start, TURN, TURN, BEND, BEND, BEND, BEND);
        unknowns = misfit(corners, bent) < misfit(corners, turned) - BEND_EVIDENCE ? bent : turned;
        misfit = misfit(corners, unknowns);
        for (int i = 0; i < corners.size(); i++) {
            if (Math.abs(equations.get(i).residual(unknowns)) < TOLERANCES[TOLERANCES.length - 1]) {
                inliers.add(corners.get(i));
            }
        }
    }

    /**
     * A roll moves a point by its distance from the middle of the camera that rolled. The disparity tells the two apart,
     * and with the wrong one turned back, rows would be level at one depth only.
     */
    static RowFit of(List<Correspondence> corners, int sought, double focal) {
        RowFit right = new RowFit(corners, sought, focal, false);
        if (Math.abs(right.unknowns[1]) < SLIGHT_ROLL) {
            return right;
        }
        RowFit left = new RowFit(corners, sought, focal, true);
        return left.misfit < right.misfit - LEFT_EVIDENCE ? left : right;
    }

    private static double[] polish(List<Equation> equations, double[] start, double... spreads) {
        double[] guess = start;
        for (double tolerance : TOLERANCES) {
            guess = LinearFit.solve(near(equations, guess, tolerance), spreads);
        }
        return guess;
    }

    private double misfit(List<Correspondence> corners, double[] guess) {
        double sum = 0;
        for (Correspondence corner : corners) {
            double errors = equation(corner).residual(guess) / corner.error();
            sum += Math.min(WORST_MISFIT, errors * errors);
        }
        return sum;
    }

    private Equation equation(Correspondence corner) {
        double x = corner.x();
        double y = corner.y() - corner.down() / focal;
        return new Equation(
                corner.down(),
                corner.error(),
                -focal * (1 + y * y),
                focal * x - (leftRolled ? corner.across() : 0),
                focal * y,
                focal * x * y,
                focal * x * x,
                focal * y * y);
    }

    /** The pitch and roll through two corners that most others agree with. */
    private static double[] consensus(List<Equation> equations) {
        SplittableRandom random = new SplittableRandom(0);
        double[] best = new double[2];
        int most = near(equations, best, TOLERANCES[0]).size();
        for (int draw = 0; draw < DRAWS && most < 0.7 * equations.size(); draw++) {
            Equation first = equations.get(random.nextInt(equations.size()));
            Equation second = equations.get(random.nextInt(equations.size()));
            double[] guess = LinearFit.solve(List.of(first, second), TURN, TURN);
            int count = near(equations, guess, TOLERANCES[0]).size();
            if (count > most) {
                most = count;
                best = guess;
            }
        }
        return best;
    }

    private static List<Equation> near(List<Equation> equations, double[] guess, double tolerance) {
        List<Equation> near = new ArrayList<>();
        for (Equation equation : equations) {
            if (Math.abs(equation.residual(guess)) < tolerance) {
                near.add(equation);
            }
        }
        return near;
    }

    boolean isSound() {
        return inliers.size() >= Math.max(LEAST_INLIERS, LEAST_SHARE * sought);
    }

    /** How many corners agree and lie before the cameras. With left and right exchanged, they lie behind. */
    int inFront() {
        return isSound()
                ? (int) inliers.stream().filter(corner -> corner.across() < -1).count()
                : 0;
    }

    /** The root mean square of the row error that this explains, over its corners, in pixels. */
    double rowError() {
        return Math.sqrt(inliers.stream()
                .mapToDouble(corner -> Math.pow(corner.down() - equation(corner).residual(unknowns), 2))
                .average()
                .orElse(0));
    }

    Correction correctLeft(Correction before) {
        return leftRolled ? before.turned(0, 0, -unknowns[1]) : before;
    }

    Correction correctRight(Correction before) {
        return before.turned(unknowns[0], 0, leftRolled ? 0 : unknowns[1])
                .bent(unknowns[2], unknowns[3], unknowns[4], unknowns[5]);
    }
}
