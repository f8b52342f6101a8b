package org.voxtouch.vision.pipeline.sensor;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.voxtouch.vision.input.Notices;
import org.voxtouch.vision.pipeline.align.AlignedViews;
import org.voxtouch.vision.pipeline.cells.Grid;
import org.voxtouch.vision.pipeline.handoff.Background;
import org.voxtouch.vision.pipeline.rectify.Rectification;
import org.voxtouch.vision.pipeline.stereo.kernel.Kernel;
import org.voxtouch.vision.pipeline.stereo.kernel.Workers;

/**
 * A rig's stages at each level of detail, of which one is in use. Level 0 matches pictures of the frames' own size, and each
 * further level halves their sides. The frames have the same size at every level.
 */
final class DetailLevels {
    /** In narrower pictures a hand at 2 m is under three cells wide, and is lost. */
    private static final int NARROWEST_PIXELS = 300;

    private final Rectification rectification;
    private final IntFunction<StereoDepth> maker;
    private final Map<Integer, CompletableFuture<StereoDepth>> made = new HashMap<>();
    private StereoDepth current;
    private int level;

    DetailLevels(Rectification rectification, int first, Kernel kernel, Workers workers, Notices notices) {
        this.rectification = rectification;
        maker = wanted -> new StereoDepth(rectification, 1 << wanted, kernel, workers, notices);
        level = Math.min(first, count(rectification) - 1);
        current = maker.apply(level);
        made.put(level, CompletableFuture.completedFuture(current));
    }

    static int count(Rectification rectification) {
        int longer = Math.max(
                rectification.intrinsics().width(), rectification.intrinsics().height());
        int count = 1;
        while (longer >> count >= NARROWEST_PIXELS) {
            count++;
        }
        return count;
    }

    int count() {
        return count(rectification);
    }

    int level() {
        return level;
    }

    StereoDepth current() {
        return current;
    }

    /** The cells of a level; null until it can be used without a wait. A thread of its own makes it. */
    @Nullable
    Grid gridIfReady(int wanted) {
        return future(wanted).isDone() ? future(wanted).join().grid : null;
    }

    /** Goes on at a level, with all that has been learned of the cameras. */
    void use(int wanted) {
        if (wanted != level) {
            StereoDepth next = future(wanted).join();
            next.views().takeOver(current.views());
            current = next.afresh();
            level = wanted;
        }
    }

    private CompletableFuture<StereoDepth> future(int wanted) {
        AlignedViews inUse = current.views();
        return made.computeIfAbsent(
                wanted,
                key -> Background.start("voxtouch-detail", () -> {
                    StereoDepth stages = maker.apply(key);
                    stages.views().prepareLike(inUse);
                    return stages;
                }));
    }
}
