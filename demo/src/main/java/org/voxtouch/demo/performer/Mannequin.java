package org.voxtouch.demo.performer;

import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/** The performer's body, 1.75 m tall, as limbs that follow a {@link Pose}. */
final class Mannequin {
    private static final float UPPER_ARM = 0.29f;
    private static final float FOREARM = 0.26f;
    private static final float THIGH = 0.43f;
    private static final float SHIN = 0.42f;

    private final List<Limb> limbs = new ArrayList<>();
    private final Outfit outfit;
    private final Matrix4f trunk = new Matrix4f();
    private final Vector3f front = new Vector3f();
    private int placed;

    Mannequin(Outfit outfit) {
        this.outfit = outfit;
    }

    List<Limb> limbs() {
        return limbs;
    }

    void take(Pose pose) {
        trunk.translation(pose.hips()).rotateY(pose.yaw());
        trunk.transformDirection(front.set(0, 0, 1));
        placed = 0;
        place(outfit.trousers(), onTrunk(0, 0.03f, 0), 0.165f, onTrunk(0, 0.07f, 0), 0.152f, 0.68f);
        place(outfit.shirt(), onTrunk(0, 0.13f, 0), 0.157f, onTrunk(0, 0.37f, 0), 0.175f, 0.66f);
        place(outfit.shirt(), onTrunk(-0.16f, 0.475f, 0), 0.062f, onTrunk(0.16f, 0.475f, 0), 0.062f, 1);
        place(outfit.skin(), onTrunk(0, 0.52f, 0), 0.052f, onTrunk(0, 0.64f, 0.01f), 0.047f, 1);
        place(outfit.face(), onTrunk(0, 0.665f, 0.025f), 0.064f, onTrunk(0, 0.735f, 0.015f), 0.084f, 1);
        place(outfit.skin(), onTrunk(0, 0.715f, 0.09f), 0.009f, onTrunk(0, 0.688f, 0.098f), 0.013f, 1);
        for (int i = 0; i < 2; i++) {
            placeArm(2 * i - 1, pose.wrists().get(i));
            placeLeg(2 * i - 1, pose.ankles().get(i));
        }
    }

    private void placeArm(int side, Vector3fc target) {
        Vector3f shoulder = onTrunk(0.19f * side, 0.47f, 0);
        Vector3f wrist = withinReach(shoulder, target, UPPER_ARM + FOREARM);
        Vector3f elbow = joint(
                shoulder, wrist, UPPER_ARM, FOREARM, trunk.transformDirection(new Vector3f(0.5f * side, -0.7f, -0.5f)));
        Vector3f along = new Vector3f(wrist).sub(elbow).normalize();
        place(outfit.shirt(), shoulder, 0.056f, elbow, 0.046f, 1);
        place(outfit.shirt(), elbow, 0.046f, new Vector3f(wrist).fma(-0.04f, along), 0.035f, 1);
        // A hand that reaches forwards is raised, and shows its palm.
        Vector3f fingers = new Vector3f(along)
                .add(0, 1.2f * Math.max(0, along.dot(front)), 0)
                .normalize();
        place(outfit.skin(), wrist, 0.03f, new Vector3f(wrist).fma(0.07f, fingers), 0.046f, 0.5f);
        place(
                outfit.skin(),
                new Vector3f(wrist).fma(0.08f, fingers),
                0.043f,
                new Vector3f(wrist).fma(0.145f, fingers),
                0.033f,
                0.4f);
        Vector3f thumb = new Vector3f(fingers)
                .cross(front)
                .mul(-0.055f * side)
                .fma(0.085f, fingers)
                .add(wrist);
        place(outfit.skin(), new Vector3f(wrist).fma(0.03f, fingers), 0.018f, thumb, 0.012f, 1);
    }

    private void placeLeg(int side, Vector3fc target) {
        Vector3f hip = onTrunk(0.085f * side, -0.01f, 0);
        Vector3f ankle = withinReach(hip, target, THIGH + SHIN);
        Vector3f knee = joint(hip, ankle, THIGH, SHIN, front);
        place(outfit.trousers(), hip, 0.088f, knee, 0.062f, 1);
        place(outfit.trousers(), knee, 0.062f, new Vector3f(ankle).add(0, 0.03f, 0), 0.046f, 1);
        place(
                outfit.shoes(),
                new Vector3f(ankle).add(0, -0.035f, 0),
                0.047f,
                new Vector3f(ankle).add(0.02f * side, -0.042f, 0).fma(0.16f, front),
                0.04f,
                1);
    }

    private Vector3f onTrunk(float x, float y, float z) {
        return trunk.transformPosition(new Vector3f(x, y, z));
    }

    private static Vector3f withinReach(Vector3fc root, Vector3fc target, float reach) {
        Vector3f offset = target.sub(root, new Vector3f());
        return offset.normalize(Math.min(offset.length(), 0.999f * reach)).add(root);
    }

    /** The elbow or knee between two ends, bent towards one side. */
    private static Vector3f joint(Vector3fc root, Vector3fc tip, float first, float second, Vector3fc bend) {
        float span = root.distance(tip);
        Vector3f axis = tip.sub(root, new Vector3f()).normalize();
        float along = (first * first - second * second + span * span) / (2 * span);
        float aside = (float) Math.sqrt(Math.max(0, first * first - along * along));
        return new Vector3f(bend)
                .fma(-bend.dot(axis), axis)
                .normalize(aside)
                .fma(along, axis)
                .add(root);
    }

    private void place(
            Material material, Vector3fc from, float fromRadius, Vector3fc to, float toRadius, float flatness) {
        if (placed == limbs.size()) {
            limbs.add(new Limb(material, fromRadius, toRadius, flatness));
        }
        limbs.get(placed++).place(from, to, front);
    }
}
