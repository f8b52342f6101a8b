package org.voxtouch.vision.pipeline.align.track;

import java.util.Arrays;
import org.voxtouch.vision.pipeline.stereo.kernel.GrayImage;

/**
 * One camera's last three pictures, what changed between the last two, and what its view mostly shows. A camera that
 * cannot keep up gives a picture twice; such a repeat takes the place of the latest, and keeps its time.
 */
public final class History {
    /** A cell has changed if it differs by this sum, three grey levels a pixel, more than noise accounts for. */
    private static final int LEAST_CHANGE = 24;

    /** What moves does not stop dead: a picture with this many times fewer changes than the last one repeats it. */
    private static final int REPEAT_RATIO = 12;

    private static final int MOST_REPEATS = 3;
    private static final int STUTTER_FRAMES = 30;

    /** Smaller changes of gain are under the noise. */
    private static final float LEAST_GAIN_STEP = 0.012f;

    private final Pyramid background;
    private final int[] differences;
    private final int[] histogram = new int[64];
    private Pyramid latest;
    private Pyramid previous;
    private Pyramid oldest;
    private Pyramid arriving;
    private boolean[] changed;
    private boolean[] arrivingChanged;
    private int changes;
    private int noise;
    private int threshold;
    private int pictures;
    private int repeats;
    private long frame;
    private long lastQuiet = -STUTTER_FRAMES;
    private int interval = 1;

    public History(GrayImage half) {
        background = new Pyramid(half);
        latest = new Pyramid(half);
        previous = new Pyramid(half);
        oldest = new Pyramid(half);
        arriving = new Pyramid(half);
        differences = new int[latest.half().columns * latest.half().rows];
        changed = new boolean[differences.length];
        arrivingChanged = new boolean[differences.length];
    }

    /** Starts again from one picture. */
    public void restart(GrayImage half, Redness redness, long number) {
        background.set(latest.set(half, redness));
        Arrays.fill(changed, false);
        changes = 0;
        repeats = 0;
        pictures = 1;
        frame = number;
    }

    /** Takes the picture of a later frame. */
    public void add(GrayImage half, Redness redness, long number) {
        followGain(Gain.between(latest.quarter(), arriving.set(half, redness).quarter()));
        int arrivingNoise = measureNoise();
        int count = findChanges(arrivingNoise);
        repeats = isRepeat(count, arrivingNoise, number) ? repeats + 1 : 0;
        Pyramid spare = latest;
        if (repeats == 0) {
            spare = oldest;
            oldest = previous;
            previous = latest;
            boolean[] spareCells = changed;
            changed = arrivingChanged;
            arrivingChanged = spareCells;
            changes = count;
            noise = arrivingNoise;
            interval = (int) (number - frame);
            frame = number;
            pictures = Math.min(3, pictures + 1);
            background.half().stepTowards(arriving.half());
        }
        latest = arriving;
        arriving = spare;
    }

    /**
     * A hand at the end of its swing can also be in one place twice, but the sensor's noise is then new. A video's codec
     * may touch up a repeat, so a camera that has lately given a quiet one is believed without that sign.
     */
    private boolean isRepeat(int count, int arrivingNoise, long number) {
        boolean halted = REPEAT_RATIO * count < changes && changes > REPEAT_RATIO && repeats < MOST_REPEATS;
        if (halted && 2 * arrivingNoise <= noise) {
            lastQuiet = number;
        }
        return halted && Math.abs(number - lastQuiet) < STUTTER_FRAMES;
    }

    /** Brings what is remembered to the new picture's exposure. */
    private void followGain(float gain) {
        if (Math.abs(gain - 1) > LEAST_GAIN_STEP) {
            latest.scale(gain);
            previous.scale(gain);
            background.half().scale(gain);
        }
    }

    /** The noise is read from the quietest third of the cells, which someone near the camera seldom covers. */
    private int measureNoise() {
        arriving.half().compareCells(latest.half(), differences);
        Arrays.fill(histogram, 0);
        for (int difference : differences) {
            histogram[Math.min(difference, histogram.length - 1)]++;
        }
        int level = 0;
        for (int quieter = histogram[0]; quieter < differences.length / 3; ) {
            quieter += histogram[++level];
        }
        return level;
    }

    private int findChanges(int arrivingNoise) {
        threshold = LEAST_CHANGE + 2 * arrivingNoise;
        int count = 0;
        for (int i = 0; i < differences.length; i++) {
            arrivingChanged[i] = differences[i] > threshold;
            count += arrivingChanged[i] ? 1 : 0;
        }
        return count;
    }

    public Pyramid latest() {
        return latest;
    }

    public Pyramid previous() {
        return previous;
    }

    public Pyramid oldest() {
        return oldest;
    }

    /** Each pixel's median over the last second or two. Only its first level is kept up to date. */
    public Pyramid background() {
        return background;
    }

    /** How many of the three pictures there have been since the start. */
    public int pictures() {
        return pictures;
    }

    /** Whether a cell of the half-size plane differs between the last two pictures. */
    public boolean changed(int cell) {
        return changed[cell];
    }

    /** The number of cells that did. */
    public int changes() {
        return changes;
    }

    /** The sum of differences above which a cell counts as changed. */
    int threshold() {
        return threshold;
    }

    public boolean isRepeat() {
        return repeats > 0;
    }

    /** The number of the frame that first had the latest picture. */
    public long frame() {
        return frame;
    }

    /** The frames from the previous picture to the latest. */
    public int interval() {
        return interval;
    }
}
