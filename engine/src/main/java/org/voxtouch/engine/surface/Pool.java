package org.voxtouch.engine.surface;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;

/** A list whose elements outlive {@link #clear()} and are handed out again, with whatever they last held. */
public final class Pool<T> {
    private final Supplier<T> factory;
    private final List<T> elements = new ArrayList<>();
    private int size;

    public Pool(Supplier<T> factory) {
        this.factory = factory;
    }

    public T add() {
        if (size == elements.size()) {
            // Growing by half keeps a noisy count from creeping past the capacity frame after frame.
            for (int more = size / 2 + 4; more > 0; more--) {
                elements.add(factory.get());
            }
        }
        return elements.get(size++);
    }

    public T get(int index) {
        return elements.get(Objects.checkIndex(index, size));
    }

    public int size() {
        return size;
    }

    public void clear() {
        size = 0;
    }
}
