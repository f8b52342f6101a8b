package org.voxtouch.engine.people;

import org.joml.Vector3f;

/** Where someone was last seen, and where they were going. */
final class Track {
    /** A body keeps this much of its velocity from one sighting to the next. */
    private static final float INERTIA = 0.5f;

    final Vector3f center = new Vector3f();

    /** In metres a frame, since a recording's frames are not always played at their own pace. */
    final Vector3f step = new Vector3f();

    /** 0 while the track is not in use. */
    int id;

    float area;
    double lastSeen;
    int framesSeen;
    int framesMissed;
    boolean taken;

    void start(int newId) {
        id = newId;
        framesSeen = 0;
        step.zero();
    }

    void follow(Group group, double now, Vector3f scratch) {
        if (framesSeen > 0) {
            // Where more or less of a body shows, its centre moves although the body does not.
            float likeness = Math.min(area, group.area) / Math.max(area, group.area);
            group.center.sub(center, scratch).div(framesMissed + 1);
            step.lerp(scratch, framesSeen == 1 ? likeness : (1 - INERTIA) * likeness);
        }
        center.set(group.center);
        area = group.area;
        lastSeen = now;
        framesSeen++;
        framesMissed = 0;
        taken = true;
    }
}
