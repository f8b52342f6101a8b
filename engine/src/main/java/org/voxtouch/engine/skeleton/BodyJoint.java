package org.voxtouch.engine.skeleton;

import java.util.Locale;

/** A joint of a {@link Skeleton}. It lies inside the body. Left is the person's own left, in a mirror too. */
public enum BodyJoint {
    /** Midway between the ears. */
    HEAD,
    /** Midway between the shoulders. */
    NECK,
    /** Midway between the hips. */
    PELVIS,
    LEFT_SHOULDER,
    LEFT_ELBOW,
    LEFT_WRIST,
    /** The middle of the palm. */
    LEFT_HAND,
    LEFT_HIP,
    LEFT_KNEE,
    LEFT_ANKLE,
    /** The toes. */
    LEFT_FOOT,
    RIGHT_SHOULDER,
    RIGHT_ELBOW,
    RIGHT_WRIST,
    /** The middle of the palm. */
    RIGHT_HAND,
    RIGHT_HIP,
    RIGHT_KNEE,
    RIGHT_ANKLE,
    /** The toes. */
    RIGHT_FOOT;

    /** Its name in files and in OSC, such as {@code leftHand}. It never changes. */
    public String key() {
        String lower = name().toLowerCase(Locale.ROOT);
        int gap = lower.indexOf('_');
        return gap < 0 ? lower : lower.substring(0, gap) + name().charAt(gap + 1) + lower.substring(gap + 2);
    }
}
