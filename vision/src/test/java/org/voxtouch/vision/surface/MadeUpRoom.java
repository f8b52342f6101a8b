package org.voxtouch.vision.surface;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.joml.Intersectionf;
import org.joml.Quaternionf;
import org.joml.Vector2f;
import org.joml.Vector3d;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.voxtouch.engine.depth.Intrinsics;
import org.voxtouch.vision.room.RoomScan;

/** A room of 4.4 by 4.5 m with things in it, and what a depth camera 1.4 m above its floor sees. Its floor is at y = 0. */
final class MadeUpRoom {
    static final Intrinsics CAMERA = new Intrinsics(320, 240, 262, 262, 159.5f, 119.5f);
    static final float BACK = -4.5f;
    static final float SIDE = 2.2f;
    private static final Vector3fc EYE = new Vector3f(0, 1.4f, 0);

    /** Gives how far along a ray from the eye it is hit, or infinity. */
    private interface Thing {
        float hit(Vector3fc ray);
    }

    private final List<Thing> things = new ArrayList<>();
    private final List<Thing> unknown = new ArrayList<>();
    private final Quaternionf turn = new Quaternionf().rotateY(0.15f).rotateX(-0.25f);

    MadeUpRoom() {
        box(-9, -1, -9, 9, 0, 9).box(-9, 0, -9, -SIDE, 9, 9).box(SIDE, 0, -9, 9, 9, 9);
    }

    MadeUpRoom backWall() {
        return box(-9, 0, -9, 9, 9, BACK);
    }

    /** With an opening from x = -0.5 to 0.4, and another wall 2 m behind it. */
    MadeUpRoom backWallWithOpening(float bottom, float top) {
        float behind = BACK - 0.01f;
        box(-9, 0, behind, -0.5f, 9, BACK).box(0.4f, 0, behind, 9, 9, BACK).box(-9, top, behind, 9, 9, BACK);
        return box(-9, -1, behind, 9, bottom, BACK).box(-9, 0, -9, 9, 9, BACK - 2);
    }

    MadeUpRoom box(float minX, float minY, float minZ, float maxX, float maxY, float maxZ) {
        things.add(block(new Vector3f(minX, minY, minZ), new Vector3f(maxX, maxY, maxZ)));
        return this;
    }

    MadeUpRoom pillar(float x, float z, float radius) {
        things.add(ellipsoid(new Vector3f(x, 0, z), new Vector3f(radius, 1000, radius)));
        return this;
    }

    MadeUpRoom ball(Vector3fc center, float radius) {
        things.add(ellipsoid(center, new Vector3f(radius)));
        return this;
    }

    /** Leaves the depth unknown behind someone. */
    MadeUpRoom person(float x, float z) {
        unknown.add(ellipsoid(new Vector3f(x, 0.8f, z), new Vector3f(0.25f, 0.85f, 0.15f)));
        return this;
    }

    /** A pane in the back wall that gives no depth. */
    MadeUpRoom glass() {
        return lose(-0.5f, 0.8f, BACK, 0.5f, 1.6f, BACK + 0.01f);
    }

    /** A box that gives no depth. */
    MadeUpRoom lose(float minX, float minY, float minZ, float maxX, float maxY, float maxZ) {
        unknown.add(block(new Vector3f(minX, minY, minZ), new Vector3f(maxX, maxY, maxZ)));
        return this;
    }

    /** Averages each depth with those within 10 cm of it in the five rows around, which rounds level edges off. */
    static RoomScan blur(RoomScan scan) {
        float[] sharp = scan.depth();
        float[] soft = scan.depth();
        int width = CAMERA.width();
        for (int i = 2 * width; i < sharp.length - 2 * width; i++) {
            float sum = 0;
            for (int other = i - 2 * width; other <= i + 2 * width; other += width) {
                sum += Math.abs(sharp[other] - sharp[i]) < 0.1f ? sharp[other] : sharp[i];
            }
            soft[i] = sum / 5;
        }
        return new RoomScan(CAMERA, soft);
    }

    private static Thing block(Vector3fc min, Vector3fc max) {
        Vector2f span = new Vector2f();
        return ray -> Intersectionf.intersectRayAab(EYE, ray, min, max, span) ? span.x : Float.POSITIVE_INFINITY;
    }

    private static Thing ellipsoid(Vector3fc center, Vector3fc radii) {
        Vector3d from = new Vector3d(new Vector3f(EYE).sub(center).div(radii));
        return ray -> {
            Vector3d along = new Vector3d(ray).div(radii);
            double b = from.dot(along);
            double discriminant = b * b - along.lengthSquared() * (from.lengthSquared() - 1);
            return discriminant < 0
                    ? Float.POSITIVE_INFINITY
                    : (float) ((-b - Math.sqrt(discriminant)) / along.lengthSquared());
        };
    }

    /** @param noise the standard deviation at 1 m, in metres; it grows with the square of the depth */
    RoomScan scan(double noise, long seed) {
        Random random = new Random(seed);
        float[] depth = new float[CAMERA.pixelCount()];
        for (int i = 0; i < depth.length; i++) {
            int row = i / CAMERA.width();
            Vector3f ray =
                    CAMERA.unproject(i % CAMERA.width(), row, 1, new Vector3f()).rotate(turn);
            float hit = first(things, ray);
            boolean isLost = first(unknown, ray) < hit || random.nextFloat() < 0.02;
            depth[i] = isLost ? 0 : Math.round(1000 * (hit + noise * hit * hit * random.nextGaussian())) / 1000f;
        }
        return new RoomScan(CAMERA, depth);
    }

    private static float first(List<Thing> among, Vector3fc ray) {
        float least = Float.POSITIVE_INFINITY;
        for (Thing thing : among) {
            least = Math.min(least, thing.hit(ray));
        }
        return least;
    }

    /** A point of the room in the camera's space. */
    Vector3f point(float x, float y, float z) {
        return turn.transformInverse(new Vector3f(x, y, z).sub(EYE));
    }

    Vector3f direction(float x, float y, float z) {
        return turn.transformInverse(new Vector3f(x, y, z));
    }
}
