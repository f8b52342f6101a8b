package org.voxtouch.engine.contact;

import org.joml.Vector3fc;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.space.CameraPose;
import org.voxtouch.engine.space.Volume;
import org.voxtouch.engine.surface.Cells;
import org.voxtouch.engine.surface.Surface;
import org.voxtouch.engine.surface.Thickness;
import org.voxtouch.engine.tracking.Motion;
import org.voxtouch.engine.tracking.People;

/** The solid that the latest depth frame implies, with its people and its motion. */
public final class Avatar {
    private final People people = new People();
    private final Motion motion = new Motion();
    private Surface surface = new Surface();
    private Surface before = new Surface();
    private final Cells octree = new Cells();
    private final int octreeDepth;
    private final Thickness thickness;

    final BoundsTree tree = new BoundsTree(surface);

    public Avatar(int octreeDepth, Thickness thickness) {
        this.octreeDepth = octreeDepth;
        this.thickness = thickness;
    }

    /** Whether a frame has been shown yet. */
    public boolean isSeen() {
        return !Double.isNaN(surface.time());
    }

    public void update(DepthFrame frame, CameraPose pose, Volume volume) {
        octree.reset(volume, Cells.depthFor(volume, octreeDepth));
        Surface spare = before;
        before = surface;
        surface = spare;
        surface.fill(frame, pose, thickness, octree);
        people.update(surface);
        motion.update(surface, before);
        tree.fit(surface, octree);
    }

    public Cells octree() {
        return octree;
    }

    public People people() {
        return people;
    }

    /** A quick first test: false if a ball certainly reaches nothing, now or on the avatar's way here. */
    public boolean isNear(Vector3fc center, float radius) {
        return tree.isNear(center, radius);
    }

    Surface surface() {
        return surface;
    }
}
