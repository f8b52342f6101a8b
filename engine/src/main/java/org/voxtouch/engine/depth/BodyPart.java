package org.voxtouch.engine.depth;

import org.voxtouch.engine.skeleton.Bone;

/** A part of a person. Left is the person's own left, in a mirror too. */
public enum BodyPart {
    UNKNOWN(0),
    HEAD(1),
    TORSO(2),
    LEFT_ARM(3),
    RIGHT_ARM(4),
    LEFT_HAND(5),
    RIGHT_HAND(6),
    LEFT_LEG(7),
    RIGHT_LEG(8),
    LEFT_FOOT(9),
    RIGHT_FOOT(10);

    private static final BodyPart[] BY_CODE = values();

    private final byte code;

    BodyPart(int code) {
        this.code = (byte) code;
    }

    /** Its label in {@link DepthFrame#parts()} and in recordings. It never changes. */
    public byte code() {
        return code;
    }

    /** The part with this label; {@link #UNKNOWN} if there is none. */
    public static BodyPart ofCode(int code) {
        return code >= 0 && code < BY_CODE.length ? BY_CODE[code] : UNKNOWN;
    }

    /** The part that a bone carries. */
    public static BodyPart of(Bone bone) {
        return switch (bone) {
            case HEAD -> HEAD;
            case SPINE, LEFT_COLLAR, RIGHT_COLLAR, LEFT_PELVIS, RIGHT_PELVIS -> TORSO;
            case LEFT_UPPER_ARM, LEFT_FOREARM -> LEFT_ARM;
            case RIGHT_UPPER_ARM, RIGHT_FOREARM -> RIGHT_ARM;
            case LEFT_HAND -> LEFT_HAND;
            case RIGHT_HAND -> RIGHT_HAND;
            case LEFT_THIGH, LEFT_SHIN -> LEFT_LEG;
            case RIGHT_THIGH, RIGHT_SHIN -> RIGHT_LEG;
            case LEFT_FOOT -> LEFT_FOOT;
            case RIGHT_FOOT -> RIGHT_FOOT;
        };
    }
}
