package org.voxtouch.engine.people;

import org.joml.Vector3f;

/** One id, with where its bearer was last seen and where they were going. */
final class Track {
    /** A body keeps this much of its velocity from one sighting to the next. */
    private static final float INERTIA = 0.5f;

    final Vector3f center = new Vector3f();

    /** In metres a second. */
    final Vector3f velocity = new Vector3f();

    int id;

    /** The key of the latest skeleton that it had, or {@link Group#NO_KEY}. */
    long key;

    /** Square metres, as the camera saw them. */
    float area;

    /** The seconds since it was seen, for which it has been seen without a break, and since it was listed. */
    float missing;

    float lasted;
    float unlisted;

    /** Whether it was ever listed, and whether it was in the latest frame. */
    boolean entered;

    boolean listed;

    /** Whether the latest frame showed it, and whether without a skeleton. */
    boolean seen;

    boolean seenBare;

    /** Whether it has a group in the frame that is being identified. */
    boolean taken;

    private final Vector3f measured = new Vector3f();
    private int sightings;

    Track start(int newId) {
        id = newId;
        key = Group.NO_KEY;
        missing = lasted = unlisted = 0;
        entered = listed = seen = seenBare = false;
        sightings = 0;
        velocity.zero();
        return this;
    }

    void follow(Group group) {
        if (sightings > 0 && area > 0 && group.area > 0) {
            // Where more or less of a body shows, its centre moves although the body does not.
            float likeness = Math.min(area, group.area) / Math.max(area, group.area);
            group.center.sub(center, measured).div(missing);
            velocity.lerp(measured, sightings == 1 ? likeness : (1 - INERTIA) * likeness);
        }
        sightings = Math.min(2, sightings + 1);
        center.set(group.center);
        area = group.area;
        lasted = seen ? lasted + missing : 0;
        missing = 0;
        seen = taken = true;
        seenBare = !group.hasSkeleton();
        key = group.hasSkeleton() ? group.key : key;
        group.id = id;
    }
}
