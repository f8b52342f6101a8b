package org.voxtouch.vision.align;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.voxtouch.vision.image.StereoPair;
import org.voxtouch.vision.input.Notices;
import org.voxtouch.vision.kernel.GrayImage;
import org.voxtouch.vision.kernel.Kernel;
import org.voxtouch.vision.kernel.Workers;
import org.voxtouch.vision.rectify.Rectification;
import org.voxtouch.vision.rectify.Rectifier;
import org.voxtouch.vision.rectify.RigMonitor;

/** Turns each pair, as the cameras gave it, into the grey images that are matched and the colours that go with them. */
public final class AlignedViews {
    private final Rectifier rectifier;
    private final RigMonitor monitor;
    private @Nullable StereoPair pair;

    /** Each pair of images is left and right; the halves get the same views at half the size. */
    public AlignedViews(
            Rectification rectification,
            GrayImage[] full,
            GrayImage[] halves,
            Kernel kernel,
            Workers workers,
            Notices notices) {
        rectifier = new Rectifier(rectification, full, halves, kernel, workers);
        monitor = new RigMonitor(rectifier, full, halves, notices);
    }

    /** Fills the images from a pair. Pairs mostly follow one another, but files are also sampled out of order. */
    public void fill(StereoPair given) {
        pair = monitor.ordered(given);
        rectifier.rectify(pair);
        monitor.watch();
    }

    /** The last pair, with left and right as they really are. */
    public StereoPair pair() {
        return requireNonNull(pair);
    }

    /** The moment that the views show, in seconds. */
    public double time() {
        return pair().time();
    }

    /** The colour of a pixel of the left view, as 0xRRGGBB. Several threads may ask at once. */
    public int leftColor(int pixel) {
        return rectifier.leftTable.color(pair().left(), pixel);
    }

    public int rightColor(int pixel) {
        return rectifier.rightTable.color(pair().right(), pixel);
    }

    public RigMonitor monitor() {
        return monitor;
    }
}
