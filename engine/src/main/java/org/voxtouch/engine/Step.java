package org.voxtouch.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** One step of a world: its time, and the events that it has given so far. */
final class Step {
    private static final Comparator<ContactEvent> CONTACTS_BY_TIME = Comparator.comparingDouble(ContactEvent::time);
    private static final Comparator<TouchEvent> TOUCHES_BY_TIME = Comparator.comparingDouble(TouchEvent::time);

    final List<ContactEvent> contacts = new ArrayList<>();
    final List<TouchEvent> touches = new ArrayList<>();
    double startTime;
    double endTime;
    boolean hasFrame;

    Step start(double start, double end, boolean withFrame) {
        startTime = start;
        endTime = end;
        hasFrame = withFrame;
        contacts.clear();
        touches.clear();
        return this;
    }

    /** What overlaps from the start was not seen coming: it is news of this step, and has the time of its end. */
    double timeOf(float moment) {
        return moment == 0 ? endTime : Math.min(endTime, startTime + moment * (endTime - startTime));
    }

    List<ContactEvent> contactsInOrder() {
        return inOrder(contacts, CONTACTS_BY_TIME);
    }

    List<TouchEvent> touchesInOrder() {
        return inOrder(touches, TOUCHES_BY_TIME);
    }

    /** A list that never changes. Events of one time keep the order in which they were found. */
    private static <T> List<T> inOrder(List<T> events, Comparator<T> order) {
        if (events.isEmpty()) {
            return List.of();
        }
        events.sort(order);
        return List.copyOf(events);
    }
}
