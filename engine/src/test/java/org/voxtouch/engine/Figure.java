package org.voxtouch.engine;

import static org.voxtouch.engine.Stage.ball;
import static org.voxtouch.engine.Stage.chest;
import static org.voxtouch.engine.depth.BodyPart.HEAD;
import static org.voxtouch.engine.depth.BodyPart.LEFT_HAND;
import static org.voxtouch.engine.depth.BodyPart.TORSO;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.voxtouch.engine.depth.BodyPart;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.depth.Intrinsics;

/**
 * A rounded person, painted as a real sensor would: with noise that is shared by whole patches and grows with distance, and
 * with ragged edges. The figure faces the camera, so its left is at +x.
 */
final class Figure {
    private static final float UPPER_ARM = 0.3f;
    private static final float FOREARM = 0.34f;

    /** Noise and raggedness are interpolated between random values this many pixels apart. */
    private static final int NOISE_PIXELS = 12;

    private static final int RAG_PIXELS = 3;

    private record Ball(Vector3fc center, float radius, BodyPart part) {}

    private final List<Ball> balls = new ArrayList<>();
    private final Vector3f chest;

    /** A trunk, a head and legs, around the middle of the chest. */
    Figure(float x, float y, float z) {
        chest = new Vector3f(x, y, z);
        for (float side = -1; side <= 1; side++) {
            rod(at(0.075f * side, 0.1f, 0), at(0.06f * side, -0.3f, 0), 0.11f, TORSO);
        }
        rod(at(0, 0.2f, 0), at(0, 0.3f, 0), 0.05f, HEAD);
        rod(at(0, 0.36f, 0), at(0, 0.4f, 0), 0.085f, HEAD);
        rod(at(0.09f, -0.4f, 0), at(0.14f, -0.95f, 0), 0.07f, BodyPart.LEFT_LEG);
        rod(at(-0.09f, -0.4f, 0), at(-0.14f, -0.95f, 0), 0.07f, BodyPart.RIGHT_LEG);
    }

    private Vector3f at(float x, float y, float z) {
        return new Vector3f(x, y, z).add(chest);
    }

    /** Adds an arm whose palm is at a point within its reach. */
    Figure withHand(BodyPart hand, Vector3fc palm) {
        float side = hand == LEFT_HAND ? 1 : -1;
        Vector3f shoulder = at(0.19f * side, 0.14f, 0);
        Vector3f axis = palm.sub(shoulder, new Vector3f());
        float span = axis.length();
        float along = (UPPER_ARM * UPPER_ARM - FOREARM * FOREARM + span * span) / (2 * span);
        Vector3f bend = new Vector3f(0.5f * side, -1, 0);
        bend.fma(-bend.dot(axis.normalize()), axis)
                .normalize((float) Math.sqrt(Math.max(0, UPPER_ARM * UPPER_ARM - along * along)));
        Vector3f elbow = bend.fma(along, axis).add(shoulder);
        Vector3f wrist = elbow.lerp(palm, 0.8f, new Vector3f());
        BodyPart arm = hand == LEFT_HAND ? BodyPart.LEFT_ARM : BodyPart.RIGHT_ARM;
        rod(shoulder, elbow, 0.05f, arm);
        rod(elbow, wrist, 0.036f, arm);
        rod(wrist, elbow.lerp(palm, 1.1f, new Vector3f()), 0.04f, hand);
        return this;
    }

    private void rod(Vector3fc from, Vector3fc to, float radius, BodyPart part) {
        int steps = 1 + (int) (3 * from.distance(to) / radius);
        for (int i = 0; i <= steps; i++) {
            balls.add(new Ball(from.lerp(to, (float) i / steps, new Vector3f()), radius, part));
        }
    }

    /** From a point to the true skin, negative inside. */
    float distance(Vector3fc point) {
        return (float) balls.stream()
                .mapToDouble(ball -> ball.center.distance(point) - ball.radius)
                .min()
                .orElseThrow();
    }

    /**
     * Paints figures, with their parts, into a stage's frame.
     *
     * @param roughness the deviation of the depth at 2 m, in metres; any above 0 also frays the edges by a pixel
     */
    static DepthFrame paint(Stage stage, float roughness, Figure... figures) {
        Intrinsics camera = stage.frame.intrinsics();
        DepthFrame exact = new DepthFrame(camera).setParts(new byte[camera.pixelCount()]);
        for (Figure figure : figures) {
            figure.balls.forEach(ball -> paint(ball, exact));
        }
        float[] noise = field(stage, NOISE_PIXELS);
        float[] ragU = field(stage, RAG_PIXELS);
        float[] ragV = field(stage, RAG_PIXELS);
        byte[] parts = new byte[camera.pixelCount()];
        for (int i = 0; i < parts.length; i++) {
            int shift = roughness == 0 ? 0 : Math.round(0.7f * ragU[i]) + camera.width() * Math.round(0.7f * ragV[i]);
            int seen = Math.floorMod(i + shift, parts.length);
            float depth = exact.depth()[seen];
            stage.frame.depth()[i] = depth + roughness * noise[i] * depth * depth / 4;
            parts[i] = exact.parts()[seen];
        }
        return stage.frame.setParts(parts);
    }

    private static void paint(Ball ball, DepthFrame frame) {
        Intrinsics camera = frame.intrinsics();
        Vector3fc center = ball.center;
        Stage.Thing thing = Stage.ball(center.x(), center.y(), center.z(), ball.radius);
        int reach = (int) (1.5f * ball.radius * camera.fx() / -center.z());
        int middleU = (int) (camera.cx() + camera.fx() * center.x() / -center.z());
        int middleV = (int) (camera.cy() - camera.fy() * center.y() / -center.z());
        for (int v = Math.max(0, middleV - reach); v < Math.min(camera.height(), middleV + reach); v++) {
            for (int u = Math.max(0, middleU - reach); u < Math.min(camera.width(), middleU + reach); u++) {
                float depth = thing.depth((u - camera.cx()) / camera.fx(), (camera.cy() - v) / camera.fy());
                int pixel = v * camera.width() + u;
                if (depth > 0 && (frame.depth()[pixel] == 0 || depth < frame.depth()[pixel])) {
                    frame.depth()[pixel] = depth;
                    frame.parts()[pixel] = ball.part.code();
                }
            }
        }
    }

    /** Smooth noise with a deviation of about 1. */
    private static float[] field(Stage stage, int spacing) {
        Intrinsics camera = stage.frame.intrinsics();
        int columns = camera.width() / spacing + 2;
        float[] knots = new float[columns * (camera.height() / spacing + 2)];
        for (int i = 0; i < knots.length; i++) {
            knots[i] = 1.5f * (float) stage.random.nextGaussian();
        }
        float[] field = new float[camera.pixelCount()];
        for (int v = 0; v < camera.height(); v++) {
            float down = (float) (v % spacing) / spacing;
            for (int u = 0; u < camera.width(); u++) {
                int knot = v / spacing * columns + u / spacing;
                float right = (float) (u % spacing) / spacing;
                field[v * camera.width() + u] = (1 - down) * ((1 - right) * knots[knot] + right * knots[knot + 1])
                        + down * ((1 - right) * knots[knot + columns] + right * knots[knot + columns + 1]);
            }
        }
        return field;
    }
}
