package org.voxtouch.engine.contact;

import org.voxtouch.engine.depth.BodyPart;
import org.voxtouch.engine.surface.Bounds;
import org.voxtouch.engine.surface.Indices;

/** One connected stretch of skin that a shape is near at the end of a step, or has touched on its way. */
public final class Place {
    /** Around what is near at the end of the step; empty if the shape has only passed. */
    public final Bounds footprint = new Bounds();

    /** Around all of it, at both ends of the step. */
    public final Bounds reach = new Bounds();

    /** At the end of the step; infinite if the shape has only passed. */
    public float gap;

    /** The id of its person. */
    public int person;

    /** The part that is nearest. */
    public BodyPart part = BodyPart.UNKNOWN;

    final Indices patches = new Indices();

    Place start(int patch, int personId) {
        footprint.clear();
        reach.clear();
        gap = Float.POSITIVE_INFINITY;
        person = personId;
        part = BodyPart.UNKNOWN;
        patches.clear().add(patch);
        return this;
    }

    public void add(Place other) {
        footprint.add(other.footprint);
        reach.add(other.reach);
        part = other.gap < gap ? other.part : part;
        gap = Math.min(gap, other.gap);
        for (int i = 0; i < other.patches.size(); i++) {
            patches.add(other.patches.get(i));
        }
    }

    public boolean isResting() {
        return gap != Float.POSITIVE_INFINITY;
    }

    /** Whether one part is the left hand and the other the right. Those are two places however close they lie. */
    public static boolean areOtherHands(BodyPart one, BodyPart other) {
        return Filter.otherHand(one) == Filter.bit(other);
    }
}
