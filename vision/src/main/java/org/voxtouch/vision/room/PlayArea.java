package org.voxtouch.vision.room;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Who may play: those who stand in a rectangle on the floor, and of them only the nearest few. Everyone else is left out of
 * the avatar. A player counts by where their trunk is, so their arms may reach beyond the rectangle.
 *
 * <p>It is measured in metres along the floor, from the spot below the camera (the left one of two), as the camera faces.
 * Where no floor was found, the camera is taken to be level.
 */
public final class PlayArea {
    /** Everyone in view plays. */
    public static final PlayArea EVERYWHERE = new PlayArea(
            Float.NEGATIVE_INFINITY, Float.POSITIVE_INFINITY, 0, Float.POSITIVE_INFINITY, Integer.MAX_VALUE);

    private final float left;
    private final float right;
    private final float near;
    private final float far;
    private final int maxPlayers;

    private PlayArea(float left, float right, float near, float far, int maxPlayers) {
        this.left = left;
        this.right = right;
        this.near = near;
        this.far = far;
        this.maxPlayers = maxPlayers;
    }

    /** The same between two lines that run away from the camera. Negative is to the camera's left: -1 and 1 suit one player. */
    public PlayArea withSides(float newLeft, float newRight) {
        if (!(newLeft < newRight)) {
            throw new IllegalArgumentException(
                    "A play area's left side must be less than its right, not " + newLeft + " and " + newRight);
        }
        return new PlayArea(newLeft, newRight, near, far, maxPlayers);
    }

    /** The same between two distances ahead of the camera: 1.5 and 3 suit a whole body. */
    public PlayArea withDistances(float newNear, float newFar) {
        if (!(newNear >= 0 && newNear < newFar)) {
            throw new IllegalArgumentException(
                    "A play area's distances must be 0 or more, the nearer first, not " + newNear + " and " + newFar);
        }
        return new PlayArea(left, right, newNear, newFar, maxPlayers);
    }

    /** The same for only so many people, the nearest to the camera. A player keeps their place until another is 0.3 m nearer. */
    public PlayArea withMaxPlayers(int count) {
        if (count < 1) {
            throw new IllegalArgumentException("A play area needs room for at least one player, not " + count);
        }
        return new PlayArea(left, right, near, far, count);
    }

    /** Infinite if it has no sides, as is {@link #right}. */
    public float left() {
        return left;
    }

    public float right() {
        return right;
    }

    public float near() {
        return near;
    }

    /** Infinite if it has no far edge. */
    public float far() {
        return far;
    }

    /** {@link Integer#MAX_VALUE} if there is no limit. */
    public int maxPlayers() {
        return maxPlayers;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other == this || (other instanceof PlayArea area && values().equals(area.values()));
    }

    @Override
    public int hashCode() {
        return values().hashCode();
    }

    private List<Number> values() {
        return List.of(left, right, near, far, maxPlayers);
    }

    @Override
    public String toString() {
        return "PlayArea[sides " + left + " to " + right + ", distances " + near + " to " + far
                + (maxPlayers == Integer.MAX_VALUE ? "" : ", players " + maxPlayers) + "]";
    }
}
