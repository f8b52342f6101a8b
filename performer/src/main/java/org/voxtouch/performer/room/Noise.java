package org.voxtouch.performer.room;

import java.util.Random;
import org.joml.Vector3fc;

/** Smooth pseudo-random values from -1 to 1 that depend only on the place, so that both cameras see the same pattern. */
public final class Noise {
    private static final int MASK = 31;
    private static final float[] LATTICE = new float[(MASK + 1) * (MASK + 1) * (MASK + 1)];

    static {
        Random random = new Random(1);
        for (int i = 0; i < LATTICE.length; i++) {
            LATTICE[i] = random.nextFloat(-1, 1);
        }
    }

    private Noise() {}

    /** The noise at a point, with features of this size in metres. */
    public static float at(Vector3fc point, float size) {
        // The offset keeps coordinates positive, so that a cast rounds down.
        float x = point.x() / size + 2048.3f;
        float y = point.y() / size + 2048.6f;
        float z = point.z() / size + 2048.1f;
        int cellZ = (int) z;
        return mix(layer(x, y, cellZ), layer(x, y, cellZ + 1), z - cellZ);
    }

    private static float layer(float x, float y, int z) {
        int cellX = (int) x;
        int cellY = (int) y;
        float lower = mix(corner(cellX, cellY, z), corner(cellX + 1, cellY, z), x - cellX);
        float upper = mix(corner(cellX, cellY + 1, z), corner(cellX + 1, cellY + 1, z), x - cellX);
        return mix(lower, upper, y - cellY);
    }

    /** Each lap round the lattice is offset, or a wall would repeat within the range that stereo searches. */
    private static float corner(int x, int y, int z) {
        return LATTICE[
                (x & MASK) | (((y + 7 * (x >> 5)) & MASK) << 5) | (((z + 11 * (x >> 5) + 3 * (y >> 5)) & MASK) << 10)];
    }

    private static float mix(float a, float b, float share) {
        return a + (b - a) * share * share * (3 - 2 * share);
    }
}
