package org.voxtouch.vision.pipeline.people.segment;

import static org.voxtouch.vision.pipeline.people.segment.Blob.State.CANDIDATE;
import static org.voxtouch.vision.pipeline.people.segment.Blob.State.FURNITURE;
import static org.voxtouch.vision.pipeline.people.segment.Blob.State.NOISE;
import static org.voxtouch.vision.pipeline.people.segment.Blob.State.OBJECT;
import static org.voxtouch.vision.pipeline.people.segment.Blob.State.PERSON;
import static org.voxtouch.vision.pipeline.people.segment.Blob.State.TOO_NEAR;

import org.jspecify.annotations.Nullable;
import org.voxtouch.vision.pipeline.cells.Grid;
import org.voxtouch.vision.pipeline.layout.LayoutFitter;

/** Follows blobs from frame to frame, and gives each its {@link Blob.State}. */
final class BlobTracker {
    /** A solid blob has both, in firm cells: about three fingers, and more than the flicker of a far edge. */
    private static final float SOLID_SQUARE_METRES = 0.002f;

    private static final float SOLID_SHARE_OF_PICTURE = 0.0004f;

    /** One this large, a head and shoulders, counts at first sight. So does one that fills this much, as a face before a long lens. */
    private static final float BODY_SQUARE_METRES = 0.05f;

    private static final float CLOSE_SHARE_OF_PICTURE = 0.05f;

    /** One this large counts once it has moved. */
    private static final float HAND_SQUARE_METRES = 0.005f;

    /** A blob with a smaller share of firm cells may be a patch of light, round which stereo has erred. */
    private static final float LEAST_FIRM_SHARE = 0.125f;

    /** A limb may be cut off from its body by this much of cloth that shows nothing, or of furniture before it. */
    private static final float LIMB_GAP_METRES = 0.3f;

    /** What shows further behind a body's front is its chair. */
    private static final float LIMB_BEHIND_METRES = 0.2f;

    /** What is not known for a person becomes room when it has rested this long. */
    private static final float PATIENCE_SECONDS = 3;

    /** Only something alive has a pattern that shifts for this long while it stays in its place. */
    private static final float ALIVE_SECONDS = 1;

    /** An avatar of at least a head's size may be too blurred for stereo for this long. */
    private static final float BLUR_SQUARE_METRES = 0.015f;

    private static final float BLUR_SECONDS = 0.2f;

    /** Its centre has moved, its area changed or its pattern shifted by more than a ragged outline explains. */
    private static final float MOVED_METRES = 0.05f;

    private static final float RESIZED_SHARE = 0.25f;
    private static final float SHIFTED_SHARE = 0.03f;
    private static final float SIGHTED_SHARE = 0.25f;

    /** With no depth to go by, someone too near rests while their size in the picture changes by less than this share. */
    private static final float NEAR_RESIZED_SHARE = 0.03f;

    private final Grid grid;
    private final boolean wantsPeopleOnly;
    private final BlobAssociation association = new BlobAssociation();
    private final NearLimit nearLimit;
    private Blobs earlier;

    /** @param wantsPeopleOnly false to have all that is solid be avatar for good */
    BlobTracker(Grid grid, boolean wantsPeopleOnly) {
        this.grid = grid;
        this.wantsPeopleOnly = wantsPeopleOnly;
        nearLimit = new NearLimit(grid);
        earlier = new Blobs(grid);
    }

    /** The blobs must stay as they are until after the next call. */
    void update(Blobs blobs, float seconds) {
        int[] parents = association.match(blobs, earlier);
        for (int i = 0; i < blobs.count(); i++) {
            Blob blob = blobs.get(i);
            Blob parent = parents[i] == BlobAssociation.NONE ? null : earlier.get(parents[i]);
            follow(blob, parent, seconds);
            blob.state = nearLimit.isPassedBy(blob, parent, seconds, earlier.has(TOO_NEAR)) ? TOO_NEAR : next(blob);
        }
        for (int i = 0; i < blobs.count(); i++) {
            Blob blob = blobs.get(i);
            // A fast hand parts from its blurred arm, and is then only beside where the body reached a frame ago.
            if (blob.state == CANDIDATE
                    && (isLimbOf(blob, blobs) || (blob.restingSeconds == 0 && isLimbOf(blob, earlier)))) {
                blob.state = OBJECT;
            }
        }
        retire(blobs, PATIENCE_SECONDS);
        earlier = blobs;
    }

