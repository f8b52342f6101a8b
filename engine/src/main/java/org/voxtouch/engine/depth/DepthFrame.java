package org.voxtouch.engine.depth;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.voxtouch.engine.skeleton.Skeleton;

/**
 * One depth map of the avatar: metres along the camera's axis, row by row from the top left. Zero means unknown, and so
 * does any value that is negative, infinite or NaN.
 *
 * <p>A frame is a buffer to fill again and again. The world reads it during a step and keeps nothing of it.
 */
public final class DepthFrame {
    /** The most skeletons that a frame may have. */
    public static final int MAX_SKELETONS = 16;

    private final Intrinsics intrinsics;
    private final float[] depth;
    private int @Nullable [] colors;
    private byte @Nullable [] parts;
    private @Nullable List<Skeleton> skeletons;
    private byte @Nullable [] owners;
    private double time;
    private long number;

    /** A frame in which nothing is seen yet. */
    public DepthFrame(Intrinsics intrinsics) {
        this(intrinsics, new float[intrinsics.pixelCount()]);
    }

    /** A frame over an array of yours, which is not copied. */
    public DepthFrame(Intrinsics intrinsics, float[] depth) {
        this.intrinsics = intrinsics;
        this.depth = depth;
        checkLength("depth", depth.length);
    }

    public Intrinsics intrinsics() {
        return intrinsics;
    }

    public float[] depth() {
        return depth;
    }

    /** One 0xRRGGBB value for each pixel that has a depth, or null. The engine does not use colour. */
    public int @Nullable [] colors() {
        return colors;
    }

    /** Attaches an array of colours, which is not copied. */
    public DepthFrame setColors(int @Nullable [] colors) {
        if (colors != null) {
            checkLength("colour", colors.length);
        }
        this.colors = colors;
        return this;
    }

    /** One {@link BodyPart#code()} for each pixel that has a depth, or null if no part is known. */
    public byte @Nullable [] parts() {
        return parts;
    }

    /** Attaches an array of body parts, which is not copied. */
    public DepthFrame setParts(byte @Nullable [] parts) {
        if (parts != null) {
            checkLength("body part", parts.length);
        }
        this.parts = parts;
        return this;
    }

    /**
     * The skeletons of the people in this frame, in the camera's own space. The list is empty if a tracker found nobody, and
     * null if there is no tracker. It never changes.
     */
    public @Nullable List<Skeleton> skeletons() {
        return skeletons;
    }

    /** Attaches up to {@link #MAX_SKELETONS} skeletons, each with an id of its own. */
    public DepthFrame setSkeletons(@Nullable List<Skeleton> skeletons) {
        if (skeletons != null
                && (skeletons.size() > MAX_SKELETONS
                        || skeletons.stream().mapToInt(Skeleton::id).distinct().count() < skeletons.size())) {
            throw new IllegalArgumentException(
                    "A frame takes up to " + MAX_SKELETONS + " skeletons with different ids, not " + skeletons);
        }
        this.skeletons = skeletons == null ? null : List.copyOf(skeletons);
        return this;
    }

    /**
     * Whose each pixel with a depth is: 1 for the first of the {@link #skeletons()}, 2 for the second, and 0 for nobody who
     * has a skeleton. If this is null, skin belongs to the skeleton that is nearest to it.
     */
    public byte @Nullable [] owners() {
        return owners;
    }

    /** Attaches an array of owners, which is not copied. */
    public DepthFrame setOwners(byte @Nullable [] owners) {
        if (owners != null) {
            checkLength("owner", owners.length);
        }
        this.owners = owners;
        return this;
    }

    /** When the frame was seen, in seconds from any fixed moment. The avatar's velocity depends on it. */
    public double time() {
        return time;
    }

    public DepthFrame setTime(double seconds) {
        if (!Double.isFinite(seconds)) {
            throw new IllegalArgumentException("A frame's time must be finite, not " + seconds);
        }
        time = seconds;
        return this;
    }

    /** The frame's place in its source, from 0. Dropped and skipped frames leave gaps. */
    public long number() {
        return number;
    }

    public DepthFrame setNumber(long number) {
        this.number = number;
        return this;
    }

    /** A frame that shares nothing that can change with this one. */
    public DepthFrame copy() {
        return copyInto(null);
    }

    /** Copies this frame into {@code reusable} if that has the same intrinsics, and otherwise into a new frame. */
    public DepthFrame copyInto(@Nullable DepthFrame reusable) {
        DepthFrame copy =
                reusable != null && reusable.intrinsics.equals(intrinsics) ? reusable : new DepthFrame(intrinsics);
        System.arraycopy(depth, 0, copy.depth, 0, depth.length);
        if (colors == null || copy.colors == null) {
            copy.colors = colors == null ? null : colors.clone();
        } else {
            System.arraycopy(colors, 0, copy.colors, 0, colors.length);
        }
        copy.parts = copyOf(parts, copy.parts);
        copy.owners = copyOf(owners, copy.owners);
        copy.skeletons = skeletons;
        return copy.setTime(time).setNumber(number);
    }

    private static byte @Nullable [] copyOf(byte @Nullable [] labels, byte @Nullable [] reusable) {
        if (labels == null || reusable == null) {
            return labels == null ? null : labels.clone();
        }
        System.arraycopy(labels, 0, reusable, 0, labels.length);
        return reusable;
    }

    private void checkLength(String what, int length) {
        if (length != intrinsics.pixelCount()) {
            throw new IllegalArgumentException("A " + intrinsics.width() + "x" + intrinsics.height() + " frame needs "
                    + intrinsics.pixelCount() + " " + what + " values, not " + length);
        }
    }
}
