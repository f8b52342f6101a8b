package org.voxtouch.engine.tracking;

import java.util.Arrays;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.voxtouch.engine.surface.Surface;

/** Keeps the few most promising moves for a template, and refines only those. */
final class Guesses {
    private static final int KEPT = 3;

    /** Misfit added for each metre of a move: of two that explain as much, the shorter is the likelier. */
    private static final float MISFIT_PER_METRE = 0.4f;

    private final Template template;
    private final Vector3f[] moves = new Vector3f[KEPT];
    private final float[] costs = new float[KEPT];

    Guesses(Template template) {
        this.template = template;
        Arrays.setAll(moves, i -> new Vector3f());
        clear();
    }

    void clear() {
        Arrays.fill(costs, Float.POSITIVE_INFINITY);
    }

    void offer(Surface before, Vector3fc move) {
        int worst = 0;
        for (int i = 1; i < KEPT; i++) {
            worst = costs[i] > costs[worst] ? i : worst;
        }
        float cost = template.misfit(before, move) + MISFIT_PER_METRE * move.length();
        if (cost < costs[worst]) {
            costs[worst] = cost;
            moves[worst].set(move);
        }
    }

    /**
     * Replaces {@code move} by the best guess, if that fits at all and better than it does. Forgets the guesses.
     *
     * @return the misfit of what {@code move} then holds
     */
    float improve(Surface before, Vector3f move, float misfit, float worstAccepted) {
        for (int i = 0; i < KEPT; i++) {
            if (costs[i] != Float.POSITIVE_INFINITY) {
                float refined = template.refine(before, moves[i]);
                float extraLength = moves[i].length() - move.length();
                if (refined <= worstAccepted && refined + MISFIT_PER_METRE * extraLength < misfit) {
                    misfit = refined;
                    move.set(moves[i]);
                }
            }
        }
        clear();
        return misfit;
    }
}
