package org.voxtouch.performer.body;

import static org.voxtouch.engine.depth.BodyPart.HEAD;
import static org.voxtouch.engine.depth.BodyPart.TORSO;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.voxtouch.engine.depth.BodyPart;
import org.voxtouch.engine.skeleton.BodyJoint;
import org.voxtouch.performer.room.Material;

/** A player's body, as limbs and joints that follow a {@link Pose}. Its measures are in metres, at a scale of 1. */
public final class Mannequin {
    static final float HEIGHT_METRES = 1.75f;

    private static final float THIGH = 0.43f;
    private static final float SHIN = 0.42f;

    private final List<Limb> limbs = new ArrayList<>();
    private final Outfit outfit;
    private final Matrix4f trunk = new Matrix4f();
    private final Vector3f front = new Vector3f();
    private final Map<BodyJoint, Vector3fc> joints = new EnumMap<>(BodyJoint.class);
    private float scale;
    private int placed;

    public Mannequin(Outfit outfit) {
        this.outfit = outfit;
    }

    /** The limbs in a pose, always in the same order. They are valid until the next is taken. */
    public List<Limb> take(Pose pose) {
        trunk.translation(pose.hips()).rotateY(pose.yaw());
        trunk.transformDirection(front.set(0, 0, 1));
        scale = pose.scale();
        trunk.scale(scale);
        joints.put(BodyJoint.PELVIS, onTrunk(0, -0.01f, 0));
        joints.put(BodyJoint.NECK, onTrunk(0, Arm.SHOULDER.y(), 0));
        joints.put(BodyJoint.HEAD, onTrunk(0, 0.71f, 0.015f));
        placed = 0;
        place(TORSO, outfit.trousers(), onTrunk(0, 0.03f, 0), 0.165f, onTrunk(0, 0.07f, 0), 0.152f, 0.68f);
        place(TORSO, outfit.shirt(), onTrunk(0, 0.13f, 0), 0.157f, onTrunk(0, 0.37f, 0), 0.175f, 0.66f);
        place(TORSO, outfit.shirt(), onTrunk(-0.16f, 0.475f, 0), 0.062f, onTrunk(0.16f, 0.475f, 0), 0.062f, 1);
        place(HEAD, outfit.skin(), onTrunk(0, 0.52f, 0), 0.052f, onTrunk(0, 0.64f, 0.01f), 0.047f, 1);
        place(HEAD, outfit.face(), onTrunk(0, 0.665f, 0.025f), 0.064f, onTrunk(0, 0.735f, 0.015f), 0.084f, 1);
        place(HEAD, outfit.skin(), onTrunk(0, 0.715f, 0.09f), 0.009f, onTrunk(0, 0.688f, 0.098f), 0.013f, 1);
        for (int i = 0; i < 2; i++) {
            placeArm(2 * i - 1, pose);
            placeHand(2 * i - 1, pose);
            placeLeg(2 * i - 1, pose.ankles().get(i));
        }
        return limbs;
    }

    /** The joints of the pose that was last taken. They can be kept. */
    Map<BodyJoint, Vector3fc> joints() {
        return new EnumMap<>(joints);
    }

    private void placeArm(int side, Pose pose) {
        BodyPart part = side < 0 ? BodyPart.RIGHT_ARM : BodyPart.LEFT_ARM;
        Vector3f elbow = pose.toWorld(side, pose.arm(side).elbow());
        Vector3f wrist = pose.toWorld(side, pose.arm(side).wrist());
        Vector3f cuff = new Vector3f(elbow).sub(wrist).normalize(0.04f * scale).add(wrist);
        joints.put(side < 0 ? BodyJoint.RIGHT_SHOULDER : BodyJoint.LEFT_SHOULDER, pose.toWorld(side, Arm.SHOULDER));
        joints.put(side < 0 ? BodyJoint.RIGHT_ELBOW : BodyJoint.LEFT_ELBOW, elbow);
        joints.put(side < 0 ? BodyJoint.RIGHT_WRIST : BodyJoint.LEFT_WRIST, wrist);
        place(part, outfit.shirt(), pose.toWorld(side, Arm.SHOULDER), 0.056f, elbow, 0.046f, 1);
        place(part, outfit.shirt(), elbow, 0.046f, cuff, 0.035f, 1);
    }

    private void placeHand(int side, Pose pose) {
        BodyPart part = side < 0 ? BodyPart.RIGHT_HAND : BodyPart.LEFT_HAND;
        Arm arm = pose.arm(side);
        Vector3f wrist = pose.toWorld(side, arm.wrist());
        Vector3f knuckles = pose.toWorld(side, arm.onHand(0.08f));
        Vector3f thumb = new Vector3f(arm.fingers()).cross(0, 0, -0.055f).add(arm.onHand(0.085f));
        joints.put(side < 0 ? BodyJoint.RIGHT_HAND : BodyJoint.LEFT_HAND, pose.toWorld(side, arm.palm()));
        place(part, outfit.skin(), wrist, 0.03f, pose.toWorld(side, arm.onHand(0.07f)), 0.046f, 0.5f);
        place(part, outfit.skin(), knuckles, 0.043f, pose.toWorld(side, arm.onHand(0.145f)), 0.033f, 0.4f);
        place(part, outfit.skin(), pose.toWorld(side, arm.onHand(0.03f)), 0.018f, pose.toWorld(side, thumb), 0.012f, 1);
    }

    private void placeLeg(int side, Vector3fc target) {
        BodyPart leg = side < 0 ? BodyPart.RIGHT_LEG : BodyPart.LEFT_LEG;
        Vector3f hip = onTrunk(0.085f * side, -0.01f, 0);
        Vector3f ankle = Joints.withinReach(hip, target, scale * (THIGH + SHIN));
        Vector3f knee = Joints.between(hip, ankle, scale * THIGH, scale * SHIN, front);
        Vector3f toes = new Vector3f(ankle)
                .add(0.02f * side * scale, -0.042f * scale, 0)
                .fma(0.16f * scale, front);
        joints.put(side < 0 ? BodyJoint.RIGHT_HIP : BodyJoint.LEFT_HIP, hip);
        joints.put(side < 0 ? BodyJoint.RIGHT_KNEE : BodyJoint.LEFT_KNEE, knee);
        joints.put(side < 0 ? BodyJoint.RIGHT_ANKLE : BodyJoint.LEFT_ANKLE, ankle);
        joints.put(side < 0 ? BodyJoint.RIGHT_FOOT : BodyJoint.LEFT_FOOT, toes);
        place(leg, outfit.trousers(), hip, 0.088f, knee, 0.062f, 1);
        place(leg, outfit.trousers(), knee, 0.062f, new Vector3f(ankle).add(0, 0.03f * scale, 0), 0.046f, 1);
        place(
                side < 0 ? BodyPart.RIGHT_FOOT : BodyPart.LEFT_FOOT,
                outfit.shoes(),
                new Vector3f(ankle).add(0, -0.035f * scale, 0),
                0.047f,
                toes,
                0.04f,
                1);
    }

    private Vector3f onTrunk(float x, float y, float z) {
        return trunk.transformPosition(new Vector3f(x, y, z));
    }

    private void place(
            BodyPart part,
            Material material,
            Vector3fc from,
            float fromRadius,
            Vector3fc to,
            float toRadius,
            float flatness) {
        if (placed == limbs.size()) {
            limbs.add(new Limb(part, material, scale * fromRadius, scale * toRadius, flatness));
        }
        limbs.get(placed++).place(from, to, front);
    }
}
