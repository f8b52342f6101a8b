package org.voxtouch.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.depth.Intrinsics;
import org.voxtouch.engine.shape.Shape;

/** Paints exact depth frames of simple things, 30 a second, and steps a world through them. */
final class Stage {
    static final Intrinsics VGA = new Intrinsics(640, 480, 525, 525, 319.5f, 239.5f);
    static final Intrinsics QVGA = new Intrinsics(320, 240, 262.5f, 262.5f, 159.5f, 119.5f);
    static final float INTERVAL = 1 / 30f;

    /** The depth at which a line of sight (x d, y d, -d) meets a thing, or 0. */
    interface Thing {
        float depth(float x, float y);
    }

    final World world;
    final DepthFrame frame;
    final List<ContactEvent> events = new ArrayList<>();
    final Random random = new Random(7);
    final List<TouchEvent> touches = new ArrayList<>();
    float noise;
    private int frames;

    Stage() {
        this(WorldSettings.DEFAULT, VGA);
    }

    Stage(WorldSettings settings, Intrinsics camera) {
        world = World.create(settings);
        frame = new DepthFrame(camera);
    }

    /** A rectangle that faces the camera. */
    static Thing board(float centerX, float centerY, float depth, float width, float height) {
        return (x, y) ->
                Math.abs(x * depth - centerX) <= width / 2 && Math.abs(y * depth - centerY) <= height / 2 ? depth : 0;
    }

    static Thing chest(float depth) {
        return board(0, 0, depth, 0.5f, 0.8f);
    }

    static Thing plane(Vector3fc point, Vector3fc normal) {
        return (x, y) -> Math.max(0, point.dot(normal) / normal.dot(x, y, -1));
    }

    static Thing ball(float centerX, float centerY, float centerZ, float radius) {
        return (x, y) -> {
            float a = x * x + y * y + 1;
            float b = x * centerX + y * centerY - centerZ;
            float c = centerX * centerX + centerY * centerY + centerZ * centerZ - radius * radius;
            return b * b < a * c ? 0 : (b - (float) Math.sqrt(b * b - a * c)) / a;
        };
    }

    /** A row of balls from one point to another. */
    static Thing limb(Vector3fc from, Vector3fc to, float radius) {
        Thing[] balls = new Thing[(int) (from.distance(to) / (radius / 2)) + 2];
        Arrays.setAll(balls, i -> {
            Vector3f at = from.lerp(to, i / (balls.length - 1f), new Vector3f());
            return ball(at.x, at.y, at.z, radius);
        });
        return (x, y) -> nearest(balls, x, y);
    }

    private static float nearest(Thing[] things, float x, float y) {
        float nearest = 0;
        for (Thing thing : things) {
            float depth = thing.depth(x, y);
            nearest = depth > 0 && (nearest == 0 || depth < nearest) ? depth : nearest;
        }
        return nearest;
    }

    DepthFrame paint(Thing... things) {
        Intrinsics camera = frame.intrinsics();
        for (int v = 0; v < camera.height(); v++) {
            for (int u = 0; u < camera.width(); u++) {
                float depth = nearest(things, (u - camera.cx()) / camera.fx(), (camera.cy() - v) / camera.fy());
                frame.depth()[v * camera.width() + u] =
                        depth > 0 && noise > 0 ? depth + noise * (float) random.nextGaussian() : depth;
            }
        }
        return frame;
    }

    /** Steps to the next frame, with whatever the frame holds. */
    List<ContactEvent> step() {
        List<ContactEvent> found = world.step(frame.setTime(frames++ / 30.0));
        events.addAll(found);
        touches.addAll(world.touchEvents());
        return found;
    }

    List<ContactEvent> show(Thing... things) {
        paint(things);
        return step();
    }

    Body sphere(float radius, float x, float y, float z) {
        return world.add(Shape.sphere(radius)).moveTo(x, y, z);
    }

    List<ContactEvent.Type> types() {
        return events.stream().map(ContactEvent::type).toList();
    }

    List<TouchEvent> touchBegins() {
        return touches.stream()
                .filter(touch -> touch.type() == ContactEvent.Type.BEGIN)
                .toList();
    }

    /** The velocity of the skin that is nearest to a point. */
    Vector3fc velocityNear(Vector3fc point) {
        Hit hit = new Hit();
        world.avatar().nearest(point, hit);
        return hit.avatarVelocity();
    }

    static double degrees(Vector3fc a, float x, float y, float z) {
        return Math.toDegrees(a.angle(new Vector3f(x, y, z)));
    }
}
