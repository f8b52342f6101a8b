package org.voxtouch.vision.pipeline.align;

import static java.util.Objects.requireNonNull;
import static org.voxtouch.vision.pipeline.align.ViewWarp.BLOCK;
import static org.voxtouch.vision.pipeline.align.ViewWarp.UNIT;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;
import org.voxtouch.vision.image.RgbImage;
import org.voxtouch.vision.pipeline.align.track.History;
import org.voxtouch.vision.pipeline.align.track.OpticalFlow;
import org.voxtouch.vision.pipeline.rectify.RemapTable;
import org.voxtouch.vision.pipeline.stereo.kernel.GrayImage;
import org.voxtouch.vision.pipeline.stereo.kernel.Workers;

/** One camera's rectified view, which can be taken back towards the picture before. */
final class MovableView {
    private static final VarHandle INTS = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long LOW_BYTES = 0x00ff00ff00ff00ffL;
    private static final int SIGNS = 0x80808080;
    private static final int BANDS = 6;
    private static final int BLOCK_SHIFT = Integer.numberOfTrailingZeros(BLOCK);

    /** In place of an origin: the block shows the picture before. */
    private static final int FROM_PREVIOUS = Integer.MIN_VALUE;

    final History history;
    final OpticalFlow flow;

    private final GrayImage view;
    private final GrayImage half;
    private final RemapTable table;
    private final Movers movers;
    private final ViewWarp warp;
    private final Workers workers;
    private final Workers.Job job = this::paintBand;

    /** For each block of a moved view, how many pixels on its colours are. Part blocks at the borders have one too. */
    private final int[] origins;

    private byte[] latest;
    private byte[] previous;
    private @Nullable RgbImage latestColors;
    private @Nullable RgbImage previousColors;
    private boolean hasPrevious;
    private boolean hasLatest;
    private boolean moved;

    MovableView(GrayImage view, GrayImage half, History history, RemapTable table, Workers workers) {
        this.view = view;
        this.half = half;
        this.history = history;
        this.table = table;
        this.workers = workers;
        flow = new OpticalFlow(history, workers);
        warp = new ViewWarp(view.width, view.height);
        movers = new Movers(history, flow, workers);
        origins = new int[(warp.columns + 1) * (warp.rows + 1)];
        latest = new byte[view.bytes.length];
        previous = new byte[view.bytes.length];
    }

    /** Notes the picture that was just rectified. */
    void keep(RgbImage colors) {
        moved = false;
        if (history.pictures() == 1) {
            flow.forget();
            hasLatest = false;
        }
        if (!history.isRepeat()) {
            byte[] spare = previous;
            previous = latest;
            latest = spare;
            RgbImage spareColors = previousColors;
            previousColors = latestColors;
            latestColors = spareColors;
            hasPrevious = hasLatest;
        }
        System.arraycopy(view.bytes, 0, latest, 0, latest.length);
        latestColors = colors.copyInto(latestColors);
        hasLatest = true;
    }

    /** See {@link Movers#find}. */
    void moveBack(float share, float hardestAcceleration, float harmlessPixels) {
        float pixels = 2 * share;
        moved = hasPrevious && pixels * flow.rough().meanLength(Movers.LEAST_SHIFT / pixels) > harmlessPixels;
        if (moved) {
            warp.plan(movers.find(share, hardestAcceleration));
            workers.run(BANDS, job);
            half.setHalved(view);
        }
    }

    /** The colours of the view as it is now, from a pixel on along its row and a step apart, into a stretch of an array. */
    void colors(RgbImage current, int firstPixel, int step, int[] out, int from, int to) {
        if (!moved) {
            table.colors(current, firstPixel, step, out, from, to);
            return;
        }
        RgbImage before = requireNonNull(previousColors);
        int firstBlock = firstPixel / view.width / BLOCK * (warp.columns + 1);
        int row = firstPixel - firstPixel % view.width;
        for (int i = from, column = firstPixel - row; i < to; ) {
            int block = column >> BLOCK_SHIFT;
            int origin = origins[firstBlock + block];
            do {
                block++;
            } while (block <= warp.columns && origins[firstBlock + block] == origin);
            int count = Math.min(to - i, ((block << BLOCK_SHIFT) - column + step - 1) / step);
            boolean isOld = origin == FROM_PREVIOUS;
            table.colors(isOld ? before : current, row + column + (isOld ? 0 : origin), step, out, i, i + count);
            i += count;
            column += count * step;
        }
    }

    private void paintBand(int band, int worker) {
        for (int row = band * warp.rows / BANDS; row < (band + 1) * warp.rows / BANDS; row++) {
            for (int column = 0, block = row * warp.columns; column < warp.columns; column++, block++) {
                int origin = 0;
                if (warp.claims[block] == ViewWarp.VACATED) {
                    paint(previous, BLOCK * column, BLOCK * row, 0, 0);
                    origin = FROM_PREVIOUS;
                } else if (warp.claims[block] != ViewWarp.STAYS) {
                    paint(latest, BLOCK * column, BLOCK * row, warp.shiftX[block], warp.shiftY[block]);
                    origin = wholeShift(BLOCK * row, warp.shiftY[block], view.height) * view.width
                            + wholeShift(BLOCK * column, warp.shiftX[block], view.width);
                }
                origins[block + row] = origin;
            }
        }
    }

    /** In pixels, and no further than keeps a block inside. */
    private static int wholeShift(int place, int shift, int size) {
        return Math.max(-place, Math.min(size - BLOCK - place, (shift + UNIT / 2) >> 4));
    }

    /** Interpolates a block, a row at a time in four 16-bit lanes. */
    private void paint(byte[] source, int x, int y, int shiftX, int shiftY) {
        int fixedX = Math.max(0, Math.min(UNIT * (view.width - BLOCK), UNIT * x + shiftX));
        int fixedY = Math.max(0, Math.min(UNIT * (view.height - BLOCK), UNIT * y + shiftY));
        int from = view.index(fixedX / UNIT, fixedY / UNIT);
        int to = view.index(x, y);
        int down = fixedY % UNIT;
        long upper = across(source, from, fixedX % UNIT);
        for (int row = 0; row < BLOCK; row++) {
            long lower = across(source, from + (row + 1) * view.stride, fixedX % UNIT);
            long levels = (((UNIT - down) * upper + down * lower + 0x0080008000800080L) >>> 8) & LOW_BYTES;
            INTS.set(view.bytes, to + row * view.stride, (int) (levels | (levels >>> 24)) ^ SIGNS);
            upper = lower;
        }
    }

    private static long across(byte[] source, int at, int fraction) {
        return (UNIT - fraction) * spread((int) INTS.get(source, at))
                + fraction * spread((int) INTS.get(source, at + 1));
    }

    /** Four signed bytes as unsigned lanes, in the order 0, 2, 1, 3. */
    private static long spread(int bytes) {
        long unsigned = Integer.toUnsignedLong(bytes ^ SIGNS);
        return (unsigned | (unsigned << 24)) & LOW_BYTES;
    }
}
