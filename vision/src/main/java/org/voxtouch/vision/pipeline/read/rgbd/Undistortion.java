package org.voxtouch.vision.pipeline.read.rgbd;

import org.joml.Vector2d;
import org.joml.Vector3d;
import org.voxtouch.engine.depth.Intrinsics;
import org.voxtouch.vision.camera.Distortion;
import org.voxtouch.vision.camera.Lens;

/**
 * Turns depth as a real lens saw it into that of a pinhole with the same focal length and centre. Each pixel takes its
 * nearest source: a mean of two depths is a place where nothing is.
 */
public final class Undistortion {
    /** For each pixel its source, or -1. */
    private final int[] sources;

    public Undistortion(Intrinsics pinhole, Distortion distortion) {
        int width = pinhole.width();
        Lens lens = new Lens(
                width, pinhole.height(), pinhole.fx(), pinhole.fy(), pinhole.cx(), pinhole.cy(), 0, distortion);
        sources = new int[pinhole.pixelCount()];
        Vector3d ray = new Vector3d();
        Vector2d at = new Vector2d();
        for (int y = 0; y < pinhole.height(); y++) {
            for (int x = 0; x < width; x++) {
                lens.project(ray.set((x - lens.cx()) / lens.fx(), (y - lens.cy()) / lens.fy(), 1), at);
                sources[y * width + x] = nearestPixel(at, width, pinhole.height());
            }
        }
    }

    /** -1 outside the picture. */
    static int nearestPixel(Vector2d at, int width, int height) {
        return at.x > -0.5 && at.x < width - 0.5 && at.y > -0.5 && at.y < height - 0.5
                ? (int) (Math.round(at.y) * width + Math.round(at.x))
                : -1;
    }

    public void apply(float[] distorted, float[] dest) {
        for (int i = 0; i < dest.length; i++) {
            dest[i] = sources[i] < 0 ? 0 : distorted[sources[i]];
        }
    }
}
