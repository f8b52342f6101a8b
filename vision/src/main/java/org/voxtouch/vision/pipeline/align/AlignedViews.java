package org.voxtouch.vision.pipeline.align;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.voxtouch.vision.image.StereoPair;
import org.voxtouch.vision.input.Notices;
import org.voxtouch.vision.pipeline.align.track.Plane;
import org.voxtouch.vision.pipeline.rectify.Rectification;
import org.voxtouch.vision.pipeline.rectify.Rectifier;
import org.voxtouch.vision.pipeline.rectify.RigMonitor;
import org.voxtouch.vision.pipeline.stereo.BusyCells;
import org.voxtouch.vision.pipeline.stereo.kernel.GrayImage;
import org.voxtouch.vision.pipeline.stereo.kernel.Kernel;
import org.voxtouch.vision.pipeline.stereo.kernel.Workers;

/** Turns each pair, as the cameras gave it, into the grey images that are matched and the colours that go with them. */
public final class AlignedViews {
    /** An offset beyond this many frames is mostly taken up by pairing the pictures anew. */
    private static final double LONGEST_MOVE = 0.8;

    private final Rectifier rectifier;
    private final RigMonitor monitor;
    private final MovableView left;
    private final MovableView right;
    private final Synchronizer synchronizer;
    private FrameClock clock = new FrameClock();
    private FrameDelay delay = new FrameDelay();
    private final LagFinder lags = new LagFinder();
    private final Notices notices;
    private final Workers workers;
    private final Workers.Job keeping = this::keep;
    private @Nullable StereoPair pair;
    private boolean pairedAnew;
    private double leftDelay;
    private float harmlessPixels;
    private volatile double offsetSeconds = Double.NaN;

    /** Each pair of images is left and right; the halves get the same views at half the size. */
    public AlignedViews(
            Rectification rectification,
            GrayImage[] full,
            GrayImage[] halves,
            Kernel kernel,
            Workers workers,
            Notices notices) {
        this.notices = notices;
        this.workers = workers;
        rectifier = new Rectifier(rectification, full, halves, kernel, workers);
        monitor = new RigMonitor(rectifier, notices);
        left = new MovableView(full[0], halves[0], rectifier.history(0), rectifier.leftTable, workers);
        right = new MovableView(full[1], halves[1], rectifier.history(1), rectifier.rightTable, workers);
        synchronizer = new Synchronizer(rectification, left, right);
    }

    /** Goes on from the last pair of the same rig's views at another size, which are then not used until they take over again. */
    public void takeOver(AlignedViews other) {
        monitor.takeOver(other.monitor);
        synchronizer.takeOver(other.synchronizer);
        clock = other.clock;
        delay = other.delay;
        leftDelay = other.leftDelay;
        pair = other.pair;
        lags.restart();
        pairedAnew = true;
    }

    /** Does the slow part of {@link #takeOver} beforehand. Any thread may call while these views are not in use. */
    public void prepareLike(AlignedViews other) {
        rectifier.prepareLike(other.rectifier);
    }

    /** Fills the images from a pair. Pairs mostly follow one another, but files are also sampled out of order. */
    public void fill(StereoPair given) {
        boolean follows = clock.tick(given);
        if (!follows) {
            delay.clear();
            lags.restart();
        }
        StereoPair partners = delay.pair(given);
        if (follows && !pairedAnew) {
            rectifier.next(monitor.ordered(partners));
        } else {
            rectifier.restart(monitor.ordered(partners));
        }
        pairedAnew = delay.waits();
        if (rectifier.canTrack()) {
            monitor.watch(partners);
        }
        StereoPair ordered = monitor.ordered(partners);
        pair = ordered;
        if (rectifier.canTrack()) {
            workers.run(2, keeping);
            synchronizer.align(clock.frameSeconds(), harmlessPixels);
            followOffset(follows);
            followLag();
        }
    }

    private void keep(int side, int worker) {
        if (side == 0) {
            left.keep(pair().left());
        } else {
            right.keep(pair().right());
        }
    }

    /** Whole frames by which the right camera's pictures are held back; negative if the left one's are. */
    private int lag() {
        return monitor.isSwapped() ? -delay.frames() : delay.frames();
    }

    private void followOffset(boolean follows) {
        double frame = clock.frameSeconds();
        double wanted = frame * (Math.max(0, -lag()) + Math.max(0, -synchronizer.offset()));
        // Time must go on, even while a longer delay is taken up.
        leftDelay = follows ? Math.min(wanted, leftDelay + frame / 2) : wanted;
        double rest = synchronizer.measuredOffset();
        offsetSeconds = frame * (lag() + (Double.isNaN(rest) && lag() != 0 ? 0 : rest));
    }

    private void followLag() {
        int suggested = delay.waits() ? 0 : lags.add(left.history, right.history);
        // Matched corners outrank the sums of changes, which someone who passes before a busy screen throws off.
        int found = synchronizer.isKnown() ? 0 : suggested;
        boolean far = synchronizer.isKnown() && Math.abs(synchronizer.offset()) > LONGEST_MOVE;
        int more = found == 0 && far ? (int) Math.round(synchronizer.offset()) : found;
        if (more == 0 || Math.abs(lag() + more) > LagFinder.MOST_FRAMES) {
            return;
        }
        delay.setFrames(delay.frames() + (monitor.isSwapped() ? -more : more));
        lags.restart();
        pairedAnew = true;
        if (found == 0) {
            synchronizer.shift(more);
        } else {
            synchronizer.restart();
            notices.note("The " + (lag() > 0 ? "right" : "left") + " camera's pictures are " + Math.abs(lag())
                    + " frames ahead of the other's. They are held back.");
        }
    }

    /** Adds the cells, of so many pixels a side, in which the left picture has just changed; all, if that is not known. */
    public void markChanges(BusyCells busy, int step) {
        if (!rectifier.canTrack() || left.history.pictures() == 1) {
            busy.addAll();
            return;
        }
        Plane half = left.history.latest().half();
        int side = 2 * Plane.CELL;
        for (int row = 0; row < half.rows; row++) {
            for (int column = 0; column < half.columns; column++) {
                if (left.history.changed(row * half.columns + column)) {
                    busy.add(side * row / step, side * column / step, (side * (column + 1) + step - 1) / step);
                }
            }
        }
    }

    /** From now on, motion that puts the views no more than this many pixels apart is left as it is. */
    public void tolerate(float pixels) {
        harmlessPixels = pixels;
    }

    /** The last pair, with left and right as they really are, and before either was moved in time. */
    public StereoPair pair() {
        return requireNonNull(pair);
    }

    /** The moment that the views show, in seconds, taking a pair's time for that of its left picture. */
    public double time() {
        return clock.time() - leftDelay;
    }

    /** How many seconds later the right camera's pictures were taken than the left one's; NaN until motion has shown it. */
    public double offsetSeconds() {
        return offsetSeconds;
    }

    /** The left view's colours as 0xRRGGBB, from a pixel on along its row and a step apart, into a stretch of an array. Several threads may ask at once. */
    public void leftColors(int firstPixel, int step, int[] out, int from, int to) {
        left.colors(pair().left(), firstPixel, step, out, from, to);
    }

    public void rightColors(int firstPixel, int step, int[] out, int from, int to) {
        right.colors(pair().right(), firstPixel, step, out, from, to);
    }

    public RigMonitor monitor() {
        return monitor;
    }
}
