package org.voxtouch.engine.mesh;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The camera's colours on the avatar, as RGBA. Depth ends in steps of whole pixels, so alpha is the mask blurred by a 7x7
 * tent: cut at a half, it gives a smooth outline.
 */
final class SkinTexture {
    private static final int PLAIN_COLOR = 0xc8c8d2;
    private static final int RADIUS = 3;

    /** The sum of the tent's weights. */
    private static final int WHOLE = 256;

    /** The coverage that is given an alpha of a half. The outermost pixel of a straight edge has 160, and is cut off. */
    private static final int OUTLINE = 168;

    /** The outermost pixels hold some of the room's colour, so theirs is taken from up to this many pixels further in. */
    private static final float INSET_PIXELS = 2.5f;

    private final SmoothDepth map;
    private final ByteBuffer pixels;

    /** The mask, blurred along the rows only. */
    private final byte[] alongRows;

    private final short[] coverage;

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

    void paint(int @Nullable [] colors) {
        blurMask();
        for (int i = 0; i < map.count; i++) {
            int at = map.known[i];
            int color = colors == null ? PLAIN_COLOR : colors[coverage[at] == WHOLE ? at : furtherIn(at)];
            int alpha = Math.max(0, 128 + 127 * (coverage[at] - OUTLINE) / (WHOLE - OUTLINE));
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
            for (int down = -RADIUS; down <= RADIUS; down++) {
                sum += weight(down) * alongRows[pixel(x, y + down)];
            }
            coverage[map.known[i]] = (short) sum;
        }
    }

    private void spreadAlongRow(int at) {
        int x = at % map.width;
        int first = x == 0 ? -RADIUS : x;
        int last = x == map.width - 1 ? x + RADIUS : x;
        for (int from = first; from <= last; from++) {
            for (int to = Math.max(0, from - RADIUS); to <= Math.min(map.width - 1, from + RADIUS); to++) {
                alongRows[at - x + to] += (byte) weight(to - from);
            }
        }
    }

    private static int weight(int offset) {
        return RADIUS + 1 - Math.abs(offset);
    }

    /** A pixel of the avatar up the slope of the coverage. */
    private int furtherIn(int at) {
        int x = at % map.width;
        int y = at / map.width;
        int inner = pixel(
                x + Math.round(INSET_PIXELS * (coverage[pixel(x + 2, y)] - coverage[pixel(x - 2, y)]) / WHOLE),
                y + Math.round(INSET_PIXELS * (coverage[pixel(x, y + 2)] - coverage[pixel(x, y - 2)]) / WHOLE));
        return map.depth[inner] > 0 ? inner : at;
    }

    private int pixel(int x, int y) {
        return Math.max(0, Math.min(map.height - 1, y)) * map.width + Math.max(0, Math.min(map.width - 1, x));
    }
}
