package org.voxtouch.vision.room;

import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;
import org.voxtouch.engine.World;
import org.voxtouch.engine.space.Volume;

/**
 * Where the avatar is, for setting up a world and placing things in it. A source gives it in the camera's own space.
 *
 * @param volume the cube outside which nothing touches
 * @param floor null if none was found
 * @param focus the middle of where the person was seen, or is expected
 * @param reach about how far the person's motion extends from there, in metres: 1 for a whole body, 0.2 for a hand
 */
public record Layout(Volume volume, @Nullable Floor floor, Vector3fc focus, float reach) {
    public Layout {
        if (!focus.isFinite() || !(reach > 0) || Float.isInfinite(reach)) {
            throw new IllegalArgumentException("A layout needs a finite focus and a positive reach");
        }
        focus = new Vector3f(focus);
    }

    /**
     * Sets a world up for a source with this layout. The camera's pose puts the floor at y = 0, and the volume holds what this
     * one does. Where no floor was found, the camera is taken to be level, and the floor to be under the person's feet.
     *
     * <p>The camera keeps its x and z, its heading and its mirroring, so set those first.
     *
     * @return this layout in the world's space, where the focus is the place to build a game around
     * @throws IllegalArgumentException if it is in a world's space already
     */
    public Layout applyTo(World world) {
        return Leveling.apply(this, world);
    }

    /** The same in another volume. If the focus is outside that, it moves to the middle. */
    public Layout withVolume(Volume other) {
        return new Layout(
                other, floor, other.contains(focus.x(), focus.y(), focus.z()) ? focus : other.center(), reach);
    }

    /** With no floor, and the focus in the middle. */
    public static Layout of(Volume volume) {
        return new Layout(volume, null, volume.center(), Math.min(1, volume.size() / 2.56f));
    }
}
