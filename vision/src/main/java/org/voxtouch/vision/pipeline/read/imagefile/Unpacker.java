package org.voxtouch.vision.pipeline.read.imagefile;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.voxtouch.vision.image.Packing;
import org.voxtouch.vision.image.RgbImage;
import org.voxtouch.vision.image.StereoPair;
import org.voxtouch.vision.input.Notices;

/**
 * Cuts pictures that hold both views into the two, and stretches views that were squeezed to half their width or height.
 * The first picture settles how: by its shape beside the shape of a view, and by which of its halves look alike.
 */
public final class Unpacker {
    /** Shapes within this factor count as the same: a calibration without a size only hints at its shape. */
    private static final double SAME_SHAPE = 1.2;

    /** Halves are compared as grids of this many cells a side, shifted by up to a quarter of that for disparity. */
    private static final int CELLS = 32;

    /** Two views of one scene correlate by more than this; unrelated halves rarely do. */
    private static final double ALIKE = 0.4;

    private final @Nullable Packing stated;
    private final double viewShape;
    private final Notices notices;
    private @Nullable Packing packing;
    private boolean squeezed;
    private @Nullable RgbImage left;
    private @Nullable RgbImage right;

    /**
     * @param stated null to tell from the pictures
     * @param viewShape width over height of one view; 0 if that is not known
     */
    public Unpacker(@Nullable Packing stated, double viewShape, Notices notices) {
        this.stated = stated;
        this.viewShape = viewShape;
        this.notices = notices;
    }

    /** The pair is valid until the next call. */
    public StereoPair split(RgbImage both, double time, long number) {
        if (packing == null) {
            settle(both);
        }
        boolean beside = packing == Packing.SIDE_BY_SIDE;
        int width = beside ? both.width() / 2 : both.width();
        int height = beside ? both.height() : both.height() / 2;
        int scaleX = squeezed && beside ? 2 : 1;
        int scaleY = squeezed && !beside ? 2 : 1;
        left = RgbImage.reuse(left, scaleX * width, scaleY * height);
        right = RgbImage.reuse(right, scaleX * width, scaleY * height);
        copy(both, 0, width, height, left);
        copy(both, 3 * (beside ? width : height * width), width, height, right);
        return new StereoPair(left, right, time, number);
    }

    private void settle(RgbImage both) {
        double views = (double) both.width() / both.height() / viewShape;
        squeezed = isNear(views, 1);
        if (stated != null || isNear(views, 2)) {
            packing = stated != null ? stated : Packing.SIDE_BY_SIDE;
            return;
        }
        double beside = likeness(both, Packing.SIDE_BY_SIDE);
        double above = likeness(both, Packing.TOP_BOTTOM);
        boolean stacked = isNear(views, 0.5) || (above > ALIKE && above > beside + (squeezed ? 0 : ALIKE / 2));
        packing = stacked ? Packing.TOP_BOTTOM : Packing.SIDE_BY_SIDE;
        if (stacked || squeezed) {
            notices.note("Each " + both + " frame is taken to hold the views "
                    + (stacked ? "one above the other" : "side by side")
                    + (squeezed ? ", squeezed to half their " + (stacked ? "height" : "width") : "")
                    + "; --packing overrules that.");
        }
        if (squeezed && Math.max(beside, above) < ALIKE) {
            notices.warn(
                    "The halves of the first frame do not look alike. If it is one camera's, name the other with --right.");
        }
    }

    private static boolean isNear(double ratio, double wanted) {
        return ratio > wanted / SAME_SHAPE && ratio < wanted * SAME_SHAPE;
    }

    private static void copy(RgbImage both, int start, int width, int height, RgbImage view) {
        byte[] from = both.bytes();
        byte[] to = view.bytes();
        int stride = 3 * both.width();
        for (int y = 0; y < view.height(); y++) {
            int out = 3 * y * view.width();
            if (view.height() > height) {
                blend(from, start + y / 2 * stride, start + neighbour(y, height) * stride, to, out, 3 * width);
            } else if (view.width() > width) {
                int row = start + y * stride;
                for (int x = 0; x < view.width(); x++) {
                    blend(from, row + 3 * (x / 2), row + 3 * neighbour(x, width), to, out + 3 * x, 3);
                }
            } else {
                System.arraycopy(from, start + y * stride, to, out, 3 * width);
            }
        }
    }

    /** A doubled sample lies a quarter of the way from its source to this one. */
    private static int neighbour(int doubled, int count) {
        return Math.max(0, Math.min(count - 1, doubled / 2 + (doubled % 2 == 0 ? -1 : 1)));
    }

    private static void blend(byte[] from, int near, int far, byte[] to, int out, int length) {
        for (int i = 0; i < length; i++) {
            to[out + i] = (byte) ((3 * (from[near + i] & 0xff) + (from[far + i] & 0xff) + 2) >> 2);
        }
    }

    /** The best correlation of the halves, from -1 to 1, over shifts along the rows. */
    private static double likeness(RgbImage both, Packing packing) {
        boolean beside = packing == Packing.SIDE_BY_SIDE;
        int width = beside ? both.width() / 2 : both.width();
        int height = beside ? both.height() : both.height() / 2;
        double[] first = grid(both, 0, width, height);
        double[] second = grid(both, beside ? width : height * width, width, height);
        double best = -1;
        for (int shift = -CELLS / 4; shift <= CELLS / 4; shift++) {
            double product = 0;
            double squares = 1e-9;
            for (int i = 0; i < first.length; i++) {
                if (i % CELLS + shift >= 0 && i % CELLS + shift < CELLS) {
                    product += first[i] * second[i + shift];
                    squares += first[i] * first[i] + second[i + shift] * second[i + shift];
                }
            }
            best = Math.max(best, 2 * product / squares);
        }
        return best;
    }

    /** Mean green of each cell, less the mean of all. */
    private static double[] grid(RgbImage both, int start, int width, int height) {
        double[] sums = new double[CELLS * CELLS];
        int[] counts = new int[sums.length];
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                int cell = y * CELLS / height * CELLS + x * CELLS / width;
                sums[cell] += both.bytes()[3 * (start + y * both.width() + x) + 1] & 0xff;
                counts[cell]++;
            }
        }
        double mean = Arrays.stream(sums).sum() / (width * height);
        Arrays.setAll(sums, cell -> counts[cell] == 0 ? 0 : sums[cell] / counts[cell] - mean);
        return sums;
    }
}
