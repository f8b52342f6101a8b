package org.voxtouch.engine.people;

import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;
import org.voxtouch.engine.armature.Armature;
import org.voxtouch.engine.skeleton.BodyJoint;
import org.voxtouch.engine.space.Volume;
import org.voxtouch.engine.surface.Bounds;
import org.voxtouch.engine.surface.Component;

/** The components that are one person in one frame. */
public final class Group {
    /** No skeleton's key, as those are ints. */
    static final long NO_KEY = Long.MIN_VALUE;

    private static final BodyJoint[] JOINTS = BodyJoint.values();

    /** Around the skin; around the joints for a skeleton of whom none is seen. */
    public final Bounds bounds = new Bounds();

    /** The centre of the area, or of those joints. */
    public final Vector3f center = new Vector3f();

    /** From 1, kept for as long as the person is followed, and never given to another. */
    public int id;

    /** Whether it counts as a person. A stray piece touches things although it does not. */
    public boolean listed;

    /** Square metres, as the camera sees them. */
    public float area;

    public @Nullable Armature armature;

    long key;

    /** Its own once it has an id. */
    Track track = new Track();

    /** Around the components that are the person's own rather than loose pieces: what tells people apart. */
    final Bounds trunk = new Bounds();

    /** The id that its largest component had in the frame before, or 0. */
    int earlierId;

    /** Whether its largest component reaches a side of the view. */
    boolean atSide;

    /** The ids of those who have merged with this person; the first {@link #mergedCount} count. */
    private final int[] merged = new int[Crowd.MAX_PEOPLE];

    private int mergedCount;

    boolean hasSkeleton() {
        return armature != null;
    }

    void merge(int otherId) {
        if (mergedCount < merged.length) {
            merged[mergedCount++] = otherId;
        }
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

    void start(@Nullable Armature skeleton) {
        armature = skeleton;
        key = skeleton == null ? NO_KEY : skeleton.key();
        mergedCount = id = earlierId = 0;
        bounds.clear();
        trunk.clear();
        center.zero();
        area = 0;
        atSide = false;
    }

    /** Takes its bounds and centre from the joints that are in the volume, and returns whether there are any. */
    boolean encloseJoints(Armature skeleton, Volume volume) {
        boolean any = false;
        for (BodyJoint name : JOINTS) {
            Vector3f at = skeleton.joint(name).position;
            if (skeleton.joint(name).isKnown() && volume.contains(at.x, at.y, at.z)) {
                bounds.add(at);
                any = true;
            }
        }
        bounds.center(center);
        return any;
    }

    void add(Component component) {
        bounds.add(component.bounds);
        area += component.area;
        center.lerp(component.center, component.area / area);
    }
}
