package org.voxtouch.vision.settings;

/** How the avatar is told from the room. */
public enum Segmentation {
    /** People and what they hold, wherever they are. The room is learned all the time from the rest. */
    AUTO,
    /** All in the volume that stands before the room as it was first learned, a chair as much as a person. */
    BACKGROUND,
    /** Everything in the volume is avatar. */
    RANGE
}
