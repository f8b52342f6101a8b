package org.voxtouch.engine.depth;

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
}
