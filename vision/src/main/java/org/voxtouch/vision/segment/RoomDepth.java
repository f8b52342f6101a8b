package org.voxtouch.vision.segment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.depth.Intrinsics;

/** How far the empty room is at each pixel. It is never updated, so someone who stands still does not fade. */
public final class RoomDepth {
    /** Edges flicker by about this many pixels, so each pixel takes the nearest depth within that reach. */
    private static final int EDGE_PIXELS = 3;

    private final Intrinsics intrinsics;
    private final List<float[]> frames = new ArrayList<>();

    public RoomDepth(Intrinsics intrinsics) {
        this.intrinsics = intrinsics;
    }

    /** How much nearer than the room a point must be. The error of every triangulating sensor grows with depth squared. */
    static float margin(float depth) {
        return 0.03f + 0.012f * depth * depth;
    }

    public void add(DepthFrame frame) {
        frames.add(frame.depth().clone());
    }

    public int frameCount() {
        return frames.size();
    }

    /** The median of what each pixel showed; 0 where it showed too little. */
    public DepthFrame median(float leastShare) {
        DepthFrame median = new DepthFrame(intrinsics);
        float[] seen = new float[frames.size()];
        for (int i = 0; i < intrinsics.pixelCount(); i++) {
            int count = 0;
            for (float[] frame : frames) {
                if (frame[i] > 0 && Float.isFinite(frame[i])) {
                    seen[count++] = frame[i];
                }
            }
            Arrays.sort(seen, 0, count);
            median.depth()[i] = count > 0 && count >= leastShare * seen.length ? seen[count / 2] : 0;
        }
        return median;
    }

    /** For each pixel, the depth beyond which it is the room; infinity where the room is unknown. */
    public static float[] limits(DepthFrame room) {
        float[] limits = new float[room.depth().length];
        for (int i = 0; i < limits.length; i++) {
            float depth = room.depth()[i];
            limits[i] = depth > 0 ? depth - Math.min(depth / 2, margin(depth)) : Float.POSITIVE_INFINITY;
        }
        return nearestAround(nearestAround(limits, 1), room.intrinsics().width());
    }

    private static float[] nearestAround(float[] values, int step) {
        float[] nearest = values.clone();
        for (int offset = -EDGE_PIXELS * step; offset <= EDGE_PIXELS * step; offset += step) {
            for (int i = Math.max(0, -offset); i < values.length - Math.max(0, offset); i++) {
                nearest[i] = Math.min(nearest[i], values[i + offset]);
            }
        }
        return nearest;
    }
}
