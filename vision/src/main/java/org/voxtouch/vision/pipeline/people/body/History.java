package org.voxtouch.vision.pipeline.people.body;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** The latest frames, the oldest first. Those that are dropped are used again. */
final class History {
    /** A sighting that is later than this many frames is not used. */
    private static final int LONGEST = 16;

    private final Supplier<BodyImage> images;
    private final List<Moment> moments = new ArrayList<>();
    private final List<Moment> spare = new ArrayList<>();

    History(Supplier<BodyImage> images) {
        this.images = images;
    }

    /** Appends a blank moment, whose image is to be filled. */
    Moment add(double stamp) {
        dropBefore(size() + 1 - LONGEST);
        Moment moment = spare.isEmpty() ? new Moment(images.get()) : spare.remove(spare.size() - 1);
        moment.clear();
        moment.stamp = stamp;
        moments.add(moment);
        return moment;
    }

    int size() {
        return moments.size();
    }

    boolean isEmpty() {
        return moments.isEmpty();
    }

    Moment get(int index) {
        return moments.get(index);
    }

    Moment latest() {
        return get(size() - 1);
    }

    /** Of the first moment that is not before a stamp; the size if there is none. */
    int indexFrom(double stamp) {
        return (int) moments.stream().takeWhile(moment -> moment.stamp < stamp).count();
    }

    void dropBefore(int index) {
        List<Moment> old = moments.subList(0, Math.max(0, index));
        spare.addAll(old);
        old.clear();
    }
}
