package org.voxtouch.engine.tracking;

import org.joml.Vector3f;
import org.joml.Vector3fc;

/** Keeps the best move of one region, of those that ICP finds from several starts: the least residual and prior cost. */
final class MoveSearch {
    /** Another move must be better by this much, since the best of many starts fits noise a little better too. */
    private static final float MARGIN = 0.05f;

    /** Above this residual a move explains nothing. */
    private static final float WORST_RESIDUAL = 0.55f;

    final Vector3f move = new Vector3f();
    float residual;

    private final Icp icp = new Icp();
    private final MovePrior prior = new MovePrior();
    private final Vector3f trial = new Vector3f();
    private FramePair frames = new FramePair();
    private Region region = new Region();
    private float longest;
    private float cost;
    private boolean improved;

    /**
     * Starts on a region, with the move that it has so far.
     *
     * @param longestMove in metres
     */
    void start(FramePair frames, Region region, Vector3fc known, float longestMove) {
        this.frames = frames;
        this.region = region;
        longest = longestMove;
        icp.aim(frames, region);
        residual = icp.residual(move.set(known));
        cost = Math.min(1, residual + prior.cost(frames, region, known)) - MARGIN;
        improved = false;
    }

    /** Runs ICP from a start, and keeps the result if it is the best so far. */
    void offer(Vector3fc start) {
        offer(start, 1);
    }

    /** The same for a start that has other evidence for it, and so pays only a share, up to 1, of the prior's cost. */
    void offer(Vector3fc start, float priorShare) {
        if (cost <= 0 || start.length() > longest + Outline.DEPTH_METRES) {
            return;
        }
        float refined = icp.refine(trial.set(start));
        if (refined < Math.min(cost, WORST_RESIDUAL) && trial.length() <= longest) {
            float total = refined + priorShare * prior.cost(frames, region, trial);
            if (total < cost) {
                cost = total;
                residual = refined;
                move.set(trial);
                improved = true;
            }
        }
    }

    /** Whether any start has led to a better move than the one that the region had. */
    boolean hasImproved() {
        return improved;
    }
}
