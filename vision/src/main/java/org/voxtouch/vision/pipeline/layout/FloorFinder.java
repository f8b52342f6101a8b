package org.voxtouch.vision.pipeline.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.joml.Matrix3d;
import org.joml.Matrix3f;
import org.joml.Vector3d;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;
import org.voxtouch.vision.pipeline.cells.DepthSample;
import org.voxtouch.vision.pipeline.cells.Grid;
import org.voxtouch.vision.room.Floor;

/** Finds the floor by RANSAC: a large plane that faces roughly up, with next to nothing below it. */
public final class FloorFinder {
    private static final int TRIALS = 200;
    private static final int NEIGHBOR = 4;
    private static final float LEAST_SHARE = 0.025f;
    private static final float LOWEST_CAMERA_METRES = 0.35f;

    /** Cosines: of the most that a camera is tilted, and of the most that a piece of floor seems to lean. */
    private static final float UPRIGHT = 0.64f;

    private static final float LEVEL = 0.85f;

    private record Piece(Vector3f point, Vector3f normal) {}

    private FloorFinder() {}

    /** For a camera that is upright. */
    public static @Nullable Floor find(DepthSample scene) {
        return find(scene, new Vector3f(0, 1, 0));
    }

    /**
     * For a camera that may be turned about its axis.
     *
     * @param up the edge of the picture that is uppermost: the x or y axis, or its opposite
     */
    public static @Nullable Floor find(DepthSample scene, Vector3fc up) {
        Matrix3f toUpright = new Matrix3f(up.y(), up.x(), 0, -up.x(), up.y(), 0, 0, 0, 1);
        Floor floor = find(pieces(scene, up, toUpright), scene.size());
        return floor == null ? null : new Floor(floor.up().mulTranspose(toUpright, new Vector3f()), floor.height());
    }

    private static @Nullable Floor find(List<Piece> pieces, int samples) {
        List<Piece> facingUp =
                pieces.stream().filter(piece -> piece.normal.y > UPRIGHT).toList();
        Random random = new Random(0);
        Floor best = null;
        double bestScore = LEAST_SHARE * samples / 4;
        for (int trial = 0; trial < TRIALS && facingUp.size() >= 3; trial++) {
            Vector3f[] corners = random.ints(3, 0, facingUp.size())
                    .mapToObj(i -> facingUp.get(i).point)
                    .toArray(Vector3f[]::new);
            Vector3f normal = new Vector3f(corners[1])
                    .sub(corners[0])
                    .cross(new Vector3f(corners[2]).sub(corners[0]))
                    .normalize();
            Floor plane = plane(normal.y < 0 ? normal.negate() : normal, corners[0]);
            double score = plane == null ? 0 : score(plane, pieces);
            if (score > bestScore) {
                bestScore = score;
                best = plane;
            }
        }
        return best == null ? null : refit(refit(best, facingUp), facingUp);
    }

    /** How far from the floor a point at this depth may seem to be. */
    private static float tolerance(float depth) {
        return 0.02f + 0.01f * depth;
    }

    /**
     * In the space of an upright camera. A piece's normal comes from the samples above it and to its right: from those below,
     * the foot of a wall would pass for floor, and tilt the fit.
     */
    private static List<Piece> pieces(DepthSample scene, Vector3fc up, Matrix3f toUpright) {
        List<Piece> pieces = new ArrayList<>();
        int x = NEIGHBOR * Math.round(up.x());
        int y = NEIGHBOR * Math.round(up.y());
        for (int row = 0; row < scene.size() / scene.width(); row += 2) {
            for (int column = 0; column < scene.width(); column += 2) {
                Vector3f point = point(scene, column, row);
                Vector3f right = point(scene, column + y, row + x);
                Vector3f above = point(scene, column + x, row - y);
                if (point != null && right != null && above != null) {
                    Vector3f normal = right.sub(point).cross(above.sub(point)).normalize();
                    pieces.add(new Piece(point.mul(toUpright), normal.mul(toUpright)));
                }
            }
        }
        return pieces;
    }

    /** Null outside the picture, and where there is no depth. */
    private static @Nullable Vector3f point(DepthSample scene, int column, int row) {
        int i = row * scene.width() + column;
        boolean isInside = column >= 0 && column < scene.width() && row >= 0 && i < scene.size();
        return isInside && scene.depth(i) > 0 ? scene.point(i) : null;
    }

    private static @Nullable Floor plane(Vector3fc up, Vector3fc point) {
        return up.y() > UPRIGHT && -up.dot(point) > LOWEST_CAMERA_METRES ? new Floor(up, -up.dot(point)) : null;
    }

    /** A table is level and large too, but has the room below it. */
    private static double score(Floor plane, List<Piece> pieces) {
        int score = 0;
        for (Piece piece : pieces) {
            score += isOn(plane, piece) ? 1 : plane.heightOf(piece.point) < -3 * tolerance(-piece.point.z) ? -2 : 0;
        }
        return score;
    }

    private static boolean isOn(Floor plane, Piece piece) {
        return Math.abs(plane.heightOf(piece.point)) < tolerance(-piece.point.z)
                && piece.normal.dot(plane.up()) > LEVEL;
    }

    /** Least squares for y = a x + b z + c. */
    private static Floor refit(Floor plane, List<Piece> pieces) {
        Matrix3d products = new Matrix3d().zero();
        Vector3d sums = new Vector3d();
        for (Piece piece : pieces) {
            if (isOn(plane, piece)) {
                Vector3d row = new Vector3d(piece.point.x, piece.point.z, 1);
                products.add(new Matrix3d(new Vector3d(row).mul(row.x), new Vector3d(row).mul(row.y), row));
                sums.fma(piece.point.y, row);
            }
        }
        Vector3f fit = new Vector3f().set(products.invert().transform(sums));
        Floor refitted = plane(new Vector3f(-fit.x, 1, -fit.y).normalize(), new Vector3f(0, fit.z, 0));
        return refitted == null ? plane : refitted;
    }

    /** For each cell, the inverse depth below which it shows the floor or something under it; 0 where it shows no floor. */
    public static float[] limits(Grid grid, @Nullable Floor floor) {
        float[] limits = new float[grid.size];
        Vector3f ray = new Vector3f();
        for (int y = 0, i = 0; floor != null && y < grid.height; y++) {
            for (int x = 0; x < grid.width; x++, i++) {
                // The ray's height above the floor must exceed the floor's tolerance, and both are linear in depth.
                float descent = tolerance(1) - tolerance(0) - floor.up().dot(grid.camera.unproject(x, y, 1, ray));
                limits[i] = Math.max(0, descent / (floor.height() - tolerance(0)));
            }
        }
        return limits;
    }
}
