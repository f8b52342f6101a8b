package org.voxtouch.vision.pipeline.sensor;

/** The stages from input in memory to the avatar's depth. */
public enum Stage {
    RECTIFY("rectify", 0),
    SEGMENT("segment", 1),
    STEREO("stereo", 2),
    POSE("pose", 3);

    /** Its name in reports. */
    public final String label;

    final int index;

    Stage(String label, int index) {
        this.label = label;
        this.index = index;
    }
}
