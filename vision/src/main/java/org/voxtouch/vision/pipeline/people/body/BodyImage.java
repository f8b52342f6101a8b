package org.voxtouch.vision.pipeline.people.body;

import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.depth.Intrinsics;
import org.voxtouch.vision.pipeline.cells.CellFrame;
import org.voxtouch.vision.pipeline.cells.DepthNoise;
import org.voxtouch.vision.pipeline.cells.Picture;

/** One frame as the tracker sees it: the avatar's depth and the whole picture, some 320 pixels wide. It is a buffer to refill. */
public final class BodyImage {
    private static final float FARTHEST_METRES = 100;

    /** Skin is not flat, and no two frames show the same piece of it. In metres. */
    private static final float LEAST_ERROR = 0.004f;

    /** Of this image. Its pixel (x, y) is the frame's pixel (step x, step y). */
    final Intrinsics camera;

    final int step;

    /** In metres; 0 where there is no avatar. */
    final float[] depth;

    /** 0xRRGGBB, if there is a picture. */
    final int[] colors;

    final Samples samples = new Samples();
    boolean hasColors;
    double time;

    final DepthNoise noise;

    /** All that is in view. It has the depth of a hand that the avatar lacks. */
    private @Nullable CellFrame scene;

    BodyImage(Intrinsics frame, int step, DepthNoise noise) {
        this.step = step;
        this.noise = noise;
        camera = new Intrinsics(
                Math.max(1, frame.width() / step),
                Math.max(1, frame.height() / step),
                frame.fx() / step,
                frame.fy() / step,
                frame.cx() / step,
                frame.cy() / step);
        depth = new float[camera.pixelCount()];
        colors = new int[camera.pixelCount()];
    }

    void fill(DepthFrame avatar, @Nullable Picture picture, @Nullable CellFrame seen) {
        scene = seen == null ? null : seen.copyDepthInto(scene);
        time = avatar.time();
        hasColors = picture != null;
        int width = camera.width();
        int[] row = new int[width];
        for (int y = 0; y < camera.height(); y++) {
            int first = step * y * avatar.intrinsics().width();
            reduceRow(avatar.depth(), first, y * width);
            if (picture != null) {
                picture.colors(first, step, row);
                System.arraycopy(row, 0, colors, y * width, width);
            }
        }
        samples.fill(camera, depth);
    }

    private void reduceRow(float[] frame, int from, int to) {
        for (int x = 0; x < camera.width(); x++) {
            float seen = frame[from + step * x];
            depth[to + x] = seen > 0 && seen < FARTHEST_METRES ? seen : 0;
        }
    }

    /** The depth that was measured at a pixel, whether that is avatar or not; 0 if none was. */
    float sceneDepth(int pixel) {
        if (scene == null) {
            return 0;
        }
        int column = Math.min(scene.grid.width - 1, pixel % camera.width() * step / scene.grid.step);
        int row = Math.min(scene.grid.height - 1, pixel / camera.width() * step / scene.grid.step);
        int cell = row * scene.grid.width + column;
        return scene.measured[cell] && scene.inverseDepth[cell] > 0 ? 1 / scene.inverseDepth[cell] : 0;
    }

    float column(Vector3fc point) {
        return camera.cx() + camera.fx() * point.x() / depthOf(point);
    }

    float row(Vector3fc point) {
        return camera.cy() - camera.fy() * point.y() / depthOf(point);
    }

    /** Never less than a decimetre, so that a joint which is guessed behind the camera still has a pixel. */
    static float depthOf(Vector3fc point) {
        return Math.max(0.1f, -point.z());
    }

    /** The index of the nearest pixel; -1 outside the image. */
    int pixelAt(float column, float row) {
        return column > -0.5f && row > -0.5f && column < camera.width() - 0.5f && row < camera.height() - 0.5f
                ? ((int) (row + 0.5f)) * camera.width() + (int) (column + 0.5f)
                : -1;
    }

    int pixelAt(Vector3fc point) {
        return pixelAt(column(point), row(point));
    }

    /** How many pixels a metre spans at a depth. */
    float pixelsPerMetre(float metresAway) {
        return camera.fx() / metresAway;
    }

    /**
     * The standard deviation of the depth of a hand-sized piece of skin, in metres.
     *
     * @param move how far it has come across the picture since the frame before, in metres
     */
    float depthError(float metresAway, float move) {
        return Vector3f.length(LEAST_ERROR, noise.atOneMetre() * metresAway * metresAway, noise.blur() * move);
    }
}
