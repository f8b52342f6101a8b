package org.voxtouch.engine.surface;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.Supplier;

/** A list whose elements outlive {@link #clear()} and are handed out again, with whatever they last held. */
public final class Pool<T> {
    private final Supplier<T> factory;
    private Object[] elements = new Object[0];
    private int size;

    public Pool(Supplier<T> factory) {
        this.factory = factory;
    }

    public T add() {
        if (size == elements.length) {
            grow();
        }
        return get(size++);
    }

    /** Growing by half keeps a noisy count from creeping past the capacity frame after frame. */
    private void grow() {
        elements = Arrays.copyOf(elements, size + size / 2 + 4);
        for (int i = size; i < elements.length; i++) {
            elements[i] = factory.get();
        }
    }

    @SuppressWarnings("unchecked") // All elements come from the factory.
    public T get(int index) {
        return (T) elements[Objects.checkIndex(index, size)];
    }

    public int size() {
        return size;
    }

    /** Removes an element, and puts the last in its place. */
    public void remove(int index) {
        T removed = get(index);
        elements[index] = elements[--size];
        elements[size] = removed;
    }

    public void removeLast() {
        size--;
    }

    public void clear() {
        size = 0;
    }
}
