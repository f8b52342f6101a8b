package org.voxtouch.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.voxtouch.engine.people.Turnover;

/** One step of a world: its time, and the events that it has given so far. */
final class Step implements Turnover {
    private static final Comparator<ContactEvent> CONTACTS_BY_TIME = Comparator.comparingDouble(ContactEvent::time);
    private static final Comparator<TouchEvent> TOUCHES_BY_TIME = Comparator.comparingDouble(TouchEvent::time);
    private static final Comparator<StrikeEvent> STRIKES_BY_TIME = Comparator.comparingDouble(StrikeEvent::time);

    final List<ContactEvent> contacts = new ArrayList<>();
    final List<TouchEvent> touches = new ArrayList<>();
    final List<PersonEvent> people = new ArrayList<>();
    final List<StrikeEvent> strikes = new ArrayList<>();
    double startTime;
    double endTime;
    boolean hasFrame;
    boolean paused;

    Step start(double start, double end, boolean withFrame, boolean whilePaused) {
        paused = whilePaused;
        startTime = start;
        endTime = end;
        hasFrame = withFrame;
        contacts.clear();
        touches.clear();
        people.clear();
        strikes.clear();
        return this;
    }

    @Override
    public void enter(int person) {
        people.add(new PersonEvent(PersonEvent.Type.ENTER, person, endTime));
    }

    @Override
    public void leave(int person) {
        people.add(new PersonEvent(PersonEvent.Type.LEAVE, person, endTime));
    }

    float seconds() {
        return (float) (endTime - startTime);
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

    List<StrikeEvent> strikesInOrder() {
        return inOrder(strikes, STRIKES_BY_TIME);
    }

    List<PersonEvent> peopleInOrder() {
        return people.isEmpty() ? List.of() : List.copyOf(people);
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
