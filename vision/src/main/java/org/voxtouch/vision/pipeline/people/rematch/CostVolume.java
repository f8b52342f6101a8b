package org.voxtouch.vision.pipeline.people.rematch;

import java.util.Arrays;

/** A cost for each block at each disparity. A block's costs follow one another. */
final class CostVolume {
    /** What it costs to change the disparity between two blocks by one, and by more where their colours are alike. */
    private static final float SLOPE_COST = 40;

    private static final float STEP_COST = 300;

    /** The contrast, in levels, at which a step costs half as much beyond a slope. */
    private static final float EDGE_LEVELS = 20;

    /** Over this distance a blend fades to 1 / e: a finger's width. */
    private static final float BLEND_METRES = 0.022f;

    /** The sums favour whole disparities, so between those they count only this much beside the costs. */
    private static final float SUMS_WEIGHT = 0.04f;

    float[] costs = new float[0];

    private float[] paths = new float[0];
    private float[] sums = new float[0];
    private float[] leasts = new float[0];
    private int disparities;

    /** Makes all costs 0. */
    void reset(int blocks, int disparitiesOfEach) {
        disparities = disparitiesOfEach;
        if (costs.length < blocks * disparities || leasts.length < blocks) {
            costs = new float[2 * blocks * disparities];
            paths = new float[costs.length];
            sums = new float[costs.length];
            leasts = new float[2 * blocks];
        }
        Arrays.fill(costs, 0, blocks * disparities, 0);
        Arrays.fill(sums, 0, blocks * disparities, 0);
    }

    /**
     * Semi-global matching along four paths, whose streaks a recursive filter then blends. Both stop at the outline, so the
     * room has no say in a thin limb.
     *
     * @param blockMetres the side of a block
     */
    void aggregate(Blocks blocks, float blockMetres) {
        float kept = (float) StrictMath.exp(-blockMetres / BLEND_METRES);
        int[] steps = {1, -1, blocks.stride, -blocks.stride};
        for (int step : steps) {
            followPaths(blocks, step);
        }
        for (int step : steps) {
            blend(sums, blocks, step, kept);
            blend(costs, blocks, step, kept);
        }
    }

    private void followPaths(Blocks blocks, int step) {
        for (int i = 0; i < blocks.count; i++) {
            int place = step > 0 ? i : blocks.count - 1 - i;
            int before = blocks.places[blocks.blocks[place] - step];
            if (before == FarCells.NONE) {
                leasts[place] = startPath(place * disparities);
            } else {
                float edge = blocks.contrast(place, before) / EDGE_LEVELS;
                float stepCost = SLOPE_COST + (STEP_COST - SLOPE_COST) / (1 + edge * edge);
                leasts[place] = extendPath(place * disparities, before * disparities, leasts[before], stepCost);
            }
        }
    }

    /** Returns the path's least cost, as does the next. */
    private float startPath(int own) {
        float least = Float.POSITIVE_INFINITY;
        for (int at = own; at < own + disparities; at++) {
            paths[at] = costs[at];
            sums[at] += costs[at];
            least = costs[at] < least ? costs[at] : least;
        }
        return least;
    }

    private float extendPath(int own, int before, float leastBefore, float stepCost) {
        float least = Float.POSITIVE_INFINITY;
        for (int d = 0; d < disparities; d++) {
            float beside = lesser(paths[before + Math.max(0, d - 1)], paths[before + Math.min(disparities - 1, d + 1)]);
            float way = lesser(lesser(paths[before + d], beside + SLOPE_COST), leastBefore + stepCost);
            float total = costs[own + d] + way - leastBefore;
            paths[own + d] = total;
            sums[own + d] += total;
            least = total < least ? total : least;
        }
        return least;
    }

    private void blend(float[] values, Blocks blocks, int step, float kept) {
        for (int i = 0; i < blocks.count; i++) {
            int place = step > 0 ? i : blocks.count - 1 - i;
            int before = blocks.places[blocks.blocks[place] - step];
            for (int d = 0, own = place * disparities; before != FarCells.NONE && d < disparities; d++) {
                values[own + d] += kept * (values[before * disparities + d] - values[own + d]);
            }
        }
    }

    /** The disparity with the least sum, counted from the first. Absolute differences make a valley shaped like a V. */
    float best(int place) {
        int first = place * disparities;
        int best = first;
        for (int at = first + 1; at < first + disparities; at++) {
            best = sums[at] < sums[best] ? at : best;
        }
        if (best == first || best == first + disparities - 1) {
            return best - first;
        }
        float before = fine(best - 1);
        float after = fine(best + 1);
        float rise = (before > after ? before : after) - fine(best);
        return best - first + (rise > 0 ? Math.max(-1, Math.min(1, (before - after) / (2 * rise))) : 0);
    }

    private float fine(int at) {
        return costs[at] + SUMS_WEIGHT * sums[at];
    }

    /** Without a branch, which would be taken at random. */
    static float lesser(float one, float other) {
        return (one + other - Math.abs(one - other)) / 2;
    }
}
