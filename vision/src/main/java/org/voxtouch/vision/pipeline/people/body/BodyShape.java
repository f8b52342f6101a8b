package org.voxtouch.vision.pipeline.people.body;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.voxtouch.engine.skeleton.BodyJoint;
import org.voxtouch.engine.skeleton.Bone;

/** The capsules that a skeleton fills out. Their proportions are those of a clothed adult. */
final class BodyShape {
    private static final float NECK_RADIUS = 0.05f;

    private BodyShape() {}

    /** The head, the trunk and the legs. */
    static List<Capsule> withoutArms(BodyState person) {
        List<Capsule> capsules = new ArrayList<>();
        float scale = person.scale();
        Vector3fc head = person.position(BodyJoint.HEAD);
        Vector3fc neck = person.position(BodyJoint.NECK);
        // The ears are below the skull's middle, and a child's head is nearly an adult's.
        capsules.add(new Capsule(Bone.HEAD, BodyJoint.HEAD, BodyJoint.HEAD)
                .place(
                        between(head, neck, 0.1f),
                        between(head, neck, -0.12f),
                        Bone.HEAD.radius() * Math.max(1, scale)));
        capsules.add(new Capsule(Bone.HEAD, BodyJoint.NECK, BodyJoint.NECK)
                .place(head, between(head, neck, 0.6f), NECK_RADIUS * scale));
        for (Side side : Side.BOTH) {
            Vector3fc shoulder = person.position(side.shoulder);
            Vector3fc hip = person.position(side.hip);
            Vector3fc knee = person.position(side.knee);
            Vector3fc ankle = person.position(side.ankle);
            Vector3fc foot = person.position(side.foot);
            capsules.add(new Capsule(side.collar, BodyJoint.NECK, BodyJoint.NECK)
                    .place(neck, between(neck, shoulder, 0.75f), scale * side.collar.radius()));
            // The trunk is flatter than it is wide, so each side has a capsule of its own.
            capsules.add(new Capsule(Bone.SPINE, side.shoulder, side.hip)
                    .place(
                            between(neck, shoulder, 0.4f).lerp(hip, 0.17f),
                            between(person.position(BodyJoint.PELVIS), hip, 0.6f),
                            scale * Bone.SPINE.radius()));
            capsules.add(limb(side.thigh, between(hip, knee, 0.25f), knee, scale));
            capsules.add(limb(side.shin, knee, between(knee, ankle, 0.85f), scale));
            capsules.add(limb(side.sole, between(ankle, foot, 0.3f), foot, scale));
        }
        return capsules;
    }

    static List<Capsule> arms(BodyState person) {
        List<Capsule> capsules = new ArrayList<>();
        Side.BOTH.forEach(side -> capsules.addAll(new ArmShape(person, side).capsules()));
        return capsules;
    }

    static List<Capsule> whole(BodyState person) {
        List<Capsule> capsules = withoutArms(person);
        capsules.addAll(arms(person));
        return capsules;
    }

    /** Those that come within a weighted distance of a point. */
    static List<Capsule> near(List<Capsule> capsules, Vector3fc point, float metres) {
        return capsules.stream().filter(capsule -> capsule.gap(point) < metres).toList();
    }

    private static Capsule limb(Bone bone, Vector3fc from, Vector3fc to, float scale) {
        return new Capsule(bone, bone.from(), bone.to()).place(from, to, scale * bone.radius());
    }

    private static Vector3f between(Vector3fc from, Vector3fc to, float share) {
        return from.lerp(to, share, new Vector3f());
    }
}
