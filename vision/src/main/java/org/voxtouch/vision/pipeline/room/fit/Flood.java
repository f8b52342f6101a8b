package org.voxtouch.vision.pipeline.room.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

/** Finds connected cells of a grid, never on its rim. */
public final class Flood {
    /** Whether a flood passes from a cell to its neighbour. */
    public interface Passage {
        boolean leads(int from, int to);
    }

    private final Relief relief;
    private final int[] queue;

    /** The last search that reached each cell; for the rim, one that is always still to come. */
    private final int[] visits;

    private int visit;

    public Flood(Relief relief) {
        this.relief = relief;
        queue = new int[relief.size];
        visits = new int[relief.size];
        Arrays.fill(visits, Integer.MAX_VALUE);
        for (int y = 1; y < relief.height - 1; y++) {
            Arrays.fill(visits, y * relief.width + 1, (y + 1) * relief.width - 1, 0);
        }
    }

    /** The seeds that are inside, and all inside that can be reached from them. */
    public int[] from(int[] seeds, IntPredicate inside) {
        visit++;
        int count = 0;
        for (int seed : seeds) {
            if (isNew(seed) && inside.test(seed)) {
                visits[seed] = visit;
                queue[count++] = seed;
            }
        }
        return spread(count, inside, (from, to) -> true);
    }

    public List<int[]> components(IntPredicate inside, Passage passage) {
        visit++;
        List<int[]> components = new ArrayList<>();
        for (int cell = 0; cell < relief.size; cell++) {
            if (isNew(cell) && inside.test(cell)) {
                visits[cell] = visit;
                queue[0] = cell;
                components.add(spread(1, inside, passage));
            }
        }
        return components;
    }

    private int[] spread(int seeds, IntPredicate inside, Passage passage) {
        int count = seeds;
        for (int i = 0; i < count; i++) {
            for (int step : relief.steps) {
                int next = queue[i] + step;
                if (isNew(next) && inside.test(next) && passage.leads(queue[i], next)) {
                    visits[next] = visit;
                    queue[count++] = next;
                }
            }
        }
        return Arrays.copyOf(queue, count);
    }

    private boolean isNew(int cell) {
        return visits[cell] < visit;
    }
}
