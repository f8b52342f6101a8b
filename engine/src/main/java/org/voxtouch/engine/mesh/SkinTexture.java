package org.voxtouch.engine.mesh;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The camera's colours on the avatar, as RGBA. Depth ends in steps of whole pixels, so alpha is the mask blurred by a
 * tent about as wide as a finger: cut at a half, it gives a smooth outline.
 */
final class SkinTexture {
    private static final int PLAIN_COLOR = 0xc8c8d2;

    /** The tent's radius, in metres on the skin and within limits in pixels. */
    private static final float RADIUS_METRES = 0.012f;

    private static final int LEAST_RADIUS = 3;
    private static final int MOST_RADIUS = 8;

    /** The share of the tent that is given an alpha of a half. The outermost pixel of a straight edge has less, and is cut off. */
    private static final float OUTLINE = 21 / 32f;

    /** The outermost pixels hold some of the room's colour, so theirs is taken from up to this many radii further in. */
    private static final float INSET = 5 / 6f;

    private final SmoothDepth map;
    private final ByteBuffer pixels;

    /** The mask, blurred along the rows only. */
    private final byte[] alongRows;

    private final short[] coverage;
    private int radius;

    /** The sum of the tent's weights. */
    private int whole;

    SkinTexture(SmoothDepth map) {
        this.map = map;
        pixels = ByteBuffer.allocateDirect(4 * map.depth.length);
        alongRows = new byte[map.depth.length];
        coverage = new short[map.depth.length];
    }

    ByteBuffer pixels() {
        return pixels.clear();
    }

    /** Takes the avatar away again. Call it before the map changes. */
    void erase() {
        pixels.clear();
        for (int i = 0; i < map.count; i++) {
            pixels.putInt(4 * map.known[i], 0);
            coverage[map.known[i]] = 0;
        }
    }

    /** @param focal the camera's focal length, in pixels */
    void paint(int @Nullable [] colors, float focal) {
        radius = Math.max(LEAST_RADIUS, Math.min(MOST_RADIUS, (int) (RADIUS_METRES * focal / map.farthest)));
        whole = (radius + 1) * (radius + 1) * (radius + 1) * (radius + 1);
        int outline = (int) (OUTLINE * whole);
        blurMask();
        for (int i = 0; i < map.count; i++) {
            int at = map.known[i];
            int color = colors == null ? PLAIN_COLOR : colors[coverage[at] == whole ? at : furtherIn(at)];
            int alpha = Math.max(0, 128 + 127 * (coverage[at] - outline) / (whole - outline));
            pixels.put(4 * at, (byte) (color >> 16))
                    .put(4 * at + 1, (byte) (color >> 8))
                    .put(4 * at + 2, (byte) color)
                    .put(4 * at + 3, (byte) alpha);
        }
    }

    /** Beyond the image's border the mask goes on as it is there. */
    private void blurMask() {
        Arrays.fill(alongRows, (byte) 0);
        for (int i = 0; i < map.count; i++) {
            spreadAlongRow(map.known[i]);
        }
        for (int i = 0; i < map.count; i++) {
            int x = map.known[i] % map.width;
            int y = map.known[i] / map.width;
            int sum = 0;
            for (int down = -radius; down <= radius; down++) {
                sum += weight(down) * alongRows[pixel(x, y + down)];
            }
            coverage[map.known[i]] = (short) sum;
        }
    }

    private void spreadAlongRow(int at) {
        int x = at % map.width;
        int first = x == 0 ? -radius : x;
        int last = x == map.width - 1 ? x + radius : x;
        for (int from = first; from <= last; from++) {
            for (int to = Math.max(0, from - radius); to <= Math.min(map.width - 1, from + radius); to++) {
                alongRows[at - x + to] += (byte) weight(to - from);
            }
        }
    }

    private int weight(int offset) {
        return radius + 1 - Math.abs(offset);
    }

    /** A pixel of the avatar up the slope of the coverage. */
    private int furtherIn(int at) {
        int x = at % map.width;
        int y = at / map.width;
        int reach = (radius + 1) / 2;
        int inner = pixel(
                x
                        + Math.round(INSET
                                * radius
                                * (coverage[pixel(x + reach, y)] - coverage[pixel(x - reach, y)])
                                / whole),
                y
                        + Math.round(INSET
                                * radius
                                * (coverage[pixel(x, y + reach)] - coverage[pixel(x, y - reach)])
                                / whole));
        return map.depth[inner] > 0 ? inner : at;
    }

    private int pixel(int x, int y) {
        return Math.max(0, Math.min(map.height - 1, y)) * map.width + Math.max(0, Math.min(map.width - 1, x));
    }
}
