package org.voxtouch.engine;

import org.jspecify.annotations.Nullable;
import org.voxtouch.engine.contact.Place;
import org.voxtouch.engine.depth.BodyPart;
import org.voxtouch.engine.surface.Bounds;

/** A touch between its begin and its end. */
final class OpenTouch {
    final TouchEvent begin;

    /** Around the skin that the body was last near. */
    final Bounds footprint = new Bounds();

    /** Around that, and the skin that it slid over in this step. */
    final Bounds reach = new Bounds();

    /** Whose skin it is on now. That differs from the begin's after people merged or parted. */
    int person;

    BodyPart part;

    /** The camera frames in a row in which it had no place of its own. */
    int framesApart;

    /** The moment of this step at which it began; negative if it began in an earlier one. */
    float beganAt;

    /** Set in the step in which it ends. */
    @Nullable
    TouchEvent end;

    /** The contact that it keeps open; null until it is given one, in the step in which it begins. */
    @Nullable
    OpenContact contact;

    /** Where it is in this step, while the places are being shared out. */
    @Nullable
    Place place;

    OpenTouch(TouchEvent begin, float moment) {
        this.begin = begin;
        person = begin.person();
        part = begin.part();
        beganAt = moment;
    }
}
