package org.voxtouch.vision.testing;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.joml.Vector3f;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.depth.DepthSource;
import org.voxtouch.engine.depth.Intrinsics;

/** A room as a noisy depth camera sees it from 1 m above the floor: a wall at 4 m, a desk, and things that a test places. */
public final class DepthRoom implements DepthSource {
    public static final Intrinsics CAMERA = new Intrinsics(160, 120, 130, 130, 79.5f, 59.5f);
    public static final double FRAMES_PER_SECOND = 15;

    /** A thing that faces the camera and bulges towards it. Heights are above the floor. */
    public record Thing(double x, double width, double bottom, double top, double depth) {
        public static Thing person(double x, double depth) {
            return new Thing(x, 0.42, 0, 1.72, depth);
        }

        public static Thing chair(double x, double depth) {
            return new Thing(x, 0.5, 0, 0.85, depth);
        }

        /** Its depth at a pixel, or infinity. */
        public float depthAt(int pixel) {
            int row = pixel / CAMERA.width();
            Vector3f point = CAMERA.unproject(pixel % CAMERA.width(), row, (float) depth, new Vector3f());
            double across = 2 * (point.x - x) / width;
            boolean covers = Math.abs(across) <= 1 && point.y + 1 >= bottom && point.y + 1 <= top;
            return covers ? (float) (depth - 0.06 * (1 - across * across)) : Float.POSITIVE_INFINITY;
        }

        /** The share of its pixels that have a depth near its own in a frame. */
        public double shareIn(DepthFrame frame) {
            return IntStream.range(0, CAMERA.pixelCount())
                    .filter(i -> Float.isFinite(depthAt(i)))
                    .mapToDouble(i -> Math.abs(frame.depth()[i] - depthAt(i)) < 0.15 ? 1 : 0)
                    .average()
                    .orElseThrow();
        }
    }

    public static final Thing DESK = new Thing(1.5, 1.2, 0, 0.75, 3.2);

    private final DoubleFunction<List<Thing>> script;
    private final DepthFrame frame = new DepthFrame(CAMERA).setColors(new int[CAMERA.pixelCount()]);
    private final float[] room = new float[CAMERA.pixelCount()];
    private final long frames;
    private long next;

    /** @param script the things at a time */
    public DepthRoom(double seconds, DoubleFunction<List<Thing>> script) {
        this.script = script;
        frames = Math.round(seconds * FRAMES_PER_SECOND);
        for (int i = 0; i < room.length; i++) {
            int row = i / CAMERA.width();
            float down = (row - CAMERA.cy()) / CAMERA.fy();
            room[i] = Math.min(DESK.depthAt(i), down > 0.25f ? 1 / down : 4);
        }
    }

    @Override
    public DepthFrame read() {
        if (next >= frames) {
            return null;
        }
        double time = next / FRAMES_PER_SECOND;
        List<Thing> things = script.apply(time);
        Random random = new Random(next);
        for (int i = 0; i < room.length; i++) {
            float depth = room[i];
            for (Thing thing : things) {
                depth = Math.min(depth, thing.depthAt(i));
            }
            frame.depth()[i] = random.nextInt(100) == 0 ? 0 : depth + 0.004f * depth * depth * random.nextFloat(-1, 1);
        }
        return frame.setTime(time).setNumber(next++);
    }

    /** The same as a film, which can be looked through before it is played. */
    public DepthSource onFiles() {
        return new SeekableRoom(this, frames, target -> next = target);
    }

    @Override
    public void close() {}
}
