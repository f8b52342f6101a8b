package org.voxtouch.engine.tracking;

import org.voxtouch.engine.surface.Pool;

/** The motion of every patch of one surface. */
public final class MotionField {
    private final Pool<PatchMotion> motions = new Pool<>(PatchMotion::new);

    /** Whether there was a frame before to measure it against. */
    private boolean measured;

    public PatchMotion of(int patch) {
        return motions.get(patch);
    }

    /** Forgets all motion. */
    MotionField reset(int patchCount, boolean measurable) {
        motions.clear();
        measured = measurable;
        for (int i = 0; i < patchCount; i++) {
            motions.add().clear();
        }
        return this;
    }

    /** Whether a patch was seen before its own frame too, or that frame is the first. What flickers was not. */
    boolean hasLasted(int patch) {
        return !measured || of(patch).confidence > 0;
    }
}
