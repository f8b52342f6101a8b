package org.voxtouch.vision.rectify;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.voxtouch.vision.camera.Lens;
import org.voxtouch.vision.image.RgbImage;
import org.voxtouch.vision.image.StereoPair;
import org.voxtouch.vision.kernel.GrayImage;
import org.voxtouch.vision.kernel.Kernel;
import org.voxtouch.vision.kernel.Workers;

/** Rectifies pairs into grey images, one camera on each thread. */
public final class Rectifier {
    public final RemapTable leftTable;
    public final RemapTable rightTable;

    private final Workers workers;
    private final GrayImage[] full;
    private final GrayImage[] halves;
    private final Kernel kernel;
    private final byte[][] brightness = new byte[2][];
    private final Workers.Job job = this::rectify;
    private @Nullable StereoPair pair;

    /** Each pair of images is left and right; the halves get the same views at half the size. */
    public Rectifier(
            Rectification rectification, GrayImage[] full, GrayImage[] halves, Kernel kernel, Workers workers) {
        this.kernel = kernel;
        this.workers = workers;
        this.full = full;
        this.halves = halves;
        leftTable = new RemapTable(rectification, rectification.left());
        rightTable = new RemapTable(rectification, rectification.right());
        Lens lens = rectification.left().lens();
        Arrays.setAll(brightness, side -> new byte[lens.width() * lens.height() + Kernel.BLOCK]);
    }

    public void rectify(StereoPair pair) {
        this.pair = pair;
        workers.run(2, job);
    }

    private void rectify(int side, int worker) {
        StereoPair images = requireNonNull(pair);
        GrayImage out = full[side];
        RgbImage image = side == 0 ? images.left() : images.right();
        GrayImage.brightness(image.bytes(), 0, brightness[side], 0, image.width() * image.height(), 0);
        (side == 0 ? leftTable : rightTable).remap(brightness[side], out, kernel);
        halves[side].setHalved(out);
    }
}
