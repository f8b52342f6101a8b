package org.voxtouch.vision.room;

import java.util.Arrays;
import org.voxtouch.engine.depth.Intrinsics;

/** The depth of a room without its people, as one camera sees it. It never changes, so any thread may use it. */
public final class RoomScan {
    private final Intrinsics camera;
    private final float[] depth;

    /** @param depth in metres, row by row, which is copied; whatever is not a positive number counts as unknown */
    public RoomScan(Intrinsics camera, float[] depth) {
        if (depth.length != camera.pixelCount()) {
            throw new IllegalArgumentException("A scan of " + camera.width() + "x" + camera.height() + " needs "
                    + camera.pixelCount() + " depths, not " + depth.length);
        }
        this.camera = camera;
        this.depth = new float[depth.length];
        for (int i = 0; i < depth.length; i++) {
            this.depth[i] = depth[i] > 0 && Float.isFinite(depth[i]) ? depth[i] : 0;
        }
    }

    public Intrinsics camera() {
        return camera;
    }

    /** A copy, in metres, with 0 for unknown. */
    public float[] depth() {
        return Arrays.copyOf(depth, depth.length);
    }
}
