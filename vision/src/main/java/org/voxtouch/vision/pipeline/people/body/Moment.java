package org.voxtouch.vision.pipeline.people.body;

import java.util.ArrayList;
import java.util.List;

/** A frame with the estimates at it. It is a buffer to refill. */
final class Moment {
    final BodyImage image;

    /** Those who are followed, and the last states of those who are only remembered. */
    final List<BodyState> people = new ArrayList<>();

    final List<BodyState> lost = new ArrayList<>();

    /** By which a sighting names this frame. */
    double stamp;

    /** False until the estimates have been made from those of the frame before, and again once those change. */
    boolean isTracked;

    boolean hasLostSomeone;

    Moment(BodyImage image) {
        this.image = image;
    }

    void clear() {
        people.clear();
        lost.clear();
        isTracked = hasLostSomeone = false;
    }

    boolean isInDoubt() {
        return hasLostSomeone || people.stream().anyMatch(person -> person.isInDoubt);
    }
}
