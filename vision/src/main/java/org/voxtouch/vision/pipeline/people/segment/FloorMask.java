package org.voxtouch.vision.pipeline.people.segment;

import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;
import org.voxtouch.vision.room.Floor;

/** For each cell, the nearness up to which it shows the floor or something below it. */
final class FloorMask {
    final float[] limits;

    /** Without a floor, it holds nothing. */
    FloorMask(Grid grid, @Nullable Floor floor) {
        limits = new float[grid.size];
        Vector3f ray = new Vector3f();
        for (int y = 0, i = 0; floor != null && y < grid.height; y++) {
            for (int x = 0; x < grid.width; x++, i++) {
                // The ray's height above the floor must exceed the floor's tolerance, and both are linear in depth.
                float descent = FloorFinder.tolerance(1)
                        - FloorFinder.tolerance(0)
                        - floor.up().dot(grid.camera.unproject(x, y, 1, ray));
                limits[i] = descent / (floor.height() - FloorFinder.tolerance(0));
            }
        }
    }

    boolean holds(int cell, float nearness) {
        return nearness < limits[cell];
    }
}
