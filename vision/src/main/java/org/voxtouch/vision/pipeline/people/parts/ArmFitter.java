package org.voxtouch.vision.pipeline.people.parts;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/**
 * Finds both arms in the present frame's depth, however far they have moved. Each prior is a candidate, and so is each
 * extremity as the fingertips, with its best elbow. The pair that explains the loose points best is then refined.
 */
final class ArmFitter {
    /** Two hands, two elbows, and two to spare for what is held or is noise. */
    private static final int EXTREMITIES = 6;

    /** The elbows that are tried round the line from the shoulder to the fingertips, beside the extremities. */
    private static final int SWIVELS = 8;

    /** The steps of the refinement, in metres. */
    private static final float[] STEPS = {0.05f, 0.02f};

    private static final class Candidate {
        final Arm arm = new Arm();
        final float[] misfits = new float[LoosePoints.CAPACITY];
        float cost;
    }

    /** The two arms. */
    record Fit(Arm left, Arm right) {}

    private final List<Candidate> lefts = new ArrayList<>();
    private final List<Candidate> rights = new ArrayList<>();
    private final Arm trial = new Arm();
    private final float[] trialMisfits = new float[LoosePoints.CAPACITY];

    /** The result is valid until the next fit. Each arm needs at least one prior. */
    Fit fit(LoosePoints points, ArmCost leftCost, ArmCost rightCost) {
        List<Vector3fc> extremities = points.extremities(EXTREMITIES);
        int leftCount = propose(points, extremities, leftCost, lefts);
        int rightCount = propose(points, extremities, rightCost, rights);
        Candidate left = lefts.get(0);
        Candidate right = rights.get(0);
        float least = Float.POSITIVE_INFINITY;
        for (Candidate l : lefts.subList(0, leftCount)) {
            for (Candidate r : rights.subList(0, rightCount)) {
                float cost = l.cost + r.cost + points.cost(l.misfits, r.misfits);
                if (cost < least) {
                    least = cost;
                    left = l;
                    right = r;
                }
            }
        }
        for (float step : STEPS) {
            refine(left, right, step, points, leftCost);
            refine(right, left, step, points, rightCost);
        }
        return new Fit(left.arm, right.arm);
    }

    /** Fills the first candidates of a pool, and returns how many. */
    private int propose(LoosePoints points, List<Vector3fc> extremities, ArmCost cost, List<Candidate> pool) {
        while (pool.size() < cost.priors.size() + EXTREMITIES) {
            pool.add(new Candidate());
        }
        int count = 0;
        for (ArmPrior prior : cost.priors) {
            adopt(pool.get(count++), prior.arm(), points, cost);
        }
        float reach = (Arm.UPPER_LENGTH + Arm.LOWER_LENGTH + Arm.HAND_LENGTH) * cost.scale;
        for (Vector3fc fingertips : extremities) {
            float distance = fingertips.distance(cost.shoulder);
            if (distance < reach && distance > Arm.UPPER_RADIUS) {
                adopt(pool.get(count++), withBestElbow(fingertips, extremities, cost), points, cost);
            }
        }
        return count;
    }

    private Arm withBestElbow(Vector3fc fingertips, List<Vector3fc> extremities, ArmCost cost) {
        float upper = Arm.UPPER_LENGTH * cost.scale;
        float lower = Arm.LOWER_LENGTH * cost.scale;
        float span = fingertips.distance(cost.shoulder);
        Vector3f axis = fingertips.sub(cost.shoulder, new Vector3f()).div(span);
        float along = Math.max(-upper, Math.min(upper, (span * span + upper * upper - lower * lower) / (2 * span)));
        Vector3f across = Math.abs(axis.y) < 0.9f ? new Vector3f(0, 1, 0) : new Vector3f(1, 0, 0);
        across.cross(axis).normalize((float) Math.sqrt(upper * upper - along * along));
        Arm best = new Arm();
        float least = Float.POSITIVE_INFINITY;
        trial.fingertips.set(fingertips);
        for (int i = 0; i < SWIVELS + extremities.size(); i++) {
            if (i < SWIVELS) {
                across.rotateAxis((float) (2 * Math.PI / SWIVELS), axis.x, axis.y, axis.z);
                trial.elbow.set(cost.shoulder).fma(along, axis).add(across);
            } else {
                trial.elbow.set(extremities.get(i - SWIVELS));
            }
            float total = cost.of(trial);
            if (total < least) {
                least = total;
                best.set(trial);
            }
        }
        return best;
    }

    /** Moves the elbow and the fingertips a step along each axis, wherever that lowers the cost. */
    private void refine(Candidate candidate, Candidate other, float step, LoosePoints points, ArmCost cost) {
        float least = candidate.cost + points.cost(candidate.misfits, other.misfits);
        for (int move = 0; move < 12; move++) {
            trial.set(candidate.arm);
            Vector3f joint = move < 6 ? trial.elbow : trial.fingertips;
            int axis = move / 2 % 3;
            joint.setComponent(axis, joint.get(axis) + (move % 2 == 0 ? step : -step));
            float total = cost.of(trial);
            if (total < least) {
                total += points.cost(points.misfits(cost.shoulder, trial, cost.scale, trialMisfits), other.misfits);
            }
            if (total < least) {
                least = total;
                adopt(candidate, trial, points, cost);
            }
        }
    }

    private static void adopt(Candidate candidate, Arm arm, LoosePoints points, ArmCost cost) {
        candidate.arm.set(arm);
        candidate.cost = cost.of(arm);
        points.misfits(cost.shoulder, arm, cost.scale, candidate.misfits);
    }
}
