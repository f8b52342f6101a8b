package org.voxtouch.vision.room;

import java.util.Arrays;
import org.voxtouch.engine.depth.Intrinsics;

/** The depth of a room without its people, as one camera sees it. It never changes, so any thread may use it. */
public final class RoomScan {
    /** A depth has moved if it differs by this share, which is well above a sensor's noise. */
    private static final float MOVED_DEPTH = 0.08f;

    /** The share of the view that a stool fills, across a room. */
    private static final float LEAST_MOVED = 0.01f;

    /** Cells at the limit of what a sensor can see come and go, so more of those are needed. */
    private static final float LEAST_REVEALED = 0.05f;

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

    /** Whether enough has moved, or come into view, since an earlier scan for its surfaces to be worth making again. */
    public boolean differsFrom(RoomScan earlier) {
        if (!camera.equals(earlier.camera)) {
            return true;
        }
        int moved = 0;
        int revealed = 0;
        for (int i = 0; i < depth.length; i++) {
            float before = earlier.depth[i];
            if (depth[i] > 0 && before == 0) {
                revealed++;
            } else if (depth[i] > 0 && Math.abs(depth[i] - before) > MOVED_DEPTH * before) {
                moved++;
            }
        }
        return moved > LEAST_MOVED * depth.length || revealed > LEAST_REVEALED * depth.length;
    }

    /** A copy, in metres, with 0 for unknown. */
    public float[] depth() {
        return Arrays.copyOf(depth, depth.length);
    }
}
