package org.voxtouch.demo.mesh;

import java.util.Arrays;
import org.voxtouch.engine.depth.DepthFrame;

/** An avatar's depth made fit to look at: stereo's ripple is smoothed away, and its outline is softened. */
public final class SmoothDepth {
    private static final int RADIUS = 3;
    private static final int PASSES = 2;

    public final int width;
    public final int height;
    public final float[] depth;

    /** 255 well inside the avatar, 0 well outside, and a ramp of a few pixels between. */
    public final byte[] coverage;

    private final float[] scratch;
    private final int[] known;
    private int count;

    public SmoothDepth(int width, int height) {
        this.width = width;
        this.height = height;
        depth = new float[width * height];
        scratch = new float[depth.length];
        coverage = new byte[depth.length];
        known = new int[depth.length];
    }

    /** The most by which depth changes from one pixel to the next on one surface, in metres. */
    public static float jump(float depth) {
        return 0.004f + 0.02f * depth;
    }

    public void set(DepthFrame frame) {
        float[] raw = frame.depth();
        count = 0;
        for (int i = 0; i < depth.length; i++) {
            depth[i] = raw[i] > 0 ? raw[i] : 0;
            if (depth[i] > 0) {
                known[count++] = i;
            }
        }
        Arrays.fill(scratch, 0);
        Arrays.fill(coverage, (byte) 0);
        for (int pass = 0; pass < PASSES; pass++) {
            blur(depth, scratch, 1);
            blur(scratch, depth, width);
        }
        for (int i = 0; i < count; i++) {
            coverage[known[i]] = (byte) coverageAt(known[i] % width, known[i] / width);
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

    /** A 7x7 tent over the mask; the image's own border counts as inside. */
    private int coverageAt(int x, int y) {
        int sum = 0;
        for (int down = -3; down <= 3; down++) {
            int row = Math.max(0, Math.min(height - 1, y + down)) * width;
            for (int right = -3; right <= 3; right++) {
                sum += depth[row + Math.max(0, Math.min(width - 1, x + right))] > 0
                        ? (4 - Math.abs(down)) * (4 - Math.abs(right))
                        : 0;
            }
        }
        return 255 * sum / 256;
    }

    /** 0 outside the image. */
    float at(int x, int y) {
        return x < width && y < height ? depth[y * width + x] : 0;
    }
}
