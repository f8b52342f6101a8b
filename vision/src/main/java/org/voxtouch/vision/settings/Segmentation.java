package org.voxtouch.vision.settings;

/** How the avatar is told from the room. */
public enum Segmentation {
    /** By the empty room if that can be learned, and otherwise by range. The floor is never avatar. */
    AUTO,
    /** By the emptiest view of the room, whether or not that looks empty. */
    BACKGROUND,
    /** Everything in the volume is avatar. */
    RANGE
}
