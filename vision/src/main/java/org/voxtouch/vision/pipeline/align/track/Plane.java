package org.voxtouch.vision.pipeline.align.track;

import org.voxtouch.vision.pipeline.stereo.kernel.GrayImage;
import org.voxtouch.vision.pipeline.stereo.kernel.Lanes;

/**
 * A small picture with levels from 0 to 127, for {@link Lanes}, divided into cells of 4x4 pixels. It has two layers:
 * brightness, and after it warmth, which is twice the red less the brightness. A blurred hand can be as bright as
 * the wall behind it, or as warm, but seldom both. Comparisons read the layers in alternate rows, at the cost of one.
 */
public final class Plane {
    /** The side of a patch. */
    public static final int PATCH = 8;

    public static final int CELL = 4;

    public final int width;
    public final int height;
    public final int columns;
    public final int rows;

    final int stride;

    /** From a pixel's brightness to the warmth of the one below it. */
    final int warmBelow;

    final byte[] bytes;

    /** From a pixel's brightness to its warmth. */
    final int layer;

    public Plane(int width, int height) {
        this.width = width;
        this.height = height;
        columns = width / CELL;
        rows = height / CELL;
        stride = (width + PATCH - 1) / PATCH * PATCH;
        layer = stride * height;
        warmBelow = layer + stride;
        bytes = new byte[2 * layer + PATCH];
    }

    int brightness(int x, int y) {
        return bytes[y * stride + x];
    }

    /** Whether the patch with this upper left corner is all inside. */
    public boolean holds(int x, int y) {
        return x >= 0 && y >= 0 && x <= width - PATCH && y <= height - PATCH;
    }

    /** The left side of the patch around a column of cells, kept inside. */
    public int patchLeft(int column) {
        return Math.max(0, Math.min(width - PATCH, CELL * column - (PATCH - CELL) / 2));
    }

    public int patchTop(int row) {
        return Math.max(0, Math.min(height - PATCH, CELL * row - (PATCH - CELL) / 2));
    }

    /** Takes an image of the same size, without its lowest bit. */
    void set(GrayImage image, Redness redness) {
        for (int y = 0; y < height; y++) {
            int from = image.index(0, y);
            for (int x = 0; x < stride; x += PATCH) {
                long word = ((Lanes.load(image.bytes, from + x) ^ Lanes.GUARDS) >>> 1) & Lanes.PIXELS;
                Lanes.store(bytes, y * stride + x, word);
                Lanes.store(bytes, layer + y * stride + x, redness.warm(word, x, y));
            }
        }
    }

    void set(Plane other) {
        System.arraycopy(other.bytes, 0, bytes, 0, bytes.length);
    }

    void setHalved(Plane larger) {
        for (int y = 0; y < height; y++) {
            halveRow(larger, 2 * y * larger.stride, y * stride);
            halveRow(larger, larger.layer + 2 * y * larger.stride, layer + y * stride);
        }
    }

    private void halveRow(Plane larger, int from, int to) {
        for (int x = 0; x < width; x += PATCH / 2) {
            long sums = Lanes.widen(Lanes.load(larger.bytes, from + 2 * x))
                    + Lanes.widen(Lanes.load(larger.bytes, from + 2 * x + larger.stride));
            Lanes.storeNarrowed(bytes, to + x, ((sums + 0x0002000200020002L) >> 2) & Lanes.EVEN);
        }
    }

    /** Multiplies every level by a gain below 2. */
    void scale(float gain) {
        long factor = Math.round(128 * gain);
        for (int at = 0; at < 2 * layer; at += PATCH) {
            Lanes.store(bytes, at, Lanes.scale(Lanes.load(bytes, at), factor));
        }
    }

    /** Moves each pixel one level towards another picture's. Done in every frame, this follows the median over time. */
    void stepTowards(Plane other) {
        for (int at = 0; at < 2 * layer; at += PATCH) {
            Lanes.store(bytes, at, Lanes.stepTowards(Lanes.load(bytes, at), Lanes.load(other.bytes, at)));
        }
    }

    /** Writes for each cell the sum of its absolute differences from another picture. */
    void compareCells(Plane other, int[] sums) {
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column += 2) {
                long wide = differences(row * CELL * stride + column * CELL, other, 0);
                sums[row * columns + column] = Lanes.total(wide & 0xffffffffL);
                if (column + 1 < columns) {
                    sums[row * columns + column + 1] = Lanes.total(wide >>> 32);
                }
            }
        }
    }

    /** The sum of absolute differences between 4x4 pixels here and 4x4 of another picture of this size. */
    public int compare(int x, int y, Plane other, int otherX, int otherY) {
        return Lanes.total(differences(y * stride + x, other, (otherY - y) * stride + otherX - x) & 0xffffffffL);
    }

    private long differences(int at, Plane other, int shift) {
        int lower = at + 2 * stride;
        return Lanes.widen(distance(at, other, shift) + distance(at + warmBelow, other, shift))
                + Lanes.widen(distance(lower, other, shift) + distance(lower + warmBelow, other, shift));
    }

    /** Of eight pixels here from eight of another picture of this size. */
    long distance(int at, Plane other, int shift) {
        return Lanes.distance(Lanes.load(bytes, at), Lanes.load(other.bytes, at + shift));
    }
}
