package org.voxtouch.engine.tracking;

import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;
import org.voxtouch.engine.surface.Indices;
import org.voxtouch.engine.surface.Patch;
import org.voxtouch.engine.surface.Surface;
import org.voxtouch.engine.surface.Surfel;

/** Two frames in a row, between which motion is looked for. */
final class FramePair {
    /** The patches of the later frame that no bone carries. Only those are looked for. */
    final Indices loose = new Indices();

    Surface now = new Surface();
    Surface before = now;
    Features features = new Features();
    Features earlierFeatures = new Features();
    MotionField earlier = new MotionField();
    float seconds;

    private final Vector3f point = new Vector3f();

    /** Takes the next pair, whose earlier frame is the last one's later. No patch is loose yet. */
    void advance(Surface now, Surface before, MotionField earlier, float seconds) {
        this.now = now;
        this.before = before;
        this.earlier = earlier;
        this.seconds = seconds;
        Features spare = earlierFeatures;
        earlierFeatures = features;
        features = spare.reset(now);
        loose.clear();
    }

    /** The skin in the frame before that a move says a patch came from. */
    @Nullable
    Surfel source(Patch patch, Vector3fc move) {
        Surfel source = before.at(patch.center.sub(move, point), Outline.DEPTH_METRES);
        for (int i = patch.firstSurfel; i < patch.endSurfel && source == null; i += 2) {
            source = before.at(now.surfels.get(i).position(point).sub(move), Outline.DEPTH_METRES);
        }
        return source;
    }
}
