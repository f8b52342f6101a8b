package org.voxtouch.vision.pipeline.room.fit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Grows planes over tiles from the flattest ones, and then over single cells. A curved surface comes out in facets. */
final class PlaneGrower {
    /** The mean distance of a tile from its plane, in tolerances. */
    private static final double TILE_MISFIT = 0.75;

    /** A tile that is turned further only crosses the plane, unless noise explains the turn. */
    private static final double TILE_DEGREES = 30;

    private static final int LEAST_TILES = 3;

    private final Relief relief;
    private final int[] owners;
    private final int[] queue;

    private PlaneGrower(Relief relief) {
        this.relief = relief;
        owners = new int[relief.tiles.length];
        queue = new int[owners.length];
        Arrays.fill(owners, Groups.NONE);
    }

    static Groups planes(Relief relief) {
        return new PlaneGrower(relief).growAll();
    }

    private Groups growAll() {
        Groups groups = new Groups(relief);
        double[] roughness = IntStream.range(0, owners.length)
                .mapToDouble(this::roughnessAround)
                .toArray();
        IntStream.range(0, owners.length)
                .filter(tile -> Relief.isFull(relief.tiles[tile]))
                .boxed()
                .sorted(Comparator.comparingDouble(tile -> roughness[tile]))
                .forEachOrdered(seed ->
                        grow(seed, roughness[seed] < TILE_MISFIT ? around(seed) : relief.tiles[seed], groups.forms));
        for (int cell = 0; cell < relief.size; cell++) {
            int owner = owners[relief.tileOf(cell)];
            if (owner != Groups.NONE
                    && relief.nearness[cell] > 0
                    && Math.abs(relief.misfit(cell, groups.forms.get(owner))) < 1) {
                groups.labels[cell] = owner;
            }
        }
        groups.spread(Relief.TILE, 1, cell -> relief.nearness[cell] > 0);
        return groups;
    }

    private double roughnessAround(int tile) {
        PlaneSums sums = around(tile);
        return sums.count() == 0 ? 0 : sums.roughness() / relief.toleranceAt(sums.meanNearness());
    }

    private PlaneSums around(int tile) {
        PlaneSums sums = new PlaneSums().add(relief.tiles[tile]);
        for (int other : neighbours(tile)) {
            sums.add(relief.tiles[other]);
        }
        return sums;
    }

    private int[] neighbours(int tile) {
        int across = relief.tilesAcross;
        return new int[] {
            tile % across > 0 ? tile - 1 : tile,
            tile % across < across - 1 ? tile + 1 : tile,
            tile >= across ? tile - across : tile,
            tile + across < owners.length ? tile + across : tile
        };
    }

    private void grow(int seed, PlaneSums start, List<Form> forms) {
        PlaneForm plane = start.plane();
        if (!fits(seed, plane)) {
            return;
        }
        PlaneSums sums = new PlaneSums().add(relief.tiles[seed]);
        owners[seed] = forms.size();
        queue[0] = seed;
        int count = 1;
        for (int i = 0; i < count; i++) {
            for (int next : neighbours(queue[i])) {
                if (fits(next, plane)) {
                    owners[next] = forms.size();
                    queue[count++] = next;
                    sums.add(relief.tiles[next]);
                }
            }
            plane = count >= LEAST_TILES ? sums.plane() : plane;
        }
        if (count >= LEAST_TILES) {
            forms.add(plane);
        } else {
            Arrays.stream(queue, 0, count).forEach(tile -> owners[tile] = Groups.NONE);
        }
    }

    private boolean fits(int index, PlaneForm plane) {
        PlaneSums tile = relief.tiles[index];
        if (owners[index] != Groups.NONE
                || !Relief.isFull(tile)
                || tile.distanceFrom(plane) > TILE_MISFIT * relief.toleranceAt(tile.meanNearness())) {
            return false;
        }
        if (tile.offsetFrom(plane)
                > TILE_MISFIT * (relief.biasAt(tile.meanNearness()) + relief.noiseAt(tile.meanNearness()))) {
            return false;
        }
        PlaneForm own = tile.plane();
        double turnOverTile = Relief.TILE * Math.hypot(own.perX() - plane.perX(), own.perY() - plane.perY());
        return turnOverTile < 2.5 * relief.noiseAt(tile.meanNearness())
                || own.degreesTo(plane, relief.camera()) < TILE_DEGREES;
    }
}
