package org.voxtouch.solids.geometry;

/** Finds, for a vertex, the first one seen at the same place, through a hash grid. */
final class Welder {
    /** Cells are much wider than the tolerance, so that most vertices need to look in only one. */
    private static final int TOLERANCES_PER_CELL = 32;

    private final float[] xyz;
    private final double tolerance;

    /** Open-addressed by cell. Each entry is a vertex plus one. */
    private final int[] table;

    Welder(float[] xyz, double tolerance) {
        this.xyz = xyz;
        this.tolerance = tolerance;
        table = new int[4 * Integer.highestOneBit(xyz.length / 3 + 1)];
    }

    int first(int vertex) {
        for (int corner = 0; corner < 8; corner++) {
            for (int slot = slot(vertex, corner, tolerance); table[slot] != 0; slot = next(slot)) {
                if (coincide(vertex, table[slot] - 1)) {
                    return table[slot] - 1;
                }
            }
        }
        int slot = slot(vertex, 0, 0);
        while (table[slot] != 0) {
            slot = next(slot);
        }
        table[slot] = vertex + 1;
        return vertex;
    }

    /** The slot of the cell that holds one corner of a small cube around the vertex. */
    private int slot(int vertex, int corner, double reach) {
        long hash = 0;
        for (int axis = 0; axis < 3; axis++) {
            double at = xyz[3 * vertex + axis] + ((corner >> axis) % 2 == 0 ? -reach : reach);
            hash = (hash + Math.round(at / (TOLERANCES_PER_CELL * tolerance))) * 0x9e3779b97f4a7c15L;
        }
        return (int) (hash >>> 33) & (table.length - 1);
    }

    private int next(int slot) {
        return (slot + 1) & (table.length - 1);
    }

    private boolean coincide(int a, int b) {
        return Math.abs(xyz[3 * a] - xyz[3 * b]) <= tolerance
                && Math.abs(xyz[3 * a + 1] - xyz[3 * b + 1]) <= tolerance
                && Math.abs(xyz[3 * a + 2] - xyz[3 * b + 2]) <= tolerance;
    }
}
