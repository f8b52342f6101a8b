package org.voxtouch.vision.pipeline.people.body;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/**
 * Finds an arm that the flow has lost. A Kalman filter holds one hypothesis, and an arm can jump further than it is wide.
 * So other poses are tried against the depth, and the filter is moved to one that explains it clearly better.
 */
final class ArmSearch {
    /** Elbows are tried at this many places round the line from the shoulder to the palm. */
    private static final int SWIVELS = 10;

    /** Palms are tried this far apart, in metres, and no more than so many. */
    private static final float PALM_SPACING = 0.07f;

    private static final int MOST_PALMS = 12;

    /** Skin has moved if the frame before has nothing this near to it in depth, in metres. */
    private static final float MOVED_METRES = 0.05f;

    /** The steps of the refinement, in metres. */
    private static final float[] STEPS = {0.05f, 0.025f};

    /** What is expected of an arm, beside the depth: a cost for each pose. */
    @FunctionalInterface
    interface Prior {
        float of(ArmShape arm);
    }

    /** A pose with its cost. */
    record Found(Vector3fc elbow, Vector3fc palm, float cost) {}

    final ArmCost cost = new ArmCost();

    /** The places for a palm on skin that has just come, and that the arms do not explain. The furthest out come first. */
    List<Vector3fc> newSkin(ArmShape arm, BodyImage before) {
        float reach = arm.proportions.length(arm.side.upperArm) + 1.4f * arm.proportions.lowerArm(arm.side);
        List<Vector3fc> points = cost.unexplained(arm);
        points.removeIf(point -> point.distance(arm.shoulder) > reach
                || Math.abs(before.depth[Math.max(0, before.pixelAt(point))] + point.z()) < MOVED_METRES);
        if (points.size() < 3) {
            return List.of();
        }
        points.sort(Comparator.comparingDouble(point -> -point.distance(arm.shoulder)));
        List<Vector3fc> palms = new ArrayList<>();
        for (Vector3fc point : points) {
            if (palms.size() < MOST_PALMS && palms.stream().allMatch(palm -> palm.distance(point) > PALM_SPACING)) {
                palms.add(point);
            }
        }
        return palms;
    }

    /** The cost of the arm as it is posed. */
    Found judge(ArmShape arm, Prior prior) {
        return new Found(
                new Vector3f(arm.elbow), new Vector3f(arm.palm), cost.ofArm(arm) + prior.of(arm) + cost.ofSkin(arm));
    }

    /**
     * The best pose with its palm at or near one of some places. It leaves the arm in any pose.
     *
     * @param elbow is tried beside the swivels
     */
    Found best(ArmShape arm, List<Vector3fc> palms, Vector3fc elbow, Prior prior) {
        Found best = new Found(elbow, palms.get(0), Float.POSITIVE_INFINITY);
        for (Vector3fc palm : palms) {
            best = better(best, arm.pose(elbow, palm), prior);
            best = better(best, withBestSwivel(arm, palm, prior), prior);
        }
        return refine(arm, best, prior);
    }

    private ArmShape withBestSwivel(ArmShape arm, Vector3fc palm, Prior prior) {
        float upper = arm.proportions.length(arm.side.upperArm);
        float lower = arm.proportions.lowerArm(arm.side);
        float span = Math.max(1e-3f, palm.distance(arm.shoulder));
        Vector3f axis = palm.sub(arm.shoulder, new Vector3f()).div(span);
        float along = Math.max(-upper, Math.min(upper, (span * span + upper * upper - lower * lower) / (2 * span)));
        Vector3f across =
                new Vector3f(0.3f, -1, 0.1f).orthogonalize(axis).mul((float) Math.sqrt(upper * upper - along * along));
        Vector3f elbow = new Vector3f();
        Vector3f best = new Vector3f(arm.elbow);
        float least = Float.POSITIVE_INFINITY;
        for (int i = 0; i < SWIVELS; i++) {
            across.rotateAxis((float) (2 * Math.PI / SWIVELS), axis.x, axis.y, axis.z);
            arm.pose(elbow.set(arm.shoulder).fma(along, axis).add(across), palm);
            float total = cost.ofArm(arm) + prior.of(arm);
            if (total < least) {
                least = total;
                best.set(elbow);
            }
        }
        return arm.pose(best, palm);
    }

    /** Moves the elbow and the palm a step along each axis, wherever that lowers the cost. */
    Found refine(ArmShape arm, Found start, Prior prior) {
        Found best = start;
        Vector3f elbow = new Vector3f();
        Vector3f palm = new Vector3f();
        for (float step : STEPS) {
            for (int move = 0; move < 12; move++) {
                elbow.set(best.elbow);
                palm.set(best.palm);
                Vector3f joint = move < 6 ? palm : elbow;
                int axis = move / 2 % 3;
                joint.setComponent(axis, joint.get(axis) + (move % 2 == 0 ? step : -step));
                best = better(best, arm.pose(elbow, palm), prior);
            }
        }
        return best;
    }

    private Found better(Found best, ArmShape arm, Prior prior) {
        float total = cost.ofArm(arm) + prior.of(arm);
        total += total < best.cost ? cost.ofSkin(arm) : 0;
        return total < best.cost ? new Found(new Vector3f(arm.elbow), new Vector3f(arm.palm), total) : best;
    }
}
