package org.voxtouch.vision.pipeline.people.segment;

import java.util.Arrays;
import org.voxtouch.vision.pipeline.cells.Regions;

/** Finds the blob that each blob was in the frame before. */
final class BlobAssociation {
    static final int NONE = -1;

    /** A blob that overlaps none may be a limb that has jumped this far. */
    private static final float JUMP_METRES = 0.5f;

    /** Two blobs are of about one size if neither has this many times the other's area. */
    private static final float ALIKE_AREAS = 3;

    /** When blobs merge, an overlap with a person counts this many times as much as one with anything else. */
    private static final float PERSON_WEIGHT = 4;

    private static final int SAMPLE_STEP = 3;

    private final int[][] overlaps = new int[Blobs.MOST][Blobs.MOST];
    private final int[] parents = new int[Blobs.MOST];

    /**
     * For each blob, the index of the earlier one whose past it takes over, or {@link #NONE}. Of the parts of one that has
     * split, only one does. Valid until the next call.
     */
    int[] match(Blobs now, Blobs before) {
        for (int i = 0; i < now.count(); i++) {
            Arrays.fill(overlaps[i], 0);
        }
        for (int run = 0; run < now.runCount(); run++) {
            countOverlaps(before.labels, now.start(run), now.end(run), overlaps[now.label(run)]);
        }
        for (int i = 0; i < now.count(); i++) {
            parents[i] = parent(now.get(i), overlaps[i], before);
            for (int sibling = 0; sibling < i && parents[i] != NONE; sibling++) {
                if (parents[sibling] == parents[i]) {
                    parents[outranks(now.get(i), now.get(sibling)) ? sibling : i] = NONE;
                }
            }
        }
        return parents;
    }

    private static void countOverlaps(int[] before, int from, int to, int[] overlap) {
        for (int i = (from + SAMPLE_STEP - 1) / SAMPLE_STEP * SAMPLE_STEP; i < to; i += SAMPLE_STEP) {
            if (before[i] != Regions.NONE) {
                overlap[before[i]]++;
            }
        }
    }

    /** The one that it overlaps most; failing that, the nearest of about its size. */
    private static int parent(Blob blob, int[] overlap, Blobs before) {
        int best = NONE;
        float bestScore = 0;
        for (int i = 0; i < before.count(); i++) {
            Blob earlier = before.get(i);
            boolean hasDepth =
                    blob.extent.cells > 0 && earlier.extent.cells > 0 && earlier.state != Blob.State.TOO_NEAR;
            float score = 0;
            if (overlap[i] > 0 && !(hasDepth && blob.extent.gapTo(earlier.extent) > JUMP_METRES)) {
                score = overlap[i] * (earlier.state == Blob.State.PERSON ? PERSON_WEIGHT : 1);
            } else if (hasDepth && areAlike(blob, earlier)) {
                score = 1 - blob.center.distance(earlier.center) / JUMP_METRES;
            }
            if (score > bestScore) {
                bestScore = score;
                best = i;
            }
        }
        return best;
    }

    /** The person is the part that the model sees, or the larger, or of two alike the one that reaches higher. */
    private static boolean outranks(Blob blob, Blob rival) {
        if (blob.sightedCells != rival.sightedCells) {
            return blob.sightedCells > rival.sightedCells;
        }
        return areAlike(blob, rival) ? blob.extent.max.y > rival.extent.max.y : blob.extent.area > rival.extent.area;
    }

    private static boolean areAlike(Blob blob, Blob other) {
        return blob.extent.area < ALIKE_AREAS * other.extent.area && other.extent.area < ALIKE_AREAS * blob.extent.area;
    }
}
