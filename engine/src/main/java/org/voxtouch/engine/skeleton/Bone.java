package org.voxtouch.engine.skeleton;

/** The line between two joints. Bones point away from the pelvis, and each is listed after the one that it hangs from. */
public enum Bone {
    SPINE(BodyJoint.PELVIS, BodyJoint.NECK, 0.11f),
    HEAD(BodyJoint.NECK, BodyJoint.HEAD, 0.09f),
    LEFT_COLLAR(BodyJoint.NECK, BodyJoint.LEFT_SHOULDER, 0.06f),
    LEFT_UPPER_ARM(BodyJoint.LEFT_SHOULDER, BodyJoint.LEFT_ELBOW, 0.05f),
    LEFT_FOREARM(BodyJoint.LEFT_ELBOW, BodyJoint.LEFT_WRIST, 0.04f),
    LEFT_HAND(BodyJoint.LEFT_WRIST, BodyJoint.LEFT_HAND, 0.03f),
    LEFT_PELVIS(BodyJoint.PELVIS, BodyJoint.LEFT_HIP, 0.1f),
    LEFT_THIGH(BodyJoint.LEFT_HIP, BodyJoint.LEFT_KNEE, 0.075f),
    LEFT_SHIN(BodyJoint.LEFT_KNEE, BodyJoint.LEFT_ANKLE, 0.055f),
    LEFT_FOOT(BodyJoint.LEFT_ANKLE, BodyJoint.LEFT_FOOT, 0.045f),
    RIGHT_COLLAR(BodyJoint.NECK, BodyJoint.RIGHT_SHOULDER, 0.06f),
    RIGHT_UPPER_ARM(BodyJoint.RIGHT_SHOULDER, BodyJoint.RIGHT_ELBOW, 0.05f),
    RIGHT_FOREARM(BodyJoint.RIGHT_ELBOW, BodyJoint.RIGHT_WRIST, 0.04f),
    RIGHT_HAND(BodyJoint.RIGHT_WRIST, BodyJoint.RIGHT_HAND, 0.03f),
    RIGHT_PELVIS(BodyJoint.PELVIS, BodyJoint.RIGHT_HIP, 0.1f),
    RIGHT_THIGH(BodyJoint.RIGHT_HIP, BodyJoint.RIGHT_KNEE, 0.075f),
    RIGHT_SHIN(BodyJoint.RIGHT_KNEE, BodyJoint.RIGHT_ANKLE, 0.055f),
    RIGHT_FOOT(BodyJoint.RIGHT_ANKLE, BodyJoint.RIGHT_FOOT, 0.045f);

    private final BodyJoint from;
    private final BodyJoint to;
    private final float radius;

    Bone(BodyJoint from, BodyJoint to, float radius) {
        this.from = from;
        this.to = to;
        this.radius = radius;
    }

    /** The end that is nearer to the pelvis. */
    public BodyJoint from() {
        return from;
    }

    public BodyJoint to() {
        return to;
    }

    /** Half the body's depth around it, in metres, for someone of {@link Skeleton#USUAL_HEIGHT}. */
    public float radius() {
        return radius;
    }
}