    /** Follows the blobs of one on another grid. */
    void takeOver(BlobTracker other, Resampling cells) {
        earlier.takeOver(other.earlier, cells);
    }

    /** Makes furniture at once of all that rests and may be no person. */
    void settle(Blobs blobs) {
        retire(blobs, Float.MIN_VALUE);
    }

    private void follow(Blob blob, @Nullable Blob parent, float seconds) {
        if (parent == null) {
            blob.rest();
        } else {
            blob.inherit(parent, seconds);
            if (blob.state == TOO_NEAR) {
                if (Math.abs(blob.cells - blob.restingCells) > NEAR_RESIZED_SHARE * blob.cells) {
                    blob.rest();
                }
            } else if (blob.extent.area < parent.extent.area / 2 && blob.state == PERSON) {
                // What remains when half has gone at once may be the chair that someone has left.
                blob.state = OBJECT;
                blob.hasMoved = false;
                blob.rest();
            } else if (blob.center.distance(blob.restingPlace) > MOVED_METRES * Math.max(1, blob.extent.depth() / 2)) {
                blob.hasMoved = true;
                blob.stirringSeconds = 0;
                blob.rest();
            } else if (Math.abs(blob.extent.area - blob.restingArea) > RESIZED_SHARE * blob.restingArea) {
                blob.rest();
            } else if (blob.shiftedCells > SHIFTED_SHARE * blob.cells) {
                blob.stirringSeconds += seconds;
                blob.restingSeconds = 0;
            }
        }
        blob.unsightedSeconds = blob.sightedCells > SIGHTED_SHARE * blob.cells ? 0 : blob.unsightedSeconds;
        blob.unmeasuredSeconds = isSolid(blob) ? 0 : blob.unmeasuredSeconds;
    }

    private Blob.State next(Blob blob) {

        if (!isSolid(blob)) {
            return blob.state.isAvatar()
                            && blob.unmeasuredSeconds <= BLUR_SECONDS
                            && blob.extent.area >= BLUR_SQUARE_METRES
                    ? blob.state
                    : NOISE;
        }
        if (!wantsPeopleOnly || blob.state == PERSON) {
            return PERSON;
        }
        if (blob.state != OBJECT && !counts(blob)) {
            return CANDIDATE;
        }
        boolean isAlive =
                blob.unsightedSeconds == 0 || blob.extent.hasPersonsSize() || blob.stirringSeconds >= ALIVE_SECONDS;
        return blob.hasMoved && isAlive ? PERSON : OBJECT;
    }

    private boolean isSolid(Blob blob) {
        return blob.firmCells > SOLID_SHARE_OF_PICTURE * grid.size
                && blob.firmArea() >= SOLID_SQUARE_METRES
                && blob.extent.depth() <= LayoutFitter.WHOLE_VIEW.size();
    }

    private boolean counts(Blob blob) {
        boolean isLarge = blob.firmArea() >= (blob.hasMoved ? HAND_SQUARE_METRES : BODY_SQUARE_METRES)
                || blob.firmCells >= CLOSE_SHARE_OF_PICTURE * grid.size;
        return blob.unsightedSeconds == 0 || (isLarge && blob.firmCells >= LEAST_FIRM_SHARE * blob.cells);
    }

    private static boolean isLimbOf(Blob blob, Blobs bodies) {
        for (int i = 0; i < bodies.count(); i++) {
            Blob body = bodies.get(i);
            if (body.state.isAvatar()
                    && body.extent.area > blob.extent.area
                    && blob.extent.gapTo(body.extent) <= LIMB_GAP_METRES
                    && body.center.z - blob.center.z <= LIMB_BEHIND_METRES) {
                return true;
            }
        }
        return false;
    }

    private static void retire(Blobs blobs, float restingSeconds) {
        for (int i = 0; i < blobs.count(); i++) {
            Blob blob = blobs.get(i);
            if (blob.restingSeconds >= restingSeconds && !maybeSomeone(blob)) {
                blob.state = FURNITURE;
            }
        }
    }

    /** What has come in by itself and goes on beyond the picture may be any part of a person. */
    private static boolean maybeSomeone(Blob blob) {
        return blob.state == PERSON
                || blob.state == TOO_NEAR
                || blob.unsightedSeconds < PATIENCE_SECONDS
                || (blob.state == OBJECT && (blob.extent.hasPersonsSize() || (blob.hasMoved && blob.extent.isCut)));
    }
}
