package org.voxtouch.vision.pipeline.people.body;

import org.joml.Vector3f;

/** What is known of one hand at one frame, beside its joint. */
final class HandState {
    /** How far the wrist is off the line from the elbow to the palm. */
    final Vector3f wristBend = new Vector3f();

    StrokeSpeeds speeds = StrokeSpeeds.NONE;

    void follow(HandState earlier) {
        wristBend.set(earlier.wristBend);
        speeds = earlier.speeds;
    }
}
