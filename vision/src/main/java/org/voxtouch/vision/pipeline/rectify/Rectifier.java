package org.voxtouch.vision.pipeline.rectify;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.voxtouch.engine.depth.Intrinsics;
import org.voxtouch.vision.camera.Lens;
import org.voxtouch.vision.image.RgbImage;
import org.voxtouch.vision.image.StereoPair;
import org.voxtouch.vision.pipeline.align.track.History;
import org.voxtouch.vision.pipeline.align.track.Pyramid;
import org.voxtouch.vision.pipeline.align.track.Redness;
import org.voxtouch.vision.pipeline.stereo.kernel.GrayImage;
import org.voxtouch.vision.pipeline.stereo.kernel.Kernel;
import org.voxtouch.vision.pipeline.stereo.kernel.PictureKernel;
import org.voxtouch.vision.pipeline.stereo.kernel.Workers;

/** Rectifies pairs into grey images, one camera on each thread, and keeps each camera's history. Side 0 is the left. */
public final class Rectifier {
    public final RemapTable leftTable;
    public final RemapTable rightTable;

    final int scale;
    private final Intrinsics intrinsics;
    private final Workers workers;
    private final GrayImage[] full;
    private final GrayImage[] halves;
    private final PictureKernel kernel;
    private final byte[][] brightness = new byte[2][];
    private final Redness[] redness = new Redness[2];
    private final History[] histories = new History[2];
    private final Correction[] corrections = {Correction.NONE, Correction.NONE};
    private final Workers.Job job = this::rectify;
    private @Nullable StereoPair pair;
    private boolean follows;

    /** Each pair of images is left and right; the halves get the same views at half the size. */
    public Rectifier(
            Rectification rectification, GrayImage[] full, GrayImage[] halves, Kernel kernel, Workers workers) {
        this.kernel = PictureKernel.beside(kernel);
        this.workers = workers;
        this.full = full;
        this.halves = halves;
        intrinsics = rectification.intrinsics();
        scale = rectification.scale();
        leftTable = new RemapTable(rectification, rectification.left(), this.kernel);
        rightTable = new RemapTable(rectification, rectification.right(), this.kernel);
        Lens lens = rectification.left().lens();
        Arrays.setAll(brightness, side -> new byte[lens.width() * lens.height() + Kernel.BLOCK]);
        Arrays.setAll(redness, side -> new Redness(halves[side]));
        Arrays.setAll(histories, side -> new History(halves[side]));
    }

    /** Whether the views are large enough to follow patches in. If not, no history is kept. */
    public boolean canTrack() {
        return Pyramid.fits(halves[0]);
    }

    public History history(int side) {
        return histories[side];
    }

    Intrinsics intrinsics() {
        return intrinsics;
    }

    Correction correction(int side) {
        return corrections[side];
    }

    /** Takes effect with the next pair. */
    void correct(int side, Correction correction) {
        if (!correction.equals(corrections[side])) {
            corrections[side] = correction;
            (side == 0 ? leftTable : rightTable).correct(correction);
        }
    }

    /** Corrects both views as another rectifier of the same rig does. */
    void correctLike(Rectifier other) {
        workers.run(2, (side, worker) -> correct(side, other.corrections[side]));
    }

    /** The same without the workers, ahead of time and on any thread, for a rectifier that is not in use. */
    public void prepareLike(Rectifier other) {
        correct(0, other.corrections[0]);
        correct(1, other.corrections[1]);
    }

    /** Rectifies the pair that comes after the last one. */
    public void next(StereoPair later) {
        run(later, true);
    }

    /** Rectifies a pair that cannot be compared with the last one. */
    public void restart(StereoPair first) {
        run(first, false);
    }

    private void run(StereoPair images, boolean followsLast) {
        pair = images;
        follows = followsLast;
        workers.run(2, job);
    }

    private void rectify(int side, int worker) {
        StereoPair images = requireNonNull(pair);
        GrayImage out = full[side];
        RgbImage image = side == 0 ? images.left() : images.right();
        kernel.brightness(image.bytes(), brightness[side], image.width() * image.height());
        RemapTable table = side == 0 ? leftTable : rightTable;
        table.remap(brightness[side], out);
        halves[side].setHalved(out);
        table.sample(image, brightness[side], redness[side]);
        if (canTrack() && follows) {
            histories[side].add(halves[side], redness[side], images.number());
        } else if (canTrack()) {
            histories[side].restart(halves[side], redness[side], images.number());
        }
    }
}
