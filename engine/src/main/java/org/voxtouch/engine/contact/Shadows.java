package org.voxtouch.engine.contact;

import org.joml.Vector3f;
import org.voxtouch.engine.surface.DepthGrid;
import org.voxtouch.engine.surface.Projection;
import org.voxtouch.engine.surface.Surface;

/** Tells whether the camera could have seen an avatar everywhere in a probe. */
public final class Shadows {
    private final Avatar avatar;
    private final Vector3f point = new Vector3f();
    private final Vector3f ray = new Vector3f();
    private final Spot spot = new Spot();

    public Shadows(Avatar avatar) {
        this.avatar = avatar;
    }

    /** Whether some of the probe may be out of view, or is behind something seen. Before the first frame, all is. */
    public boolean hide(Probe probe) {
        Surface surface = avatar.surface();
        Projection camera = surface.camera;
        if (Double.isNaN(surface.time()) || !camera.sees(probe.position, probe.boundingRadius(), point)) {
            return true;
        }
        float farthest = probe.position.distance(camera.eye()) + probe.boundingRadius();
        DepthGrid grid = surface.grid;
        for (int i = 0; i < grid.filledCount(); i++) {
            int block = grid.filledBlock(i);
            float depth = grid.depth(block);
            camera.toWorld(grid.u(block), grid.v(block), depth, point).sub(camera.eye(), ray);
            float length = farthest - ray.length();
            if (depth > 0
                    && length > 0
                    && probe.gap(
                                    point,
                                    ray.normalize(),
                                    length,
                                    0.75f * grid.pitch() * camera.pixelSize(depth),
                                    0,
                                    spot)
                            <= 0) {
                return true;
            }
        }
        return false;
    }
}
