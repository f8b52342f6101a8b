package org.voxtouch.vision.pipeline.people.body;

import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.voxtouch.engine.depth.BodyPart;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.vision.person.Proposal;

/**
 * Says whose each sample is, and what part of them. Skin near a capsule has that capsule's person and part. The rest falls
 * into connected pieces: a large one may be someone new, and a small one within someone's reach is what they hold.
 */
final class Ownership {
    /** A sample this near to a capsule, in metres, is named after it. */
    private static final float NAMED_METRES = 0.12f;

    /** Neighbouring samples are one piece if their depths are this near, in metres. */
    private static final float JOINED_METRES = 0.12f;

    /** A head and chest show this much, in square metres. */
    private static final float PERSON_AREA = 0.12f;

    private static final float REACH_METRES = 0.6f;

    /** Someone who reaches below the picture is taken to be this tall, in metres. */
    private static final float USUAL_HEIGHT = 1.7f;

    /** For each sample, its part's code in the low byte, and its owner above that as {@link DepthFrame#owners} has it. */
    int[] labels = new int[0];

    /** For each node of the lattice, one more than the index of a sample there that has no piece yet; otherwise 0. */
    private int[] unclaimed = new int[0];

    private int[] queue = new int[0];
    private final NavigableMap<Float, Proposal> proposals = new TreeMap<>(Comparator.reverseOrder());

    void find(BodyImage image, Assignment assignment, List<BodyState> people, Upright upright) {
        Samples samples = image.samples;
        if (labels.length < samples.count) {
            labels = new int[samples.xs.length];
            queue = new int[labels.length];
        }
        if (unclaimed.length < samples.columns * samples.rows) {
            unclaimed = new int[samples.columns * samples.rows];
        }
        for (int i = 0; i < samples.count; i++) {
            int owner = assignment.gaps[i] < NAMED_METRES ? people.indexOf(assignment.owner(i)) + 1 : 0;
            labels[i] = owner == 0
                    ? 0
                    : owner << Byte.SIZE
                            | BodyPart.of(assignment.capsule(i).bone).code();
            unclaimed[samples.nodes[i]] = owner == 0 ? i + 1 : 0;
        }
        proposals.clear();
        for (int i = 0; i < samples.count; i++) {
            if (unclaimed[samples.nodes[i]] != 0) {
                judgePiece(image, flood(samples, i), assignment, people, upright);
            }
        }
    }

    List<Proposal> proposals() {
        return List.copyOf(proposals.values());
    }

    /** Puts the samples of a piece at the start of the queue, and returns their number. */
    private int flood(Samples samples, int seed) {
        int end = 0;
        queue[end++] = seed;
        unclaimed[samples.nodes[seed]] = 0;
        for (int next = 0; next < end; next++) {
            int node = samples.nodes[queue[next]];
            for (int way = 0; way < 4; way++) {
                int column = node % samples.columns + (way == 0 ? -1 : way == 1 ? 1 : 0);
                int row = node / samples.columns + (way == 2 ? -1 : way == 3 ? 1 : 0);
                boolean inside = column >= 0 && row >= 0 && column < samples.columns && row < samples.rows;
                int other = inside ? unclaimed[row * samples.columns + column] - 1 : -1;
                if (other >= 0 && Math.abs(samples.zs[other] - samples.zs[queue[next]]) < JOINED_METRES) {
                    unclaimed[samples.nodes[other]] = 0;
                    queue[end++] = other;
                }
            }
        }
        return end;
    }

    private void judgePiece(BodyImage image, int size, Assignment assignment, List<BodyState> people, Upright upright) {
        float area = 0;
        int nearest = queue[0];
        for (int k = 0; k < size; k++) {
            area += image.samples.areas[queue[k]];
            nearest = assignment.gaps[queue[k]] < assignment.gaps[nearest] ? queue[k] : nearest;
        }
        if (area >= PERSON_AREA) {
            proposals.put(area, propose(image, size, upright));
        } else if (assignment.gaps[nearest] < REACH_METRES) {
            int label = (people.indexOf(assignment.owner(nearest)) + 1) << Byte.SIZE;
            for (int k = 0; k < size; k++) {
                labels[queue[k]] = label;
            }
        }
    }

    /** In the upright picture. */
    private Proposal propose(BodyImage image, int size, Upright upright) {
        Samples samples = image.samples;
        float top = upright.turnedHeight();
        float bottom = 0;
        float columns = 0;
        float depths = 0;
        for (int k = 0; k < size; k++) {
            int x = samples.stride * (samples.nodes[queue[k]] % samples.columns);
            int y = samples.stride * (samples.nodes[queue[k]] / samples.columns);
            top = Math.min(top, upright.row(x, y));
            bottom = Math.max(bottom, upright.row(x, y));
            columns += upright.column(x, y);
            depths -= samples.zs[queue[k]];
        }
        float height = bottom - top + samples.stride;
        if (bottom >= upright.turnedHeight() - 2 * samples.stride) {
            height = Math.max(height, USUAL_HEIGHT * image.pixelsPerMetre(depths / size));
        }
        return new Proposal(columns / size, top, height);
    }
}
