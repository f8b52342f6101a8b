package org.voxtouch.engine.people;

import org.joml.Vector3f;
import org.voxtouch.engine.surface.Bounds;
import org.voxtouch.engine.surface.Component;

/** The components that are one person in one frame. */
public final class Group {
    public final Bounds bounds = new Bounds();

    /** The centre of the area. */
    public final Vector3f center = new Vector3f();

    /** From 1, kept for as long as the person is followed, and never given to another. */
    public int id;

    /** Whether it is surely someone. A fingertip at the picture's edge touches things before it is. */
    public boolean confirmed;

    /** Square metres, as the camera sees them. */
    float area;

    /** Around the components that are the person's own rather than loose pieces: what tells people apart. */
    final Bounds trunk = new Bounds();

    /** The id that its largest component had in the frame before, or 0. */
    int earlierId;

    /** The ids of those who have merged with this person; the first {@link #mergedCount} count. */
    private final int[] merged = new int[Tracker.MOST_TRACKS];

    private int mergedCount;

    void merge(int otherId) {
        merged[mergedCount++] = otherId;
    }

    /** Whether someone with another id has merged with this person. */
    boolean holds(int otherId) {
        for (int i = 0; i < mergedCount; i++) {
            if (merged[i] == otherId) {
                return true;
            }
        }
        return false;
    }

    void clear() {
        mergedCount = 0;
        bounds.clear();
        trunk.clear();
        center.zero();
        area = 0;
        id = 0;
    }

    void add(Component component) {
        bounds.add(component.bounds);
        area += component.area;
        center.lerp(component.center, component.area / area);
    }
}
