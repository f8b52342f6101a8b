package org.voxtouch.vision.pipeline.people.body;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;
import org.voxtouch.engine.skeleton.BodyJoint;
import org.voxtouch.engine.skeleton.Bone;

/** A piece of the body whose flow is measured as one, with the joints that it carries and how they can move. */
record Segment(
        Kind kind,
        List<BodyJoint> joints,
        Set<Bone> bones,
        @Nullable BodyJoint parent) {
    /** What pieces of one kind have in common. */
    enum Kind {
        TRUNK(0.24f, 2.5f, 2, 1.4f),
        HEAD(0.13f, 2.5f, 2, 1.4f),
        LIMB(0.13f, 4, 8, 1),
        FOOT(0.13f, 4, 8, 2.4f),
        HAND(0.06f, 6, 1, 2.4f);

        /** Of its template, in metres for an adult. */
        final float radius;

        /** By how much its velocity can change within a frame, in metres a second. */
        final float jolt;

        /** The standard deviation of its acceleration when it is calm, in metres a second squared. */
        final float acceleration;

        /** The error of its change of depth, in those of a depth. A foot blends with the floor, and a hand is mostly outline. */
        final float depthChangeError;

        Kind(float radius, float jolt, float acceleration, float depthChangeError) {
            this.depthChangeError = depthChangeError;
            this.radius = radius;
            this.jolt = jolt;
            this.acceleration = acceleration;
        }
    }

    /** Each comes after the one that it hangs from. */
    static final List<Segment> ALL = list();

    private static List<Segment> list() {
        List<Segment> all = new ArrayList<>();
        all.add(new Segment(
                Kind.TRUNK,
                List.of(BodyJoint.LEFT_SHOULDER, BodyJoint.RIGHT_SHOULDER),
                Set.of(Bone.SPINE, Bone.LEFT_COLLAR, Bone.RIGHT_COLLAR, Bone.HEAD),
                null));
        all.add(new Segment(
                Kind.TRUNK,
                List.of(BodyJoint.LEFT_HIP, BodyJoint.RIGHT_HIP),
                Set.of(Bone.SPINE, Bone.LEFT_THIGH, Bone.RIGHT_THIGH),
                BodyJoint.LEFT_SHOULDER));
        all.add(new Segment(Kind.HEAD, List.of(BodyJoint.HEAD), Set.of(Bone.HEAD), BodyJoint.LEFT_SHOULDER));
        for (Side side : Side.BOTH) {
            all.add(new Segment(Kind.LIMB, List.of(side.elbow), Set.of(side.upperArm, side.forearm), side.shoulder));
            all.add(new Segment(Kind.HAND, List.of(side.hand), Set.of(side.forearm, side.palm), side.elbow));
            all.add(new Segment(Kind.LIMB, List.of(side.knee), Set.of(side.thigh, side.shin), side.hip));
            all.add(new Segment(Kind.FOOT, List.of(side.ankle, side.foot), Set.of(side.shin, side.sole), side.knee));
        }
        return List.copyOf(all);
    }

    Vector3f center(BodyState person) {
        return person.position(joints.get(0))
                .lerp(person.position(joints.get(joints.size() - 1)), 0.5f, new Vector3f());
    }
}
