package org.voxtouch.vision.pipeline.people.segment;

/** Decides which blobs are people or what they hold, which are specks, and which have become furniture. */
final class Judge {
    /** A blob needs both, in firm cells: about three fingers, and more than the flicker of a far edge. */
    private static final float LEAST_SQUARE_METRES = 0.002f;

    private static final float LEAST_SHARE_OF_PICTURE = 0.0004f;

    /** One this large, a head and shoulders, is taken at first sight. A smaller one must move first, or be someone's. */
    private static final float BODY_SQUARE_METRES = 0.05f;

    private static final float BODY_SHARE_OF_PICTURE = 0.002f;

    /** So is one that fills this much of the picture, as a face before a long lens does. */
    private static final float CLOSE_SHARE_OF_PICTURE = 0.05f;

    private static final float HAND_SQUARE_METRES = 0.005f;

    /** One this large with hardly any firm depth is a change of light. */
    private static final float LARGEST_SQUARE_METRES = 2;

    /** A limb may be cut off from its body by this much of cloth that shows nothing, or of furniture before it. */
    private static final float LIMB_GAP_METRES = 0.3f;

    /** What is not known for a person becomes room when it has rested this long. */
    private static final float PATIENCE_SECONDS = 3;

    /** Someone, a head at least, may be too blurred for stereo for this long. */
    private static final float BLUR_SECONDS = 0.2f;

    private static final int ESTABLISHED_SCENES = 5;
    private static final float BLUR_SQUARE_METRES = 0.015f;
    private static final float ALIVE_SECONDS = 1;
    private static final float SIGHTED_SHARE = 0.25f;
    private static final float DOUBTFUL_SHARE = 0.8f;

    private final Grid grid;

    Judge(Grid grid) {
        this.grid = grid;
    }

    /** Accepts whatever is no speck. */
    void acceptAll(Blobs blobs) {
        for (int i = 0; i < blobs.count(); i++) {
            blobs.get(i).isAccepted = !isSpeck(blobs.get(i));
        }
    }

    void acceptPeople(Blobs blobs, Blobs earlier) {
        for (int i = 0; i < blobs.count(); i++) {
            Blob blob = blobs.get(i);
            if (blob.sightedCells > SIGHTED_SHARE * blob.extent.cells) {
                blob.unsightedSeconds = 0;
            }
            blob.hasMoved |= blob.isReleased;
            if (isSpeck(blob)) {
                blob.isAccepted &= blob.measuredScenes >= ESTABLISHED_SCENES
                        && blob.unmeasuredSeconds <= BLUR_SECONDS
                        && blob.extent.area >= BLUR_SQUARE_METRES
                        && blob.extent.area <= LARGEST_SQUARE_METRES;
            } else {
                blob.isAccepted |= isEntering(blob);
                blob.unmeasuredSeconds = 0;
                blob.measuredScenes = Math.min(ESTABLISHED_SCENES, blob.measuredScenes + 1);
            }
            blob.wasPerson |= blob.isAccepted
                    && blob.hasMoved
                    && (blob.unsightedSeconds == 0
                            || blob.stirringSeconds >= ALIVE_SECONDS
                            || blob.extent.hasPersonsSize());
        }
        for (int i = 0; i < blobs.count(); i++) {
            Blob blob = blobs.get(i);
            // A fast hand parts from its blurred arm, and is then only beside where the body reached a frame ago.
            blob.isAccepted |= !isSpeck(blob)
                    && (isLimbOf(blob, blobs)
                            || (blob.restingSeconds == 0 && !isBody(blob) && isLimbOf(blob, earlier)));
        }
    }

    private static boolean isLimbOf(Blob blob, Blobs bodies) {
        for (int i = 0; i < bodies.count(); i++) {
            Blob body = bodies.get(i);
            if (body.isAccepted
                    && body.extent.area > blob.extent.area
                    && blob.extent.gapTo(body.extent) <= LIMB_GAP_METRES) {
                return true;
            }
        }
        return false;
    }

    /** Whether a blob may yet be accepted. */
    boolean isPending(Blob blob) {
        return !isSpeck(blob) && blob.restingSeconds < PATIENCE_SECONDS;
    }

    private boolean isSpeck(Blob blob) {
        return blob.firmCells <= LEAST_SHARE_OF_PICTURE * grid.size
                || blob.extent.depth() > LayoutFitter.WHOLE_VIEW.size()
                || (blob.doubtfulCells > DOUBTFUL_SHARE * blob.extent.cells && !isBody(blob) && blob.sightedCells == 0)
                || blob.firmArea() < LEAST_SQUARE_METRES
                || (blob.extent.area > LARGEST_SQUARE_METRES && isMostlyGuessed(blob));
    }

    private static boolean isMostlyGuessed(Blob blob) {
        return blob.firmCells < blob.extent.cells / 8;
    }

    private boolean isClear(Blob blob) {
        return blob.firmCells >= BODY_SHARE_OF_PICTURE * grid.size;
    }

    boolean isBody(Blob blob) {
        return (isClear(blob) && blob.firmArea() >= BODY_SQUARE_METRES)
                || blob.firmCells >= CLOSE_SHARE_OF_PICTURE * grid.size;
    }

    private boolean isEntering(Blob blob) {
        return blob.unsightedSeconds == 0
                || (isBody(blob) && !isMostlyGuessed(blob))
                || (blob.hasMoved
                        && blob.firmArea() >= HAND_SQUARE_METRES
                        && ((isClear(blob) && !isMostlyGuessed(blob)) || 2 * blob.firmCells > blob.extent.cells));
    }

    /** Whether a blob has rested for long enough, with nothing to say that it is a person. */
    boolean isFurniture(Blob blob, Blobs blobs) {
        return blob.restingSeconds >= PATIENCE_SECONDS && !mayBeSomeone(blob, blobs);
    }

    boolean mayBeSomeone(Blob blob, Blobs blobs) {
        if (isSomeone(blob)) {
            return true;
        }
        // Legs under a table stand below their body.
        for (int i = 0; i < blobs.count(); i++) {
            Blob body = blobs.get(i);
            if (isSomeone(body)
                    && blob.extent.max.y < body.extent.min.y
                    && blob.extent.gap(body.extent, 0) == 0
                    && blob.extent.gapTo(body.extent) <= LIMB_GAP_METRES) {
                return true;
            }
        }
        return false;
    }

    /** What has come in by itself and goes on beyond the picture may be any part of a person. */
    private static boolean isSomeone(Blob blob) {
        return blob.isAccepted
                && (blob.wasPerson
                        || blob.unsightedSeconds < PATIENCE_SECONDS
                        || blob.extent.hasPersonsSize()
                        || (blob.hasMoved && blob.extent.isCut));
    }
}
