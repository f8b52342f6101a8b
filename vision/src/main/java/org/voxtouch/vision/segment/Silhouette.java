package org.voxtouch.vision.segment;

import java.util.Arrays;
import org.voxtouch.engine.depth.DepthFrame;

/**
 * Corrects a row of the avatar's stereo depth by what has changed in colour. Matching smears a near surface a few pixels
 * over the room beside it, and finds nothing on plain clothing; colour has neither fault.
 */
public final class Silhouette {
    private static final int WIDEST_SMEAR = 8;

    /** The most pixels by which a correction widens the avatar. */
    public static final int LONGEST_EXTENSION = 6;

    private static final float ONE_BODY_METRES = 0.35f;

    private Silhouette() {}

    /** Corrects the columns from {@code from} up to {@code to} of row y, which starts at index {@code row}. */
    public static void correct(float[] depth, int row, int y, int from, int to, RoomColors colors) {
        int lastEnd = -1;
        for (int x = from; x < to; ) {
            if (depth[row + x] == 0) {
                x++;
                continue;
            }
            int start = x;
            while (x < to && depth[row + x] != 0) {
                x++;
            }
            int end = x;
            int first = firstOfBody(start, end, 1, y, colors);
            int last = firstOfBody(end - 1, first - 1, -1, y, colors);
            Arrays.fill(depth, row + start, row + first, 0);
            Arrays.fill(depth, row + last + 1, row + end, 0);
            start = first;
            end = last + 1;
            if (start < end) {
                if (lastEnd < 0 || !bridge(depth, row, y, lastEnd - 1, start, colors)) {
                    extend(depth, row, y, start, -1, from - 1, colors);
                    extendRight(depth, row, y, lastEnd, to, colors);
                }
                lastEnd = end;
            }
        }
        extendRight(depth, row, y, lastEnd, to, colors);
    }

    /** Skips what looks like the room, and a narrow strip of shade before something that clearly does not. */
    private static int firstOfBody(int from, int stop, int step, int y, RoomColors colors) {
        int x = from;
        while (x != stop && colors.change(x, y) == RoomColors.SAME) {
            x += step;
        }
        for (int ahead = x; ahead != stop && Math.abs(ahead - x) <= WIDEST_SMEAR; ahead += step) {
            if (colors.change(ahead, y) == RoomColors.DIFFERENT) {
                return ahead;
            }
        }
        return x;
    }

    /**
     * Removes what looks like the room and borders on what is no avatar, row after row, up and then down. That clears the
     * web between legs or under an arm, yet keeps a patch of clothing that happens to match the room.
     */
    public static void peel(DepthFrame avatar, RowSpans spans, RoomColors colors) {
        int height = avatar.intrinsics().height();
        for (int y = height - 2; y > 0; y--) {
            peelRow(avatar, y, y + 1, spans, colors);
        }
        for (int y = 1; y < height - 1; y++) {
            peelRow(avatar, y, y - 1, spans, colors);
        }
    }

    private static void peelRow(DepthFrame avatar, int y, int besideY, RowSpans spans, RoomColors colors) {
        float[] depth = avatar.depth();
        int width = avatar.intrinsics().width();
        int row = y * width;
        int beside = besideY * width;
        for (int x = Math.max(1, spans.from(y)), end = Math.min(width - 1, spans.to(y)); x < end; x++) {
            if (colors.change(x, y) == RoomColors.SAME
                    && depth[row + x] != 0
                    && depth[beside + x - 1] * depth[beside + x] * depth[beside + x + 1] == 0) {
                depth[row + x] = 0;
            }
        }
    }

    /** Fills a gap between two pieces of one body, unless it looks like the room or its shadow. */
    private static boolean bridge(float[] depth, int row, int y, int before, int after, RoomColors colors) {
        float first = depth[row + before];
        float rise = depth[row + after] - first;
        int different = 0;
        for (int x = before + 1; x < after; x++) {
            different += colors.change(x, y) == RoomColors.DIFFERENT ? 1 : 0;
        }
        if (Math.abs(rise) > ONE_BODY_METRES || 4 * different < 3 * (after - before - 1)) {
            return false;
        }
        for (int x = before + 1; x < after; x++) {
            depth[row + x] = first + rise * (x - before) / (after - before);
        }
        return true;
    }

    private static void extendRight(float[] depth, int row, int y, int end, int to, RoomColors colors) {
        if (end >= 0) {
            extend(depth, row, y, end - 1, 1, to, colors);
        }
    }

    private static void extend(float[] depth, int row, int y, int edge, int step, int stop, RoomColors colors) {
        for (int x = edge + step; x != stop && Math.abs(x - edge) <= LONGEST_EXTENSION; x += step) {
            if (depth[row + x] != 0 || colors.change(x, y) != RoomColors.DIFFERENT) {
                return;
            }
            depth[row + x] = depth[row + edge];
        }
    }
}
