package org.voxtouch.vision.pipeline.people.segment;

import java.util.Arrays;
import org.voxtouch.vision.person.Sighting;

/**
 * What a person model says of each cell, as far as depth lets it be believed. Its last look may be some frames old, and
 * then holds only where the picture has not changed since.
 */
final class ModelMask {
    /** A limb reaches this far before or behind the middle of its body. */
    static final float REACH_METRES = 0.7f;

    /** Beside someone who is seen, this far around counts as looked at and found empty. */
    private static final float MARGIN_METRES = 0.25f;

    /** From the shoulders to the hips: of a child who bends towards the camera, and beyond any adult's. */
    private static final float SHORTEST_TORSO_METRES = 0.18f;

    private static final float LONGEST_TORSO_METRES = 1.2f;
    static final float SAME_LEVELS = 10;
    private static final float SURE = 0.8f;

    /** A sighting of what has been room needs about five looks in a row, as one alone may be a carved chair. */
    private static final float VOTE_RATE = 0.15f;

    private static final float LEAST_NEW_SHARE = 0.15f;
    private static final int SAMPLE_STEP = 2;

    /** From -1, surely not the person who is seen beside it, through 0 for no opinion, to 1. */
    final float[] opinions;

    private final Grid grid;
    private final Rows rows;
    final float[] said;

    /** The nearness of the person of whom it was said. */
    final float[] bodies;

    final float[] brightness;
    private final float[] likelihoods;
    private final float[] votes;
    private final float[] sorted;
    private int looks;
    private boolean seesAnyone;

    ModelMask(Grid grid, Rows rows) {
        this.rows = rows;
        this.grid = grid;
        opinions = new float[grid.size];
        said = new float[grid.size];
        bodies = new float[grid.size];
        brightness = new float[grid.size];
        likelihoods = new float[grid.size];
        votes = new float[grid.size];
        sorted = new float[grid.size];
    }

    /** Takes a new look in place of the last. The room must have been compared with the scene. */
    void take(Look look, Scene scene, Room room) {
        System.arraycopy(look.brightness, 0, brightness, 0, grid.size);
        Arrays.fill(said, 0);
        Arrays.fill(opinions, 0);
        seesAnyone = false;
        float rate = Math.max(VOTE_RATE, 1f / ++looks);
        for (int i = 0; i < grid.size; i++) {
            // Without the floor, old votes would fade into denormal numbers, which are slow.
            votes[i] = votes[i] < 1e-3f ? 0 : votes[i] * (1 - rate);
        }
        for (Sighting sighting : look.sightings) {
            rows.forEach(y -> {
                for (int x = 0, i = y * grid.width; x < grid.width; x++, i++) {
                    likelihoods[i] = look.likelihood(sighting, x, y);
                    votes[i] += rate * likelihoods[i];
                }
            });
            float body = credibleNearness(scene, room);
            if (body > 0 && isLifeSized(look.torsoCells(sighting) * grid.metres(body))) {
                note(body);
                seesAnyone = true;
            }
        }
    }

    /** A photograph or a doll has a person's looks, but not the size. A torso that is not in view passes. */
    private static boolean isLifeSized(float torsoMetres) {
        return !(torsoMetres < SHORTEST_TORSO_METRES || torsoMetres > LONGEST_TORSO_METRES);
    }

    /** The median nearness of the sighting in hand; 0 if it has no depth, or is not believed. */
    private float credibleNearness(Scene scene, Room room) {
        int count = 0;
        int fresh = 0;
        float support = 0;
        for (int i = 0; i < grid.size; i += SAMPLE_STEP) {
            if (likelihoods[i] > SURE && scene.measured[i]) {
                sorted[count++] = scene.nearness[i];
                fresh += room.relations[i] == RoomDepth.IN_FRONT || room.relations[i] == RoomDepth.UNSEEN ? 1 : 0;
                support += votes[i];
            }
        }
        if (count == 0 || (fresh < LEAST_NEW_SHARE * count && support < 0.5f * count)) {
            return 0;
        }
        int kept = Math.min(count, 101);
        for (int i = 0; i < kept; i++) {
            sorted[i] = sorted[i * count / kept];
        }
        Arrays.sort(sorted, 0, kept);
        return sorted[kept / 2];
    }

    private void note(float body) {
        int left = grid.width;
        int top = grid.height;
        int right = 0;
        int bottom = 0;
        for (int y = 0; y < grid.height; y += SAMPLE_STEP) {
            for (int x = 0; x < grid.width; x += SAMPLE_STEP) {
                if (likelihoods[y * grid.width + x] > 0.5f) {
                    left = Math.min(left, x);
                    right = Math.max(right, x);
                    top = Math.min(top, y);
                    bottom = y;
                }
            }
        }
        int margin = (int) (MARGIN_METRES / grid.metres(body));
        for (int y = Math.max(0, top - margin); y < Math.min(grid.height, bottom + margin); y++) {
            for (int x = Math.max(0, left - margin); x < Math.min(grid.width, right + margin); x++) {
                int cell = y * grid.width + x;
                float opinion = 2 * likelihoods[cell] - 1;
                if (said[cell] == 0 || opinion > said[cell]) {
                    said[cell] = opinion;
                    bodies[cell] = body;
                }
            }
        }
    }

    /** Forms the opinions on a scene, and has the room forget the people that it has learned. */
    void apply(Scene scene, Room room) {
        if (seesAnyone) {
            rows.forEach(y -> applyRow(scene, room, y));
        }
    }

    private void applyRow(Scene scene, Room room, int y) {
        int from = y * grid.width;
        int to = from + grid.width;
        for (int i = rows.hasVectors() ? ModelVectorKernel.opine(this, scene, room, from, to) : from; i < to; i++) {
            opinions[i] = said[i] == 0 ? 0 : opinion(scene, room, i);
        }
        for (int i = from; i < to; i++) {
            if (opinions[i] > SURE && isLearned(scene, room, i)) {
                room.forget(i);
            }
        }
    }

    private float opinion(Scene scene, Room room, int cell) {
        boolean holds = Math.abs(scene.brightness[cell] - brightness[cell]) <= SAME_LEVELS;
        boolean inReach = !scene.measured[cell] || isInReach(scene.nearness[cell], bodies[cell]);
        // Against what stands before the room it has no say: it leaves out what people hold, and those whom it misses.
        boolean overruled = said[cell] < 0 && room.relations[cell] == RoomDepth.IN_FRONT && scene.measured[cell];
        return holds && inReach && !overruled ? said[cell] : 0;
    }

    private boolean isLearned(Scene scene, Room room, int cell) {
        return votes[cell] > 0.5f
                && (grid.isStereo
                        ? room.looksSame(cell)
                                && (room.relations[cell] != RoomDepth.IN_FRONT || !room.depth.isTrusted(cell))
                        : RoomDepth.isAtRoom(room.relations[cell]) && scene.measured[cell]);
    }

    private boolean isInReach(float nearness, float body) {
        return Math.abs(nearness - body) <= REACH_METRES * nearness * body + grid.tolerance(body);
    }
}
