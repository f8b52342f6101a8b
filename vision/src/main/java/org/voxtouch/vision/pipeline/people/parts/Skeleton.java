package org.voxtouch.vision.pipeline.people.parts;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.voxtouch.engine.depth.BodyPart;

/** One person's joints in the camera's space. They lie inside the body, and lengths are an adult's, in metres. */
final class Skeleton {
    static final float HEAD_RADIUS = 0.1f;
    static final float TORSO_RADIUS = 0.1f;
    static final float THIGH_RADIUS = 0.075f;
    static final float SHIN_RADIUS = 0.055f;
    private static final float NECK_RADIUS = 0.05f;

    /** Depth is less sure than a place in the picture, so it counts for less in a distance from a limb. */
    private static final float DEPTH_WEIGHT = 0.65f;

    /** These balls hold a part and the way that it can go between two sightings, and little else. */
    private static final float TORSO_BALL = 0.35f;

    private static final float END_BALL = 0.18f;

    /** The joints of one side. */
    static final class Half {
        final Side side;
        final Vector3f shoulder = new Vector3f();
        final Arm arm = new Arm();
        final Vector3f hip = new Vector3f();
        final Vector3f knee = new Vector3f();
        final Vector3f ankle = new Vector3f();
        final Vector3f toes = new Vector3f();

        Half(Side side) {
            this.side = side;
        }
    }

    final Vector3f head = new Vector3f();
    final Half left = new Half(Side.LEFT);
    final Half right = new Half(Side.RIGHT);
    final List<Half> halves = List.of(left, right);

    /** The person's size, where an adult's is 1. */
    float scale = 1;

    Vector3f neck() {
        return left.shoulder.lerp(right.shoulder, 0.5f, new Vector3f());
    }

    private Vector3f pelvis() {
        return left.hip.lerp(right.hip, 0.5f, new Vector3f());
    }

    /** Moves the joints as the avatar has moved between two frames. The arms only go with the torso, whose shift is returned. */
    Vector3f carry(DepthGrid from, DepthGrid to) {
        MeanShift motion = new MeanShift(from, to);
        Vector3f spine = neck().sub(pelvis());
        spine.div(Math.max(TORSO_RADIUS, spine.length()));
        // A torso looks the same all along the spine, so only the head can tell whether it has risen.
        Vector3f shift = motion.across(spine, neck().lerp(pelvis(), 0.4f), TORSO_BALL * scale, new Vector3f());
        Vector3f nod = motion.of(head, END_BALL * scale, shift);
        shift.fma(nod.dot(spine), spine);
        head.add(nod);
        for (Half half : halves) {
            half.shoulder.add(shift);
            half.arm.move(shift);
            half.hip.add(shift);
            Vector3f step = motion.of(half.ankle, END_BALL * scale, shift);
            half.ankle.add(step);
            half.toes.add(step);
            half.knee.add(step.lerp(shift, 0.5f));
        }
        return shift;
    }

    /** The head, the torso and the legs. */
    List<Capsule> withoutArms() {
        Vector3f neck = neck();
        Vector3f pelvis = pelvis();
        List<Capsule> limbs = new ArrayList<>();
        // The ears are below the head's middle, and a child's head is nearly an adult's.
        Vector3f skull = between(head, neck, -0.2f);
        limbs.add(limb(BodyPart.HEAD, head, skull, HEAD_RADIUS / Math.min(1, scale)));
        limbs.add(limb(BodyPart.HEAD, head, between(head, neck, 0.6f), NECK_RADIUS));
        limbs.add(limb(
                BodyPart.TORSO,
                between(neck, left.shoulder, 0.75f),
                between(neck, right.shoulder, 0.75f),
                Arm.UPPER_RADIUS));
        for (Half half : halves) {
            Vector3f chest = between(neck, half.shoulder, 0.45f).lerp(half.hip, 0.15f);
            limbs.add(limb(BodyPart.TORSO, chest, between(pelvis, half.hip, 0.7f), TORSO_RADIUS));
            limbs.add(limb(half.side.leg(), between(half.hip, half.knee, 0.25f), half.knee, THIGH_RADIUS));
            limbs.add(limb(half.side.leg(), half.knee, between(half.knee, half.ankle, 0.85f), SHIN_RADIUS));
            limbs.add(limb(half.side.foot(), between(half.ankle, half.toes, 0.3f), half.toes, SHIN_RADIUS));
        }
        return limbs;
    }

    List<Capsule> arms() {
        List<Capsule> limbs = new ArrayList<>();
        for (Half half : halves) {
            Arm arm = half.arm;
            // Two capsules part halfway between their bones' ends, which must be at the wrist.
            Vector3f cuff = arm.beforeFingertips((Arm.HAND_LENGTH + Arm.LOWER_RADIUS) * scale, new Vector3f());
            Vector3f palm = arm.beforeFingertips((Arm.HAND_LENGTH - Arm.LOWER_RADIUS) * scale, new Vector3f());
            limbs.add(limb(half.side.arm(), half.shoulder, arm.elbow, Arm.UPPER_RADIUS));
            limbs.add(limb(half.side.arm(), arm.elbow, cuff, Arm.LOWER_RADIUS));
            limbs.add(limb(half.side.hand(), palm, arm.fingertips, Arm.LOWER_RADIUS));
        }
        return limbs;
    }

    private Capsule limb(BodyPart part, Vector3fc from, Vector3fc to, float radius) {
        return new Capsule(part, DEPTH_WEIGHT).place(from, to, radius * scale);
    }

    private static Vector3f between(Vector3fc from, Vector3fc to, float share) {
        return from.lerp(to, share, new Vector3f());
    }
}
