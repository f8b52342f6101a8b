package org.voxtouch.vision.pipeline.align;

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

    final History history;
    final OpticalFlow flow;

    private final GrayImage view;
    private final GrayImage half;
    private final RemapTable table;
    private final Movers movers;
    private final ViewWarp warp;
    private final Workers workers;
    private final Workers.Job job = this::paintBand;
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
        moved = hasPrevious && meanShift(movers.find(share, hardestAcceleration)) > harmlessPixels;
        if (moved) {
            warp.plan(movers);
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
        int y = firstPixel / view.width;
        for (int i = from, x = firstPixel % view.width; i < to; i++, x += step) {
            out[i] = movedColor(current, x, y);
        }
    }

    /** The same for one pixel. */
    int color(RgbImage current, int pixel) {
        return moved ? movedColor(current, pixel % view.width, pixel / view.width) : table.color(current, pixel);
    }

    private int movedColor(RgbImage current, int x, int y) {
        int pixel = y * view.width + x;
        int block = y / BLOCK * warp.columns + x / BLOCK;
        int claim = x / BLOCK < warp.columns && y / BLOCK < warp.rows ? warp.claims[block] : ViewWarp.STAYS;
        if (claim <= ViewWarp.VACATED) {
            return table.color(claim == ViewWarp.STAYS || previousColors == null ? current : previousColors, pixel);
        }
        int fromX = Math.max(0, Math.min(view.width - 1, x + ((warp.shiftX[block] + UNIT / 2) >> 4)));
        int fromY = Math.max(0, Math.min(view.height - 1, y + ((warp.shiftY[block] + UNIT / 2) >> 4)));
        return table.color(current, fromY * view.width + fromX);
    }

    private void paintBand(int band, int worker) {
        for (int row = band * warp.rows / BANDS; row < (band + 1) * warp.rows / BANDS; row++) {
            for (int column = 0, block = row * warp.columns; column < warp.columns; column++, block++) {
                if (warp.claims[block] == ViewWarp.VACATED) {
                    paint(previous, BLOCK * column, BLOCK * row, 0, 0);
                } else if (warp.claims[block] != ViewWarp.STAYS) {
                    paint(latest, BLOCK * column, BLOCK * row, warp.shiftX[block], warp.shiftY[block]);
                }
            }
        }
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

    /** Of all that moves, in pixels. */
    private static float meanShift(Movers found) {
        float sum = 0;
        int count = 0;
        for (int cell = 0; cell < found.shiftX.length; cell++) {
            if (found.moves(cell)) {
                sum += (float) Math.hypot(found.shiftX[cell], found.shiftY[cell]);
                count++;
            }
        }
        return sum / Math.max(1, count);
    }
}
