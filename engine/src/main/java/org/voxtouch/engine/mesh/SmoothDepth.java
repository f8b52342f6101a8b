package org.voxtouch.engine.mesh;

import org.joml.Vector3f;
import org.voxtouch.engine.depth.Intrinsics;

/** An avatar's depth made fit to look at: stereo's ripple is smoothed away. */
final class SmoothDepth {
    /** Slopes are taken over this much skin to each side, which evens out the ripple of a plain shirt. */
    private static final float SLOPE_METRES = 0.03f;

    /** Of the blur, and the least that slopes are taken over, in pixels. */
    private static final int RADIUS = 3;

    private static final int PASSES = 2;

    /** No camera sees a person beyond this, and sums of such depths stay finite. */
    private static final float FARTHEST_METRES = 1000;

    final int width;
    final int height;

    /** 0 where it is unknown. */
    final float[] depth;

    /** The pixels that have a depth, in order. The first {@link #count} count. */
    final int[] known;

    int count;

    /** The greatest of their depths. */
    float farthest;

    private final float[] scratch;

    SmoothDepth(int width, int height) {
        this.width = width;
        this.height = height;
        depth = new float[width * height];
        scratch = new float[depth.length];
        known = new int[depth.length];
    }

    /** The most by which depth changes from one pixel to the next on one surface, in metres. */
    static float jump(float depth) {
        return 0.004f + 0.02f * depth;
    }

    void set(float[] measured) {
        for (int i = 0; i < count; i++) {
            depth[known[i]] = 0;
            scratch[known[i]] = 0;
        }
        count = 0;
        farthest = 0;
        for (int i = 0; i < depth.length; i++) {
            if (measured[i] > 0 && measured[i] < FARTHEST_METRES) {
                depth[i] = measured[i];
                known[count++] = i;
                farthest = measured[i] > farthest ? measured[i] : farthest;
            }
        }
        for (int pass = 0; pass < PASSES; pass++) {
            blur(depth, scratch, 1);
            blur(scratch, depth, width);
        }
    }

    /** Reaches as far as the surface goes on both sides, so that a slope keeps its place. */
    private void blur(float[] in, float[] out, int step) {
        for (int i = 0; i < count; i++) {
            int at = known[i];
            float jump = jump(in[at]);
            float sum = in[at];
            int taps = 1;
            for (int offset = step;
                    offset <= RADIUS * step && at >= offset && at + offset < in.length;
                    offset += step) {
                if (Math.abs(in[at - offset] - in[at - offset + step]) > jump
                        || Math.abs(in[at + offset] - in[at + offset - step]) > jump) {
                    break;
                }
                sum += in[at - offset] + in[at + offset];
                taps += 2;
            }
            out[at] = sum / taps;
        }
    }

    /** 0 outside the image. */
    float at(int x, int y) {
        return x >= 0 && x < width && y >= 0 && y < height ? depth[y * width + x] : 0;
    }

    /** Writes the unit normal in the camera's space. It comes from the map, so that a triangle's size does not show in it. */
    Vector3f normalAt(int x, int y, Intrinsics camera, Vector3f dest) {
        float here = at(x, y);
        if (here == 0) {
            return dest.set(0, 0, 1);
        }
        int reach = Math.max(RADIUS, (int) (SLOPE_METRES * camera.fx() / here));
        float right = slope(x, y, 1, 0, reach) * camera.fx() / here;
        float up = slope(x, y, 0, -1, reach) * camera.fy() / here;
        float aside = right * (x - camera.cx()) / camera.fx() + up * (camera.cy() - y) / camera.fy();
        return dest.set(right, up, 1 + aside).normalize();
    }

    /** The change of depth over one pixel in a direction, from as far to each side as the surface goes on, up to a reach. */
    private float slope(int x, int y, int right, int down, int reach) {
        int before = stepsOnSurface(x, y, -right, -down, reach);
        int after = stepsOnSurface(x, y, right, down, reach);
        return (at(x + after * right, y + after * down) - at(x - before * right, y - before * down))
                / Math.max(1, before + after);
    }

    private int stepsOnSurface(int x, int y, int right, int down, int reach) {
        float here = at(x, y);
        float limit = RADIUS * jump(here) / 2;
        int steps = 0;
        for (float last = here; steps + RADIUS <= reach; steps += RADIUS) {
            float next = at(x + (steps + RADIUS) * right, y + (steps + RADIUS) * down);
            if (Math.abs(next - last) >= limit) {
                break;
            }
            last = next;
        }
        return steps;
    }
}
