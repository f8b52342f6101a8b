package org.voxtouch.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.joml.Vector3f;
import org.voxtouch.engine.contact.Avatar;
import org.voxtouch.engine.contact.Collider;
import org.voxtouch.engine.contact.Touch;
import org.voxtouch.engine.contact.Travel;

/**
 * Decides when contacts begin and end. One begins at the first touch, with no delay. It ends once the gap has been wider
 * than the release gap for three camera frames, or at once when it is too wide to be noise.
 */
final class EventDetector {
    /** Just under two intervals at 30 frames a second. */
    private static final double RELEASE_SECONDS = 0.06;

    private static final float CLEARLY_APART = 2.5f;

    /** An end tells the nearest skin if that is this close, and otherwise repeats the begin's. */
    private static final float FAREWELL_METRES = 0.15f;

    private static final Comparator<ContactEvent> BY_TIME = Comparator.comparingDouble(ContactEvent::time);

    private final Avatar avatar;
    private final Collider collider;
    private final float releaseGap;
    private final List<ContactEvent> events = new ArrayList<>();
    private final Touch touch = new Touch();
    private double startTime;
    private double endTime;
    private boolean newFrame;

    EventDetector(Avatar avatar, Collider collider, float releaseGap) {
        this.avatar = avatar;
        this.collider = collider;
        this.releaseGap = releaseGap;
    }

    void startStep(double startTime, double endTime, boolean newFrame) {
        this.startTime = startTime;
        this.endTime = endTime;
        this.newFrame = newFrame;
    }

    /** The step's events in order of time, as a list that never changes. */
    List<ContactEvent> finishStep() {
        if (events.isEmpty()) {
            return List.of();
        }
        events.sort(BY_TIME);
        List<ContactEvent> result = List.copyOf(events);
        events.clear();
        return result;
    }

    void detect(Body body) {
        if (body.removed || !body.isEnabled()) {
            while (!body.open.isEmpty()) {
                end(body, 0, 0);
            }
            return;
        }
        int accounted = body.open.isEmpty() ? 0 : review(body);
        Travel path = body.path;
        if (avatar.isNear(path.to, body.shape().boundingRadius() + path.from.distance(path.to))) {
            for (int i = 0; i < avatar.people().size(); i++) {
                if ((accounted & (1 << i)) == 0) {
                    lookForBegin(body, 1 << i);
                }
            }
        }
    }

    /** Ends the contacts that are over, and returns the people whom the body was touching. */
    private int review(Body body) {
        placeProbe(body);
        int accounted = 0;
        for (int i = 0; i < body.open.size(); i++) {
            accounted |= avatar.people().bitOf(body.open.get(i).person);
        }
        for (int i = body.open.size() - 1; i >= 0; i--) {
            OpenContact contact = body.open.get(i);
            int person = avatar.people().bitOf(contact.person);
            float gap = gap(person);
            if (gap > releaseGap && handOver(contact, ~accounted)) {
                accounted |= avatar.people().bitOf(contact.person);
            } else if (isOver(contact, gap)) {
                end(body, i, person);
            }
        }
        return accounted;
    }

    /** When people merge or part, the skin under a body changes its id. That is no new touch. */
    private boolean handOver(OpenContact contact, int others) {
        if (!collider.describe(others, releaseGap, touch)
                || touch.point.distance(contact.begin.point())
                        > FAREWELL_METRES + contact.begin.body().shape().boundingRadius()) {
            return false;
        }
        contact.person = touch.person;
        contact.apartSince = Double.NaN;
        return true;
    }

    private boolean isOver(OpenContact contact, float gap) {
        if (gap <= releaseGap) {
            contact.apartSince = Double.NaN;
            return false;
        }
        if (Double.isNaN(contact.apartSince)) {
            contact.apartSince = endTime;
        }
        return gap == Float.POSITIVE_INFINITY || Math.abs(endTime - contact.apartSince) >= RELEASE_SECONDS;
    }

    private void lookForBegin(Body body, int person) {
        // A body that has just arrived was not there while the avatar moved.
        float moment = collider.firstTouch(body.shape(), body.path, newFrame && !body.isFresh(), person);
        if (moment == Collider.NEVER) {
            return;
        }
        collider.describeFirstTouch(moment, touch);
        // What overlaps from the start was not seen coming: it is news of this step.
        double time = moment == 0 ? endTime : startTime + moment * (endTime - startTime);
        ContactEvent begin = event(ContactEvent.Type.BEGIN, body, touch.person, time, touch.penetration);
        events.add(begin);
        body.open.add(new OpenContact(begin));
        placeProbe(body);
        if (gap(person) > releaseGap) {
            end(body, body.open.size() - 1, person);
        }
    }

    private void end(Body body, int index, int person) {
        ContactEvent begin = body.open.remove(index).begin;
        if (!collider.describe(person, FAREWELL_METRES, touch)) {
            touch.point.set(begin.point());
            touch.normal.set(begin.normal());
            touch.velocity.set(begin.avatarVelocity());
        }
        events.add(event(ContactEvent.Type.END, body, begin.person(), endTime, 0));
    }

    /** Exact only between the release gap and what is clearly apart, beyond which it is infinite. */
    private float gap(int person) {
        return collider.gap(person, widestOpenGap(), releaseGap);
    }

    float widestOpenGap() {
        return CLEARLY_APART * releaseGap;
    }

    private void placeProbe(Body body) {
        collider.probe.set(body.shape(), body.position(), body.rotation());
    }

    private ContactEvent event(ContactEvent.Type type, Body body, int person, double time, float penetration) {
        return new ContactEvent(
                type,
                body,
                person,
                time,
                new Vector3f(touch.point),
                new Vector3f(touch.normal),
                penetration,
                new Vector3f(touch.velocity));
    }
}
