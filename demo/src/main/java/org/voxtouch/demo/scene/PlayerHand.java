package org.voxtouch.demo.scene;

import java.util.List;
import java.util.stream.Stream;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.voxtouch.demo.game.Skeletons;
import org.voxtouch.engine.World;
import org.voxtouch.engine.depth.BodyPart;
import org.voxtouch.engine.skeleton.BodyJoint;
import org.voxtouch.engine.skeleton.Skeleton;

/** A hand that a skeleton has, in one frame. */
record PlayerHand(Skeleton skeleton, BodyJoint joint) {
    /** In metres above the pelvis: a hand that hangs or swings in walking stays below. */
    private static final float HELD_OUT_HEIGHT = 0.1f;

    /** Below this confidence a joint is only inferred. */
    private static final float SEEN = 0.5f;

    /** The right one first. */
    static List<PlayerHand> of(Skeleton skeleton) {
        return Stream.of(BodyJoint.RIGHT_HAND, BodyJoint.LEFT_HAND)
                .filter(skeleton::has)
                .map(joint -> new PlayerHand(skeleton, joint))
                .toList();
    }

    static List<PlayerHand> all(World world) {
        return Skeletons.of(world).stream()
                .flatMap(skeleton -> of(skeleton).stream())
                .toList();
    }

    int person() {
        return skeleton.id();
    }

    BodyPart part() {
        return joint == BodyJoint.LEFT_HAND ? BodyPart.LEFT_HAND : BodyPart.RIGHT_HAND;
    }

    Vector3fc position() {
        return skeleton.position(joint);
    }

    Vector3fc velocity() {
        return skeleton.velocity(joint);
    }

    boolean isSeen() {
        return skeleton.confidence(joint) >= SEEN;
    }

    boolean isHeldOut(Vector3fc up) {
        return isSeen()
                && (!skeleton.has(BodyJoint.PELVIS)
                        || new Vector3f(position())
                                        .sub(skeleton.position(BodyJoint.PELVIS))
                                        .dot(up)
                                > HELD_OUT_HEIGHT);
    }
}
