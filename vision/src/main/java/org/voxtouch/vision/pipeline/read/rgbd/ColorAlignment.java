package org.voxtouch.vision.pipeline.read.rgbd;

import java.util.Arrays;
import java.util.Objects;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.depth.Intrinsics;
import org.voxtouch.vision.camera.Lens;
import org.voxtouch.vision.image.RgbImage;

/** Gives each pixel of a depth frame the colour that another camera saw at its point. */
public final class ColorAlignment {
    /** For points that the colour camera does not see. */
    private static final int UNSEEN = 0x808080;

    /** Beyond its picture a lens's polynomial folds back into it. No lens here shrinks its corners by more than this. */
    private static final double WIDEST = 1.5;

    /** A point is hidden if it is this many times as far as another that the colour camera sees in the same cell. */
    private static final float HIDDEN = 1.15f;

    private final Intrinsics pinhole;
    private final RgbdFile.Color camera;
    private final int width;
    private final int height;

    /** For each depth pixel its colour pixel, or -1. */
    private final int[] sources;

    /** The colour picture in cells two depth pixels wide, so that a surface leaves no gaps, and the nearest depth in each. */
    private final int cellSide;

    private final float[] nearest;

    public ColorAlignment(Intrinsics pinhole, RgbdFile.Color camera) {
        this.pinhole = pinhole;
        this.camera = camera;
        width = camera.lens().width();
        height = camera.lens().height();
        sources = new int[pinhole.pixelCount()];
        cellSide = (int) Math.max(1, Math.min(width, Math.ceil(2 * camera.lens().fx() / pinhole.fx())));
        nearest = new float[cell(width * height - 1) + 1];
    }

    private int cell(int source) {
        return source / width / cellSide * ((width - 1) / cellSide + 1) + source % width / cellSide;
    }

    /** A picture of another size than the camera's leaves the frame without colour. */
    public void paint(DepthFrame frame, @Nullable RgbImage picture) {
        if (picture == null || picture.width() != width || picture.height() != height) {
            frame.setColors(null);
            return;
        }
        float[] depth = frame.depth();
        project(depth);
        int[] colors = Objects.requireNonNullElseGet(frame.colors(), () -> new int[depth.length]);
        for (int i = 0; i < colors.length; i++) {
            boolean seen = sources[i] >= 0 && depth[i] < HIDDEN * nearest[cell(sources[i])];
            colors[i] = seen ? picture.rgb(sources[i]) : UNSEEN;
        }
        frame.setColors(colors);
    }

    private void project(float[] depth) {
        Lens lens = camera.lens();
        double widest = WIDEST * Math.hypot(width / lens.fx(), height / lens.fy()) / 2;
        Vector3d point = new Vector3d();
        Vector2d at = new Vector2d();
        Arrays.fill(nearest, Float.POSITIVE_INFINITY);
        for (int y = 0, i = 0; y < pinhole.height(); y++) {
            for (int x = 0; x < pinhole.width(); x++, i++) {
                point.set((x - pinhole.cx()) / pinhole.fx(), (y - pinhole.cy()) / pinhole.fy(), 1)
                        .mul(depth[i]);
                camera.fromDepth().transformPosition(point);
                boolean ahead = depth[i] > 0 && Vector2d.length(point.x, point.y) < widest * point.z;
                sources[i] = ahead ? Undistortion.nearestPixel(lens.project(point, at), width, height) : -1;
                if (sources[i] >= 0) {
                    nearest[cell(sources[i])] = Math.min(nearest[cell(sources[i])], depth[i]);
                }
            }
        }
    }
}
