package org.voxtouch.vision.pipeline.people.parts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.voxtouch.engine.depth.BodyPart;

/**
 * The points within a person's reach that are not their head, torso or legs, and so should be their arms. Each has a
 * misfit: its distance from the nearest limb, in metres, up to {@link #MAX_MISFIT}.
 */
final class LoosePoints {
    /** Two arms are 100 to 150 points, of which an even choice of this many is enough. */
    static final int CAPACITY = 80;

    /** A point that is this far from every limb is simply not explained. */
    private static final float MAX_MISFIT = 0.08f;

    /** Clothes and noise put points this far outside their limb. */
    private static final float SLACK = 0.02f;

    /** The unit of cost is this many square metres of skin that are not explained: most of a hand. */
    private static final float UNIT_AREA = 0.01f;

    /** What was there when the model looked counts for less: it has judged that by more than depth. */
    private static final float JUDGED_WEIGHT = 0.3f;

    private final Vector3f[] points = new Vector3f[CAPACITY];
    private final float[] clearances = new float[CAPACITY];
    private final float[] weights = new float[CAPACITY];
    private final float[] spacing = new float[CAPACITY];
    private final Capsule upper = new Capsule(BodyPart.UNKNOWN, 1);
    private final Capsule lower = new Capsule(BodyPart.UNKNOWN, 1);
    private int[] chosen = new int[0];
    private int count;

    LoosePoints() {
        Arrays.setAll(points, i -> new Vector3f());
    }

    /** @param clearance each of the grid's points' distance from the head, torso and legs */
    void collect(DepthGrid grid, float[] clearance, Skeleton skeleton, SightedFrame sighted) {
        if (chosen.length < grid.capacity()) {
            chosen = new int[grid.capacity()];
        }
        float reach = (Arm.UPPER_LENGTH + Arm.LOWER_LENGTH + Arm.HAND_LENGTH) * skeleton.scale;
        Vector3f point = new Vector3f();
        int loose = 0;
        for (int i = 0; i < grid.pointCount(); i++) {
            if (clearance[i] > SLACK
                    && (grid.point(i, point).distance(skeleton.left.shoulder) < reach
                            || point.distance(skeleton.right.shoulder) < reach)) {
                chosen[loose++] = i;
            }
        }
        count = Math.min(loose, CAPACITY);
        for (int i = 0; i < count; i++) {
            int index = chosen[i * loose / count];
            float side = -grid.point(index, points[i]).z * grid.stride() / grid.camera.fx();
            float trust = sighted.wasThere(points[i]) ? JUDGED_WEIGHT : 1;
            weights[i] = trust * side * side * loose / count / UNIT_AREA / MAX_MISFIT;
            clearances[i] = clearance[index] - SLACK;
        }
    }

    /** Points that stand out furthest from the body and from each other: fingertips are among them. */
    List<Vector3fc> extremities(int wanted) {
        List<Vector3fc> extremities = new ArrayList<>();
        System.arraycopy(clearances, 0, spacing, 0, count);
        while (extremities.size() < Math.min(wanted, count)) {
            int furthest = 0;
            for (int i = 1; i < count; i++) {
                furthest = spacing[i] > spacing[furthest] ? i : furthest;
            }
            extremities.add(points[furthest]);
            for (int i = 0; i < count; i++) {
                spacing[i] = Math.min(spacing[i], points[i].distance(points[furthest]));
            }
        }
        return extremities;
    }

    /** Fills {@code misfits} with what they are beside one arm. */
    float[] misfits(Vector3fc shoulder, Arm arm, float scale, float[] misfits) {
        upper.place(shoulder, arm.elbow, Arm.UPPER_RADIUS * scale);
        lower.place(arm.elbow, arm.fingertips, Arm.LOWER_RADIUS * scale / 2);
        for (int i = 0; i < count; i++) {
            float distance = least(upper.distance(points[i]), lower.distance(points[i]));
            misfits[i] = least(least(MAX_MISFIT, clearances[i]), distance < 0 ? 0 : distance);
        }
        return misfits;
    }

    /** The cost of what two arms leave unexplained. */
    float cost(float[] misfits, float[] otherMisfits) {
        float cost = 0;
        for (int i = 0; i < count; i++) {
            cost += weights[i] * least(misfits[i], otherMisfits[i]);
        }
        return cost;
    }

    /** Quicker than Math.min, which must mind NaN and the sign of zero. */
    private static float least(float a, float b) {
        return a < b ? a : b;
    }
}
