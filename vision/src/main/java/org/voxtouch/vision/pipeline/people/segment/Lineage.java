package org.voxtouch.vision.pipeline.people.segment;

import java.util.Arrays;

/** Links each blob to the one that it was in the frame before, and hands down what is known of it. */
final class Lineage {
    /** A blob that overlaps none may be a limb that has jumped this far. */
    private static final float JUMP_METRES = 0.5f;

    /** Its centre has moved, or its area changed, by more than a ragged outline explains. */
    private static final float MOVED_METRES = 0.05f;

    private static final float MOVED_SHARE = 0.25f;
    /** This much of its pattern has shifted, as when a head turns in its place. */
    private static final float SHIFTED_SHARE = 0.03f;

    private static final int SAMPLE_STEP = 3;

    private final int[][] overlaps = new int[Blobs.MOST][Blobs.MOST];

    void link(Blobs now, Blobs before, float seconds) {
        for (int i = 0; i < now.count(); i++) {
            Arrays.fill(overlaps[i], 0);
        }
        for (int run = 0; run < now.runCount(); run++) {
            countOverlaps(before.labels, now.start(run), now.end(run), overlaps[now.label(run)]);
        }
        for (int i = 0; i < now.count(); i++) {
            now.get(i).parent = parent(now.get(i), overlaps[i], before);
        }
        for (int i = 0; i < now.count(); i++) {
            Blob blob = now.get(i);
            if (blob.parent < 0) {
                blob.rest();
            } else {
                blob.inherit(before.get(blob.parent), seconds);
                follow(blob, isHeir(i, now), seconds);
                forgetIfAbandoned(blob, before.get(blob.parent));
            }
        }
    }

    private static void countOverlaps(int[] before, int from, int to, int[] overlap) {
        for (int i = (from + SAMPLE_STEP - 1) / SAMPLE_STEP * SAMPLE_STEP; i < to; i += SAMPLE_STEP) {
            if (before[i] != Regions.NONE) {
                overlap[before[i]]++;
            }
        }
    }

    /** Of those that it overlaps, a person before anything else; and failing those, the nearest of about its size. */
    private static int parent(Blob blob, int[] overlap, Blobs before) {
        int best = -1;
        float bestScore = 0;
        for (int i = 0; i < before.count() && blob.extent.cells > 0; i++) {
            Blob earlier = before.get(i);
            float distance = earlier.extent.cells == 0 ? Float.POSITIVE_INFINITY : blob.center.distance(earlier.center);
            boolean alike = blob.extent.area < 3 * earlier.extent.area && earlier.extent.area < 3 * blob.extent.area;
            boolean overlaps = overlap[i] > 0 && blob.extent.gap(earlier.extent, 2) < JUMP_METRES;
            float score =
                    overlaps ? overlap[i] * (earlier.wasPerson ? 4f : 1f) : alike ? 1 - distance / JUMP_METRES : 0;
            if (score > bestScore) {
                bestScore = score;
                best = i;
            }
        }
        return best;
    }

    /** When a blob parts, the person is the part that the model sees, or else the one that reaches highest. */
    private static boolean isHeir(int index, Blobs now) {
        Blob blob = now.get(index);
        for (int i = 0; i < now.count(); i++) {
            Blob sibling = now.get(i);
            if (i != index && sibling.parent == blob.parent && outranks(now.get(i), now.get(index))) {
                return false;
            }
        }
        return true;
    }

    private static boolean outranks(Blob blob, Blob rival) {
        if (blob.sightedCells != rival.sightedCells) {
            return blob.sightedCells > rival.sightedCells;
        }
        boolean alike = blob.extent.area < 5 * rival.extent.area && rival.extent.area < 5 * blob.extent.area;
        return alike ? blob.extent.max.y > rival.extent.max.y : blob.extent.area > rival.extent.area;
    }

    /** What remains when half of a blob has gone at once may be the chair that someone has left. It must move again. */
    private static void forgetIfAbandoned(Blob blob, Blob earlier) {
        if (blob.extent.area < earlier.extent.area / 2) {
            blob.wasPerson = blob.hasMoved = false;
            blob.rest();
        }
    }

    private static void follow(Blob blob, boolean isHeir, float seconds) {
        if (!isHeir) {
            blob.isAccepted = blob.wasPerson = blob.hasMoved = false;
            blob.measuredScenes = 0;
            blob.stirringSeconds = 0;
            blob.unsightedSeconds = Float.POSITIVE_INFINITY;
            blob.rest();
        } else if (blob.center.distance(blob.restingPlace) > MOVED_METRES * Math.max(1, blob.extent.depth() / 2)) {
            blob.hasMoved = true;
            blob.stirringSeconds = 0;
            blob.rest();
        } else if (Math.abs(blob.extent.area - blob.restingArea) > MOVED_SHARE * blob.restingArea) {
            blob.rest();
        } else if (blob.shiftedCells > SHIFTED_SHARE * blob.extent.cells) {
            blob.stirringSeconds += seconds;
            blob.restingSeconds = 0;
        }
    }
}
