package org.voxtouch.vision.segment;

import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;
import org.voxtouch.engine.depth.Intrinsics;
import org.voxtouch.engine.space.Volume;
import org.voxtouch.vision.room.Floor;

/** For each pixel, the depths at which it is avatar: inside the volume, above the floor, and in front of the room. */
public final class DepthLimits {
    /** Depth is kept in whole millimetres, as a recording stores it, so that a replay sees the very same frames. */
    private static final float STEPS_PER_METRE = 1000;

    private static final float FARTHEST_METRES = 0xffff / STEPS_PER_METRE;

    private final Intrinsics intrinsics;
    private final @Nullable Floor floor;
    private final float[] near;
    private final float[] far;
    private final float @Nullable [] room;
    private float nearest = Float.POSITIVE_INFINITY;

    /** @param room from {@link RoomDepth#limits}, or null */
    public DepthLimits(Intrinsics intrinsics, Volume volume, @Nullable Floor floor, float @Nullable [] room) {
        this.intrinsics = intrinsics;
        this.floor = floor;
        this.room = room;
        near = new float[intrinsics.pixelCount()];
        far = new float[near.length];
        Vector3f ray = new Vector3f();
        for (int v = 0, i = 0; v < intrinsics.height(); v++) {
            for (int u = 0; u < intrinsics.width(); u++, i++) {
                limit(i, intrinsics.unproject(u, v, 1, ray), volume);
            }
        }
    }

    /** Limits that admit every depth. */
    public static DepthLimits none(Intrinsics intrinsics) {
        return new DepthLimits(intrinsics, new Volume(new Vector3f(), 1e9f), null, null);
    }

    /** The same room and floor, in another volume. */
    public DepthLimits within(Volume volume) {
        return new DepthLimits(intrinsics, volume, floor, room);
    }

    private void limit(int i, Vector3fc ray, Volume volume) {
        float from = 1 / STEPS_PER_METRE;
        float to = room == null ? FARTHEST_METRES : Math.min(FARTHEST_METRES, room[i]);
        for (int axis = 0; axis < 3; axis++) {
            float along = ray.get(axis) == 0 ? Float.MIN_NORMAL : ray.get(axis);
            float first = (volume.center().get(axis) - volume.size() / 2) / along;
            float second = (volume.center().get(axis) + volume.size() / 2) / along;
            from = Math.max(from, Math.min(first, second));
            to = Math.min(to, Math.max(first, second));
        }
        if (floor != null) {
            // The ray's height above the floor must exceed the floor's tolerance, and both are linear in depth.
            float descent = FloorFinder.tolerance(1)
                    - FloorFinder.tolerance(0)
                    - floor.up().dot(ray);
            to = descent > 0 ? Math.min(to, (floor.height() - FloorFinder.tolerance(0)) / descent) : to;
        }
        near[i] = from;
        far[i] = to;
        nearest = from <= to ? Math.min(nearest, from) : nearest;
    }

    /** The least depth at which any pixel is avatar; infinity if the volume is out of view. */
    public float nearest() {
        return nearest;
    }

    /** The greatest depth at which a pixel is avatar. */
    public float far(int pixel) {
        return far[pixel];
    }

    public boolean hasRoom() {
        return room != null;
    }

    /** Whether the room's depth at a pixel is known. */
    public boolean knowsRoom(int pixel) {
        return room != null && room[pixel] != Float.POSITIVE_INFINITY;
    }

    /** Whether any depth from {@code least} to {@code most} is avatar at a pixel. */
    public boolean allows(int pixel, float least, float most) {
        return most >= near[pixel] && least <= far[pixel];
    }

    /** The depth in whole millimetres if it is avatar at this pixel, and otherwise 0. */
    public float admit(int pixel, float depth) {
        return allows(pixel, depth, depth) ? (float) Math.rint(depth * STEPS_PER_METRE) / STEPS_PER_METRE : 0;
    }
}
