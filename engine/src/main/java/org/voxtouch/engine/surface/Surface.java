package org.voxtouch.engine.surface;

import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.space.CameraPose;

/** All that one depth frame showed. The engine keeps two, the latest and the one before, to see motion. */
public final class Surface {
    public final Projection camera = new Projection();
    public final DepthGrid grid = new DepthGrid();
    public final Surfels surfels = new Surfels();
    public final Patches patches = new Patches();
    private double time = Double.NaN;

    /** Replaces this surface, and the content of the octree, with what a frame shows. */
    public void fill(DepthFrame frame, CameraPose pose, Thickness thickness, Cells octree) {
        time = frame.time();
        camera.set(frame.intrinsics(), pose);
        grid.fill(frame);
        surfels.fill(grid, camera, thickness, octree);
        patches.fill(surfels, octree);
    }

    /** The frame's time; NaN before the first. */
    public double time() {
        return time;
    }

    public Patch patchOf(Surfel surfel) {
        return patches.get(surfel.patch);
    }
}
