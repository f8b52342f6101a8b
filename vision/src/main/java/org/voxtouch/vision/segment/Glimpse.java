package org.voxtouch.vision.segment;

import java.util.stream.IntStream;
import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.depth.Intrinsics;

/** Every fourth pixel each way of a depth frame: enough to tell what moved, at a sixteenth of the memory. */
public final class Glimpse {
    private static final int STEP = 4;

    /** Stereo errs on plain walls, differently each frame. What has not changed in colour has not moved. */
    private static final int SAME_COLOR_LEVELS = 10;

    public final long number;
    private final Intrinsics intrinsics;
    private final int step;
    private final int width;
    private final int height;
    private final float[] depth;
    private final int @Nullable [] colors;

    /** @param useColors whether the colours are exactly aligned with the depth, and so can overrule it */
    public Glimpse(DepthFrame frame, long number, boolean useColors) {
        this.number = number;
        intrinsics = frame.intrinsics();
        step = Math.max(1, STEP * intrinsics.width() / 640);
        width = Math.max(1, intrinsics.width() / step);
        height = Math.max(1, intrinsics.height() / step);
        depth = new float[width * height];
        int[] all = useColors ? frame.colors() : null;
        colors = all == null
                ? null
                : IntStream.range(0, depth.length).map(i -> all[pixel(i)]).toArray();
        for (int i = 0; i < depth.length; i++) {
            float value = frame.depth()[pixel(i)];
            depth[i] = value > 0 && Float.isFinite(value) ? value : 0;
        }
    }

    private int pixel(int i) {
        return i / width * step * intrinsics.width() + i % width * step;
    }

    int size() {
        return depth.length;
    }

    int width() {
        return width;
    }

    float depth(int i) {
        return depth[i];
    }

    Vector3f point(int i) {
        int row = i / width;
        return intrinsics.unproject(i % width * step, row * step, depth[i], new Vector3f());
    }

    /** The share of its pixels that have a depth. */
    public float coverage() {
        return (float) IntStream.range(0, size()).filter(i -> depth[i] > 0).count() / size();
    }

    /** The share of its pixels at which this shows something in front of what the other shows. */
    public float shareInFrontOf(Glimpse other) {
        int count = 0;
        for (int i = 0; i < size(); i++) {
            count += isInFrontOf(other, i) ? 1 : 0;
        }
        return (float) count / size();
    }

    /** Asks for a block of 2x2, because depth edges flicker. */
    boolean isInFrontOf(Glimpse other, int i) {
        return i + width + 1 < size()
                && isNearer(other, i)
                && isNearer(other, i + 1)
                && isNearer(other, i + width)
                && isNearer(other, i + width + 1);
    }

    private boolean isNearer(Glimpse other, int i) {
        return depth[i] > 0
                && depth[i] < other.depth[i] - 2 * RoomDepth.margin(other.depth[i])
                && (colors == null || other.colors == null || differs(colors[i], other.colors[i]));
    }

    private static boolean differs(int a, int b) {
        for (int shift = 0; shift < 24; shift += 8) {
            if (Math.abs(((a >> shift) & 0xff) - ((b >> shift) & 0xff)) > SAME_COLOR_LEVELS) {
                return true;
            }
        }
        return false;
    }
}
