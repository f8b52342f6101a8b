package org.voxtouch.engine;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;
import org.voxtouch.engine.contact.Avatar;
import org.voxtouch.engine.contact.Filter;
import org.voxtouch.engine.contact.Footprint;
import org.voxtouch.engine.contact.Probe;
import org.voxtouch.engine.contact.Proximity;
import org.voxtouch.engine.contact.SkinPoint;
import org.voxtouch.engine.contact.SkinSearch;
import org.voxtouch.engine.contact.Sweep;

/** Sums a body's touches up into one contact for each person, which lasts for as long as any of them does. */
final class ContactDetector {
    private final float releaseGap;
    private final Avatar avatar;
    private final Proximity proximity;
    private final SkinSearch skin;
    private final Footprint footprint = new Footprint();
    private final Probe probe = new Probe();
    private final SkinPoint found = new SkinPoint();

    ContactDetector(Avatar avatar, float releaseGap) {
        this.avatar = avatar;
        this.releaseGap = releaseGap;
        proximity = new Proximity(avatar);
        skin = new SkinSearch(avatar);
    }

    /** Adds a body's contact events to the step, and drops the touches that have ended. */
    void detect(Body body, Sweep sweep, long filter, Step step) {
        List<OpenTouch> touches = body.touches;
        for (int i = 0; i < touches.size(); i++) {
            OpenTouch touch = touches.get(i);
            if (touch.contact != null && touch.end == null && touch.person != touch.contact.person) {
                handOver(body, touch, touch.contact, sweep, filter, step);
            }
        }
        for (OpenTouch touch = earliestNew(touches); touch != null; touch = earliestNew(touches)) {
            join(body, touch, sweep, filter, step);
        }
        for (int i = body.contacts.size() - 1; i >= 0; i--) {
            if (!isHeld(touches, body.contacts.get(i))) {
                end(body, body.contacts.get(i), step.endTime, step);
            }
        }
        for (int i = touches.size() - 1; i >= 0; i--) {
            if (touches.get(i).end != null) {
                touches.remove(i);
            }
        }
    }

    /** When people merge or part, the skin under a body changes its id. That is a new contact only if the old one stays. */
    private void handOver(Body body, OpenTouch touch, OpenContact contact, Sweep sweep, long filter, Step step) {
        boolean stays = false;
        for (int i = 0; i < body.touches.size(); i++) {
            OpenTouch other = body.touches.get(i);
            stays |= other.contact == contact && other.end == null && other.person == contact.person;
        }
        OpenContact existing = contactWith(body, touch.person);
        if (!stays) {
            contact.person = touch.person;
        } else if (existing != null) {
            touch.contact = existing;
        } else if (!step.paused
                && !proximity
                        .find(sweep.place(1, probe), 1, filter, touch.footprint, 0, footprint)
                        .isEmpty()) {
            skin.describe(probe, footprint, found);
            touch.contact = begin(
                    body,
                    new ContactEvent(
                            ContactEvent.Type.BEGIN,
                            body,
                            touch.person,
                            step.endTime,
                            new Vector3f(found.point),
                            new Vector3f(found.normal),
                            Math.max(0, found.penetration),
                            new Vector3f(found.velocity)),
                    step);
        }
    }

    private static @Nullable OpenTouch earliestNew(List<OpenTouch> touches) {
        OpenTouch earliest = null;
        for (int i = 0; i < touches.size(); i++) {
            OpenTouch touch = touches.get(i);
            if (touch.contact == null && (earliest == null || touch.beganAt < earliest.beganAt)) {
                earliest = touch;
            }
        }
        return earliest;
    }

    /** Adds a new touch to its person's contact, unless the body had come free of that in between. */
    private void join(Body body, OpenTouch touch, Sweep sweep, long filter, Step step) {
        OpenContact contact = contactWith(body, touch.person);
        if (contact != null
                && (isHeld(body.touches, contact) || wasNear(body, contact, sweep, touch.beganAt, filter))) {
            touch.contact = contact;
            return;
        }
        double time = touch.begin.time();
        if (contact != null) {
            time = Math.max(time, contact.begin.time());
            end(body, contact, time, step);
        }
        touch.contact = begin(body, contactEvent(touch.begin, touch.begin.person(), time), step);
    }

    private static @Nullable OpenContact contactWith(Body body, int person) {
        OpenContact match = null;
        for (int i = 0; i < body.contacts.size(); i++) {
            OpenContact contact = body.contacts.get(i);
            if (contact.person == person || (match == null && contact.begin.person() == person)) {
                match = contact;
            }
        }
        return match;
    }

    private static boolean isHeld(List<OpenTouch> touches, OpenContact contact) {
        for (int i = 0; i < touches.size(); i++) {
            if (touches.get(i).contact == contact && touches.get(i).end == null) {
                return true;
            }
        }
        return false;
    }

    /** Whether the body was still at any of a contact's places at a moment of the step. */
    private boolean wasNear(Body body, OpenContact contact, Sweep sweep, float moment, long filter) {
        long person = Filter.narrowed(filter, avatar.crowd().bitOf(contact.person));
        sweep.place(moment, probe);
        boolean near = moment == 0;
        for (int i = 0; i < body.touches.size() && !near; i++) {
            OpenTouch touch = body.touches.get(i);
            near = touch.contact == contact
                    && !proximity
                            .find(probe, sweep.skinMoment(moment), person, touch.reach, releaseGap, footprint)
                            .isEmpty();
        }
        return near;
    }

    private static OpenContact begin(Body body, ContactEvent begin, Step step) {
        OpenContact contact = new OpenContact(begin);
        body.contacts.add(contact);
        step.contacts.add(begin);
        return contact;
    }

    /** A contact ends where the last of its touches did. */
    private static void end(Body body, OpenContact contact, double time, Step step) {
        TouchEvent last = null;
        for (int i = 0; i < body.touches.size(); i++) {
            last = body.touches.get(i).contact == contact ? body.touches.get(i).end : last;
        }
        body.contacts.remove(contact);
        step.contacts.add(contactEvent(
                requireNonNull(last, "a contact keeps a touch until it ends"), contact.begin.person(), time));
    }

    private static ContactEvent contactEvent(TouchEvent touch, int person, double time) {
        return new ContactEvent(
                touch.type(),
                touch.body(),
                person,
                time,
                touch.point(),
                touch.normal(),
                touch.penetration(),
                touch.avatarVelocity());
    }
}
