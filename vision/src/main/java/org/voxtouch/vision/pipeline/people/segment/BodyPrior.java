package org.voxtouch.vision.pipeline.people.segment;

import java.util.Arrays;
import java.util.List;
import org.joml.Vector3f;
import org.voxtouch.engine.depth.Intrinsics;
import org.voxtouch.engine.skeleton.BodyJoint;
import org.voxtouch.engine.skeleton.Bone;
import org.voxtouch.engine.skeleton.Skeleton;
import org.voxtouch.vision.pipeline.cells.Grid;

/** Draws where the tracked bodies are expected in the next frame. */
final class BodyPrior {
    /** How far the skin may be from where its bone puts it, along the line of sight. */
    private static final float TOLERANCE_METRES = 0.12f;

    /** A joint that is less sure than this is hidden or lost. */
    private static final float LEAST_CONFIDENCE = 0.3f;

    private final Grid grid;
    private final float[] expected;
    private final Vector3f from = new Vector3f();
    private final Vector3f to = new Vector3f();
    private final Vector3f point = new Vector3f();
    private boolean isEmpty = true;

    BodyPrior(Grid grid) {
        this.grid = grid;
        expected = new float[grid.size];
    }

    /** Whether a measured inverse depth may be that of a limb that is expected at another. */
    static boolean fits(Grid grid, float expected, float measured) {
        return Math.abs(measured - expected) <= grid.sensor.noise() + TOLERANCE_METRES * expected * measured;
    }

    /**
     * For each of the background's cells, the inverse depth of the nearest skin, or 0. Valid until the next call.
     *
     * @param seconds since the bodies were tracked
     */
    float[] draw(List<Skeleton> bodies, float seconds, RigShift shift) {
        if (!isEmpty) {
            Arrays.fill(expected, 0);
        }
        isEmpty = bodies.isEmpty();
        for (Skeleton body : bodies) {
            for (Bone bone : Bone.values()) {
                if (body.has(bone)
                        && Math.min(body.confidence(bone.from()), body.confidence(bone.to())) >= LEAST_CONFIDENCE) {
                    predict(body, bone.from(), seconds, from);
                    predict(body, bone.to(), seconds, to);
                    drawBone(bone.radius() * body.height() / Skeleton.USUAL_HEIGHT, shift);
                }
            }
        }
        return expected;
    }

    private static void predict(Skeleton body, BodyJoint joint, float seconds, Vector3f dest) {
        body.position(joint, dest).fma(seconds, body.velocity(joint));
    }

    /** As balls that are a radius apart. */
    private void drawBone(float radius, RigShift shift) {
        int steps = 1 + (int) (from.distance(to) / radius);
        for (int step = 0; step <= steps; step++) {
            from.lerp(to, (float) step / steps, point);
            if (-point.z > 3 * radius) {
                Intrinsics camera = grid.camera;
                float x = camera.cx() - camera.fx() * point.x / point.z - shift.right();
                float y = camera.cy() + camera.fy() * point.y / point.z - shift.down();
                drawDisc(x, y, radius * camera.fx() / -point.z, 1 / (-point.z - radius));
            }
        }
    }

    private void drawDisc(float x, float y, float radius, float inverseDepth) {
        for (int row = Math.max(0, (int) Math.ceil(y - radius)); row <= Math.min(grid.height - 1, y + radius); row++) {
            float half = (float) Math.sqrt(radius * radius - (row - y) * (row - y));
            int end = row * grid.width + Math.min(grid.width, (int) Math.ceil(x + half));
            for (int i = row * grid.width + Math.max(0, (int) Math.ceil(x - half)); i < end; i++) {
                expected[i] = expected[i] > inverseDepth ? expected[i] : inverseDepth;
            }
        }
    }
}
