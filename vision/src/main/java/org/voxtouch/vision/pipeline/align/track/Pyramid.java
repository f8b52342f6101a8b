package org.voxtouch.vision.pipeline.align.track;

import java.util.Arrays;
import org.voxtouch.vision.pipeline.stereo.kernel.GrayImage;

/** A view at a half, a quarter and an eighth of its size. */
public final class Pyramid {
    static final int LEVELS = 3;

    private final Plane[] levels = new Plane[LEVELS];

    /** @param half gives the size of the first level */
    public Pyramid(GrayImage half) {
        Arrays.setAll(levels, level -> new Plane(half.width >> level, half.height >> level));
    }

    /** Whether every level of a pyramid over this image holds a patch. */
    public static boolean fits(GrayImage half) {
        return Math.min(half.width, half.height) >> (LEVELS - 1) >= Plane.PATCH;
    }

    public Plane half() {
        return levels[0];
    }

    public Plane quarter() {
        return levels[1];
    }

    Plane level(int level) {
        return levels[level];
    }

    public Pyramid set(GrayImage half, Redness redness) {
        half().set(half, redness);
        reduce();
        return this;
    }

    public void set(Pyramid other) {
        for (int level = 0; level < LEVELS; level++) {
            levels[level].set(other.levels[level]);
        }
    }

    /** Makes the smaller levels again from the first. */
    void reduce() {
        for (int level = 1; level < LEVELS; level++) {
            levels[level].setHalved(levels[level - 1]);
        }
    }

    void scale(float gain) {
        for (Plane level : levels) {
            level.scale(gain);
        }
    }
}
