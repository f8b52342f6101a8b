package org.voxtouch.vision.pipeline.people.body;

import java.util.List;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/** One arm as three capsules, which can be put into any pose. */
final class ArmShape {
    /**
     * From the middle of the palm, in metres for an adult: where the forearm's capsule ends, and where the hand's starts and
     * ends. Their skins meet halfway between the first two, just behind the wrist.
     */
    private static final float CUFF = -0.16f;

    private static final float HEEL = -0.035f;
    private static final float FINGERS = 0.055f;
    private static final float HAND_RADIUS = 0.04f;

    final Side side;
    final Vector3f shoulder = new Vector3f();
    final Vector3f elbow = new Vector3f();
    final Vector3f palm = new Vector3f();

    /** The unit direction from the elbow to the palm. */
    final Vector3f axis = new Vector3f();

    final Capsule upper;
    final Capsule lower;
    final Capsule hand;
    final Proportions proportions;

    private final Vector3f start = new Vector3f();
    private final Vector3f end = new Vector3f();

    /** In the pose that the person has. */
    ArmShape(BodyState person, Side side) {
        this.side = side;
        proportions = person.proportions;
        upper = new Capsule(side.upperArm, side.shoulder, side.elbow);
        lower = new Capsule(side.forearm, side.elbow, side.hand);
        hand = new Capsule(side.palm, side.hand, side.hand);
        shoulder.set(person.position(side.shoulder));
        pose(person.position(side.elbow), person.position(side.hand));
    }

    ArmShape pose(Vector3fc newElbow, Vector3fc newPalm) {
        elbow.set(newElbow);
        palm.set(newPalm);
        float scale = proportions.scale();
        palm.sub(elbow, axis).div(Math.max(1e-6f, axis.length()));
        upper.place(shoulder, elbow, scale * side.upperArm.radius());
        lower.place(elbow, along(scale * CUFF, end), scale * side.forearm.radius());
        hand.place(along(scale * HEEL, start), along(scale * FINGERS, end), scale * HAND_RADIUS);
        return this;
    }

    private Vector3f along(float metres, Vector3f dest) {
        return palm.fma(metres, axis, dest);
    }

    float gap(float x, float y, float z) {
        return Math.min(upper.gap(x, y, z), Math.min(lower.gap(x, y, z), hand.gap(x, y, z)));
    }

    List<Capsule> capsules() {
        return List.of(upper, lower, hand);
    }
}
