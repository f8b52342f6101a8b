package org.voxtouch.vision.pipeline.align;

import java.util.Random;
import java.util.function.DoubleFunction;
import org.joml.Matrix3d;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.voxtouch.vision.camera.Distortion;
import org.voxtouch.vision.camera.Lens;
import org.voxtouch.vision.camera.StereoRig;
import org.voxtouch.vision.image.RgbImage;
import org.voxtouch.vision.image.StereoPair;

/**
 * A film that shares nothing with the performer: grey, flat layers before ideal cameras. A hand of the same paper as the
 * wall moves before it, blurred by an exposure of 15 ms.
 */
final class PaperFilm {
    static final int WIDTH = 400;
    static final int HEIGHT = 300;
    static final double FOCAL = 500;
    static final double BASELINE = 0.12;
    static final double HAND_DEPTH = 1.6;
    static final double HAND_RADIUS = 0.07;

    private static final int WALL_DISPARITY = 15;
    private static final int MOMENTS = 6;
    private static final int GRAIN_PIXELS = 5;
    private static final int LATTICE = 128;

    private final DoubleFunction<Vector2d> path;
    private final float[] lattice = new float[LATTICE * LATTICE];
    private final float[] wall = new float[(WIDTH + WALL_DISPARITY) * HEIGHT];
    private final RgbImage[] images = {new RgbImage(WIDTH, HEIGHT), new RgbImage(WIDTH, HEIGHT)};
    private final Random random = new Random(1);

    /** @param path the hand's place in metres, right and down from the left camera's axis, at each time */
    PaperFilm(DoubleFunction<Vector2d> path) {
        this.path = path;
        for (int i = 0; i < lattice.length; i++) {
            lattice[i] = random.nextFloat(-35, 35);
        }
        for (int y = 0, i = 0; y < HEIGHT; y++) {
            for (int x = 0; x < WIDTH + WALL_DISPARITY; x++) {
                wall[i++] = 110 + paper(x, y);
            }
        }
    }

    /** To and fro along a direction, at 3 m/s in the middle. */
    static DoubleFunction<Vector2d> swing(double degrees) {
        return seconds -> along(degrees, 0.3 * Math.sin(10 * seconds));
    }

    /** The same at a steady 3 m/s, with sudden turns. */
    static DoubleFunction<Vector2d> bounce(double degrees) {
        return seconds -> along(degrees, Math.abs(Math.IEEEremainder(3 * seconds, 1.48)) - 0.37);
    }

    /** Every way, and never quite repeating itself. */
    static Vector2d wander(double seconds) {
        return new Vector2d(
                0.25 * Math.sin(7 * seconds) + 0.1 * Math.sin(2.3 * seconds), 0.2 * Math.sin(4.1 * seconds));
    }

    private static Vector2d along(double degrees, double metres) {
        return new Vector2d(Math.cos(Math.toRadians(degrees)), Math.sin(Math.toRadians(degrees))).mul(metres);
    }

    static StereoRig rig() {
        Lens lens = new Lens(WIDTH, HEIGHT, FOCAL, FOCAL, (WIDTH - 1) / 2.0, (HEIGHT - 1) / 2.0, 0, Distortion.NONE);
        return new StereoRig(lens, lens, new Matrix3d(), new Vector3d(-BASELINE, 0, 0));
    }

    /** The middle of the hand in one camera's picture. */
    Vector2d hand(int side, double seconds) {
        return path.apply(seconds)
                .sub(side * BASELINE, 0)
                .mul(FOCAL / HAND_DEPTH)
                .add((WIDTH - 1) / 2.0, (HEIGHT - 1) / 2.0);
    }

    /** A frame at 30 a second whose pictures were taken at these moments. */
    StereoPair frame(int number, double leftSeconds, double rightSeconds) {
        return new StereoPair(shoot(0, leftSeconds), shoot(1, rightSeconds), number / 30.0, number);
    }

    private RgbImage shoot(int side, double seconds) {
        Vector2d[] places = new Vector2d[MOMENTS];
        for (int i = 0; i < MOMENTS; i++) {
            places[i] = hand(side, seconds + 0.015 * ((i + 0.5) / MOMENTS - 0.5));
        }
        double radius = HAND_RADIUS * FOCAL / HAND_DEPTH;
        int noise = Double.hashCode(seconds) + side;
        for (int y = 0; y < HEIGHT; y++) {
            for (int x = 0; x < WIDTH; x++) {
                float behind = wall[y * (WIDTH + WALL_DISPARITY) + x + side * WALL_DISPARITY];
                float level = behind;
                for (int i = 0; i < MOMENTS && places[MOMENTS / 2].distanceSquared(x, y) < 4 * radius * radius; i++) {
                    if (places[i].distanceSquared(x, y) < radius * radius) {
                        level += (140 + paper(x - places[i].x + 500, y - places[i].y + 500) - behind) / MOMENTS;
                    }
                }
                noise = 1664525 * noise + 1013904223;
                images[side].setRgb(y * WIDTH + x, 0x010101 * Math.round((1 - 0.1f * side) * level + (noise >> 29)));
            }
        }
        return images[side];
    }

    private float paper(double x, double y) {
        return grain(x / GRAIN_PIXELS, y / GRAIN_PIXELS) + grain(x / (3.3 * GRAIN_PIXELS), y / (3.3 * GRAIN_PIXELS));
    }

    private float grain(double x, double y) {
        int at = ((int) y) * LATTICE + (int) x;
        double upper = lattice[at] + (lattice[at + 1] - lattice[at]) * (x % 1);
        double lower = lattice[at + LATTICE] + (lattice[at + LATTICE + 1] - lattice[at + LATTICE]) * (x % 1);
        return (float) (upper + (lower - upper) * (y % 1));
    }
}
