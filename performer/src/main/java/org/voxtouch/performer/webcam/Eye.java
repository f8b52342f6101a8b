package org.voxtouch.performer.webcam;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import org.joml.Matrix3dc;
import org.joml.Vector2d;
import org.joml.Vector2f;
import org.joml.Vector3d;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.voxtouch.performer.body.Limb;
import org.voxtouch.performer.room.Material;
import org.voxtouch.vision.camera.Lens;

/** The lines of sight of one camera's pixels, in the world. Each has z = -1, so that its t is a depth. */
public final class Eye {
    /** Lens distortion is smooth, so it is inverted on a grid of this pitch and interpolated. */
    private static final int GRID = 8;

    public final int width;
    public final int height;
    final Vector3fc position;

    private final Lens lens;
    private final Matrix3dc rotation;
    private final float[] slopes;

    /** @param rotation from the camera's own space to the rectified camera's */
    public Eye(Lens lens, Matrix3dc rotation, float x) {
        this.lens = lens;
        this.rotation = rotation;
        width = lens.width();
        height = lens.height();
        position = new Vector3f(x, 0, 0);
        slopes = new float[2 * width * height];
        Vector2f[] upper = gridRow(0);
        for (int top = 0; top < height; top += GRID) {
            Vector2f[] lower = gridRow(top + GRID);
            for (int v = top; v < Math.min(height, top + GRID); v++) {
                interpolateRow(v, upper, lower, (float) (v - top) / GRID);
            }
            upper = lower;
        }
    }

    private Vector2f[] gridRow(int v) {
        Vector2f[] row = new Vector2f[width / GRID + 2];
        Arrays.setAll(row, column -> {
            Vector3d ray = rotation.transform(lens.unproject(column * GRID, v, new Vector3d()));
            return new Vector2f((float) (ray.x / ray.z), (float) (-ray.y / ray.z));
        });
        return row;
    }

    private void interpolateRow(int v, Vector2f[] upper, Vector2f[] lower, float down) {
        Vector2f left = new Vector2f();
        Vector2f right = new Vector2f();
        for (int u = 0; u < width; u++) {
            upper[u / GRID]
                    .lerp(lower[u / GRID], down, left)
                    .lerp(upper[u / GRID + 1].lerp(lower[u / GRID + 1], down, right), (float) (u % GRID) / GRID);
            slopes[2 * (v * width + u)] = left.x;
            slopes[2 * (v * width + u) + 1] = left.y;
        }
    }

    Vector3f ray(int pixel, Vector3f dest) {
        return dest.set(slopes[2 * pixel], slopes[2 * pixel + 1], -1);
    }

    /** Calls for every pixel that may see a limb. */
    private void forEachPixelNear(Limb limb, IntConsumer action) {
        Vector2d start = project(limb.start);
        Vector2d end = project(limb.end);
        double margin = radius(limb);
        int right = (int) Math.min(width - 1, Math.max(start.x, end.x) + margin);
        int bottom = (int) Math.min(height - 1, Math.max(start.y, end.y) + margin);
        for (int v = (int) Math.max(0, Math.min(start.y, end.y) - margin); v <= bottom; v++) {
            for (int u = (int) Math.max(0, Math.min(start.x, end.x) - margin); u <= right; u++) {
                action.accept(v * width + u);
            }
        }
    }

    /** How far from its axis a limb may show, in pixels. Away from the middle of the picture a ball looks oval. */
    double radius(Limb limb) {
        double depth = -Math.max(limb.start.z, limb.end.z);
        return 1 + limb.widest() * lens.fx() / (depth - limb.widest()) * limb.start.distance(position) / -limb.start.z;
    }

    Vector2d project(Vector3fc point) {
        return lens.project(
                rotation.transformTranspose(new Vector3d(point).sub(position).mul(1, -1, -1)), new Vector2d());
    }

    /** Brings one player's body into a depth buffer, and notes which part of whom each pixel sees there. */
    public void trace(List<Limb> limbs, int owner, float[] depth, byte[] parts, byte[] owners) {
        Vector3f ray = new Vector3f();
        Vector3f scratch = new Vector3f();
        for (Limb limb : limbs) {
            Vector3f eye = limb.toLocal(position, new Vector3f());
            forEachPixelNear(limb, pixel -> {
                float t = limb.intersect(eye, ray(pixel, ray), scratch);
                if (t < depth[pixel]) {
                    depth[pixel] = t;
                    parts[pixel] = limb.part.code();
                    owners[pixel] = (byte) owner;
                }
            });
        }
    }

    /** Writes the lit colour of the body, as 0xRRGGBB, where a depth buffer has it; black elsewhere. */
    public void paint(List<Limb> limbs, float[] depth, int[] colors) {
        Vector3f point = new Vector3f();
        Vector3f color = new Vector3f();
        Vector3f scratch = new Vector3f();
        Arrays.fill(colors, 0);
        for (Limb limb : limbs) {
            Vector3f eye = limb.toLocal(position, new Vector3f());
            forEachPixelNear(limb, pixel -> {
                if (depth[pixel] > 0 && limb.intersect(eye, ray(pixel, point), scratch) == depth[pixel]) {
                    limb.toLocal(ray(pixel, point).mul(depth[pixel]).add(position), point);
                    Material.light(limb.material.color(point, color), limb.normal(point, scratch));
                    colors[pixel] = level(color.x) << 16 | level(color.y) << 8 | level(color.z);
                }
            });
        }
    }

    private static int level(float channel) {
        return Levels.toByte(255 * channel) & 0xff;
    }
}
