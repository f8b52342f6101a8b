package org.voxtouch.engine.surface;

import java.util.List;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;
import org.voxtouch.engine.armature.Armature;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.skeleton.Skeleton;
import org.voxtouch.engine.space.CameraPose;

/** All that one depth frame showed. The engine keeps two, the latest and the one before, to see motion. */
public final class Surface {
    /** Blocks are narrower than a finger, and several fit into a leaf. */
    private static final float WIDEST_BLOCK_METRES = 0.008f;

    private static final float WIDEST_BLOCK_LEAVES = 0.4f;

    public final Projection camera = new Projection();
    public final DepthGrid grid = new DepthGrid();
    public final Pool<Armature> armatures = new Pool<>(Armature::new);
    public final Surfels surfels = new Surfels(grid, camera, new Skinning(armatures));
    public final Patches patches = new Patches();

    private final Vector3f pixel = new Vector3f();
    private double time = Double.NaN;
    private long number;
    private boolean tracked;

    /** Replaces this surface with what a frame shows, and marks that in the cells, which must be empty. */
    public void fill(DepthFrame frame, CameraPose pose, Thickness thickness, Cells cells) {
        time = frame.time();
        number = frame.number();
        camera.set(frame.intrinsics(), pose);
        List<Skeleton> skeletons = frame.skeletons();
        tracked = skeletons != null;
        armatures.clear();
        for (int i = 0; skeletons != null && i < skeletons.size(); i++) {
            armatures.add().place(skeletons.get(i), camera.toWorld());
        }
        grid.fill(frame, Math.min(WIDEST_BLOCK_METRES, WIDEST_BLOCK_LEAVES * cells.cellSize(cells.depth())));
        surfels.fill(cells, thickness, frame);
        patches.fill(grid, surfels, cells);
    }

    /** Makes it as it was before the first frame. */
    public void clear() {
        time = Double.NaN;
        armatures.clear();
        grid.clear();
        surfels.clear();
        patches.clear();
    }

    /** Whether a tracker looked for skeletons in the frame, even if it found none. */
    public boolean isTracked() {
        return tracked;
    }

    /** Whether this shows the same frame as another surface. */
    public boolean repeats(Surface other) {
        return time == other.time && number == other.number && grid.hasPixelsOf(other.grid);
    }

    /** Whether this was filled from just such a frame. */
    public boolean isOf(DepthFrame frame, CameraPose pose) {
        return frame.time() == time
                && frame.number() == number
                && frame.intrinsics().equals(camera.intrinsics())
                && pose.equals(camera.pose())
                && grid.hasPixels(frame.depth());
    }

    /** The frame's time; NaN before the first. */
    public double time() {
        return time;
    }

    public long number() {
        return number;
    }

    /** The surfel that is seen in the direction of a point, or null. */
    public @Nullable Surfel towards(Vector3fc point) {
        camera.toPixel(point, pixel);
        return pixel.z > 0 && grid.contains(pixel.x, pixel.y) ? surfels.ofBlock(grid.blockAt(pixel.x, pixel.y)) : null;
    }

    /** The same, but only if it is within {@code reach} metres of the point. */
    public @Nullable Surfel at(Vector3fc point, float reach) {
        Surfel surfel = towards(point);
        return surfel != null && point.distanceSquared(surfel.x, surfel.y, surfel.z) <= reach * reach ? surfel : null;
    }
}
