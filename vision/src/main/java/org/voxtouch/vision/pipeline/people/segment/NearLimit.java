package org.voxtouch.vision.pipeline.people.segment;

import org.jspecify.annotations.Nullable;
import org.voxtouch.vision.pipeline.cells.Grid;

/** Tells a blob that is nearer than two cameras can measure: it is large, and their pictures of it do not match. */
final class NearLimit {
    /** Such a blob covers this much of the picture. With this much texture it would be matched, were it in range. */
    private static final float LEAST_SHARE_OF_PICTURE = 0.1f;

    private static final float TEXTURED_SHARE_OF_PICTURE = 0.005f;

    /** Less than this share of its texture is matched; of someone in range, over a third is. */
    private static final float MATCHED_SHARE = 0.08f;

    /** All three are eased by this factor while someone is too near, so that they do not flicker. */
    private static final float HYSTERESIS = 2;

    /** Mismatches make up to this share of a plain one firm. */
    private static final float STRAY_FIRM_SHARE = 0.02f;

    /** A face may be this far before the middle of a body, which comes nearer by so many metres a second at most. */
    private static final float LEAN_METRES = 0.2f;

    private static final float APPROACH_SPEED = 2;

    private final Grid grid;

    NearLimit(Grid grid) {
        this.grid = grid;
    }

    /**
     * Whether a blob is too near.
     *
     * @param parent what it was in the frame before, so many seconds ago
     * @param wasAnyone whether any blob was too near then
     */
    boolean isPassedBy(Blob blob, @Nullable Blob parent, float seconds, boolean wasAnyone) {
        float ease = wasAnyone ? HYSTERESIS : 1;
        boolean wasAvatar = parent != null && parent.state.isAvatar();
        boolean wasAtLimit = parent != null && wasAtLimit(parent, seconds);
        // Someone who was well in range is only blurred by motion.
        if (!grid.sensor.mismatches()
                || ease * blob.cells <= LEAST_SHARE_OF_PICTURE * grid.size
                || (wasAvatar && !wasAtLimit)) {
            return false;
        }
        if (ease * blob.texturedCells > TEXTURED_SHARE_OF_PICTURE * grid.size) {
            return blob.matchedCells < ease * MATCHED_SHARE * blob.texturedCells;
        }
        // Close to a lens, cloth is a blur.
        return wasAtLimit && blob.firmCells < STRAY_FIRM_SHARE * blob.cells;
    }

    private boolean wasAtLimit(Blob parent, float seconds) {
        return parent.state == Blob.State.TOO_NEAR
                || (parent.state.isAvatar()
                        && parent.extent.depth() < grid.nearestMetres() + LEAN_METRES + APPROACH_SPEED * seconds);
    }
}
