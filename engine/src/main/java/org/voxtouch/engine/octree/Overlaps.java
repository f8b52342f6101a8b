package org.voxtouch.engine.octree;

/**
 * The recursive tests of {@link StaticOctree}, in units of leaves. A call looks at the children of one node: its lower
 * corner is (x, y, z) and {@code half} is a child's side.
 */
final class Overlaps {
    /** The children on the lower side of each axis; the others are on the upper side. */
    private static final int LOWER_X = 0b0000_1111;

    private static final int LOWER_Y = 0b0011_0011;
    private static final int LOWER_Z = 0b0101_0101;

    private Overlaps() {}

    static boolean box(
            byte[] children,
            int node,
            int half,
            int x,
            int y,
            int z,
            float minX,
            float minY,
            float minZ,
            float maxX,
            float maxY,
            float maxZ) {
        int reached = children[node]
                & 0xff
                & sidesReached(LOWER_X, x, half, minX, maxX)
                & sidesReached(LOWER_Y, y, half, minY, maxY)
                & sidesReached(LOWER_Z, z, half, minZ, maxZ);
        if (half == 1) {
            return reached != 0;
        }
        for (; reached != 0; reached &= reached - 1) {
            int digit = Integer.numberOfTrailingZeros(reached);
            int childX = x + half * (digit >> 2);
            int childY = y + half * ((digit >> 1) & 1);
            int childZ = z + half * (digit & 1);
            if (box(
                    children,
                    (node << 3) | digit,
                    half / 2,
                    childX,
                    childY,
                    childZ,
                    minX,
                    minY,
                    minZ,
                    maxX,
                    maxY,
                    maxZ)) {
                return true;
            }
        }
        return false;
    }

    static boolean sphere(
            byte[] children,
            int node,
            int half,
            int x,
            int y,
            int z,
            float centerX,
            float centerY,
            float centerZ,
            float radius) {
        int reached = children[node]
                & 0xff
                & sidesReached(LOWER_X, x, half, centerX - radius, centerX + radius)
                & sidesReached(LOWER_Y, y, half, centerY - radius, centerY + radius)
                & sidesReached(LOWER_Z, z, half, centerZ - radius, centerZ + radius);
        for (; reached != 0; reached &= reached - 1) {
            int digit = Integer.numberOfTrailingZeros(reached);
            int childX = x + half * (digit >> 2);
            int childY = y + half * ((digit >> 1) & 1);
            int childZ = z + half * (digit & 1);
            float gapSquared = gapSquared(centerX, childX, half)
                    + gapSquared(centerY, childY, half)
                    + gapSquared(centerZ, childZ, half);
            if (gapSquared <= radius * radius
                    && (half == 1
                            || sphere(
                                    children,
                                    (node << 3) | digit,
                                    half / 2,
                                    childX,
                                    childY,
                                    childZ,
                                    centerX,
                                    centerY,
                                    centerZ,
                                    radius))) {
                return true;
            }
        }
        return false;
    }

    static boolean orientedBox(byte[] children, int node, int half, int x, int y, int z, SeparatingAxes box) {
        for (int rest = children[node] & 0xff; rest != 0; rest &= rest - 1) {
            int digit = Integer.numberOfTrailingZeros(rest);
            int childX = x + half * (digit >> 2);
            int childY = y + half * ((digit >> 1) & 1);
            int childZ = z + half * (digit & 1);
            if (box.overlapsCube(childX, childY, childZ, half)
                    && (half == 1
                            || orientedBox(children, (node << 3) | digit, half / 2, childX, childY, childZ, box))) {
                return true;
            }
        }
        return false;
    }

    /** The children that the interval from min to max reaches on one axis. */
    private static int sidesReached(int lowerChildren, int start, int half, float min, float max) {
        int middle = start + half;
        int lower = min <= middle && max >= start ? lowerChildren : 0;
        int upper = max >= middle && min <= middle + half ? ~lowerChildren : 0;
        return lower | upper;
    }

    private static float gapSquared(float point, int start, int length) {
        float below = start - point;
        float above = point - (start + length);
        float gap = below > 0 ? below : above > 0 ? above : 0;
        return gap * gap;
    }
}
