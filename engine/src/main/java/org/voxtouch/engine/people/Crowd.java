package org.voxtouch.engine.people;

import org.jspecify.annotations.Nullable;
import org.voxtouch.engine.armature.Armature;
import org.voxtouch.engine.surface.Patch;
import org.voxtouch.engine.surface.Pool;

/** Everyone in one frame. A set of people is the bits of an int, where {@code 1 << i} stands for the i-th. */
public final class Crowd {
    /** Any components beyond this many people join the nearest. */
    public static final int MAX_PEOPLE = Integer.SIZE;

    /** The owner of a speck, which touches nothing. */
    static final int NOBODY = -1;

    private final Pool<Group> groups = new Pool<>(Group::new);
    private int[] owners = new int[0];

    /** Whether a tracker looked for skeletons in the frame. */
    boolean tracked;

    public int size() {
        return groups.size();
    }

    public Group get(int index) {
        return groups.get(index);
    }

    /** The bit of a patch's person; 0 for a speck. */
    public int bitOf(Patch patch) {
        return owners[patch.component] == NOBODY ? 0 : 1 << owners[patch.component];
    }

    /** The id of a patch's person; 0 for a speck. */
    public int idOf(Patch patch) {
        return owners[patch.component] == NOBODY ? 0 : get(owners[patch.component]).id;
    }

    /** The bit of the person with this id, or 0 if they are not in this frame. */
    public int bitOf(int id) {
        for (int i = 0; i < size(); i++) {
            if (get(i).id == id) {
                return 1 << i;
            }
        }
        return 0;
    }

    /** The same, but for someone who has merged with another person, the bit of the two. */
    public int bitHolding(int id) {
        for (int i = 0; i < size(); i++) {
            if (get(i).holds(id)) {
                return 1 << i;
            }
        }
        return bitOf(id);
    }

    /** The skeleton of the person with this id; null if they have none in this frame. */
    public @Nullable Armature armatureOf(int id) {
        int bit = bitOf(id);
        return bit == 0 ? null : get(Integer.numberOfTrailingZeros(bit)).armature;
    }

    public void clear() {
        groups.clear();
    }

    void reset(int componentCount, boolean withTracker) {
        tracked = withTracker;
        groups.clear();
        if (owners.length < componentCount) {
            owners = new int[2 * componentCount];
        }
    }

    /** Adds someone with nothing yet, and returns their index. */
    int addGroup(@Nullable Armature skeleton) {
        groups.add().start(skeleton);
        return size() - 1;
    }

    void removeLastGroup() {
        groups.removeLast();
    }

    void setOwner(int component, int group) {
        owners[component] = group;
    }
}
