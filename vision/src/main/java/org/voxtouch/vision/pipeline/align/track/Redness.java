package org.voxtouch.vision.pipeline.align.track;

import java.util.Arrays;
import org.voxtouch.vision.pipeline.stereo.kernel.GrayImage;
import org.voxtouch.vision.pipeline.stereo.kernel.Lanes;

/** How much redder than bright a view is, in cells of 4x4 of its pixels. Webcams give colour hardly any finer. */
public final class Redness {
    /** What is stored for grey. */
    static final int NEUTRAL = 64;

    public final int columns;
    public final int rows;

    private final int stride;

    /** Each value stands twice, once for each pixel of the half-size view. */
    private final byte[] doubled;

    /** Starts out grey, for a view that has this size when halved. */
    public Redness(GrayImage half) {
        columns = half.width / 2;
        rows = half.height / 2;
        stride = half.width + Plane.PATCH;
        doubled = new byte[stride * (rows + 1)];
        Arrays.fill(doubled, (byte) NEUTRAL);
    }

    /** Notes a cell's red less its brightness, each being from 0 to 255. */
    public void set(int column, int row, int levels) {
        byte stored = (byte) Math.max(0, Math.min(2 * NEUTRAL - 1, NEUTRAL + levels));
        doubled[row * stride + 2 * column] = stored;
        doubled[row * stride + 2 * column + 1] = stored;
    }

    /** The warmth of eight pixels of the half-size view, from their brightness. */
    long warm(long brightness, int x, int y) {
        long redness = Lanes.load(doubled, y / 2 * stride + x);
        long headroom = Lanes.excess(Lanes.PIXELS - brightness, Lanes.excess(redness, NEUTRAL * Lanes.ONES));
        return Lanes.excess(Lanes.PIXELS - headroom, Lanes.excess(NEUTRAL * Lanes.ONES, redness));
    }
}
