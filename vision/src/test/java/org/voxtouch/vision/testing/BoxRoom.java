package org.voxtouch.vision.testing;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import org.joml.Matrix3f;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.depth.DepthSource;
import org.voxtouch.engine.depth.Intrinsics;

/** A room with four walls and a ceiling, as a wide depth camera sees it that may be turned about its axis. */
public final class BoxRoom implements DepthSource {
    public static final Intrinsics CAMERA = new Intrinsics(160, 120, 90, 90, 79.5f, 59.5f);
    public static final double FRAMES_PER_SECOND = 15;
    public static final float CAMERA_METRES = 1.3f;
    public static final float CEILING_METRES = 2.4f;
    public static final float HALF_WIDTH_METRES = 1.7f;
    private static final float BACK_WALL_METRES = 4;

    /** An upright rectangle that faces the camera, in metres. Heights are above the floor. */
    public record Board(double x, double width, double bottom, double top, double depth) {
        boolean isHitBy(Vector3fc ray) {
            double height = CAMERA_METRES + ray.y() * depth;
            return Math.abs(ray.x() * depth - x) <= width / 2 && height >= bottom && height <= top;
        }
    }

    private final Matrix3f toRoom;
    private final DoubleFunction<List<Board>> script;
    private final DepthFrame frame = new DepthFrame(CAMERA);
    private final long frames;
    private boolean hasDarkFloor;
    private boolean hasDarkWalls;
    private long next;

    /** @param script the boards at a time */
    public BoxRoom(double rollDegrees, double seconds, DoubleFunction<List<Board>> script) {
        this.script = script;
        toRoom = new Matrix3f().rotateZ((float) Math.toRadians(rollDegrees));
        frames = Math.round(seconds * FRAMES_PER_SECOND);
    }

    /** The floor gives no depth. */
    public BoxRoom withDarkFloor() {
        hasDarkFloor = true;
        return this;
    }

    /** Only the boards give depth. */
    public BoxRoom allDark() {
        hasDarkWalls = true;
        return this;
    }

    /** In the camera's space. */
    public Vector3fc up() {
        return new Vector3f(0, 1, 0).mulTranspose(toRoom);
    }

    @Override
    public DepthFrame read() {
        if (next >= frames) {
            return null;
        }
        double time = next / FRAMES_PER_SECOND;
        List<Board> boards = script.apply(time);
        Random random = new Random(next);
        Vector3f ray = new Vector3f();
        for (int v = 0, i = 0; v < CAMERA.height(); v++) {
            for (int u = 0; u < CAMERA.width(); u++, i++) {
                float depth = depthAlong(CAMERA.unproject(u, v, 1, ray).mul(toRoom), boards);
                frame.depth()[i] = depth + 0.002f * depth * depth * random.nextFloat(-1, 1);
            }
        }
        return frame.setTime(time).setNumber(next++);
    }

    private float depthAlong(Vector3fc ray, List<Board> boards) {
        float level = (ray.y() < 0 ? CAMERA_METRES : CEILING_METRES - CAMERA_METRES) / Math.abs(ray.y());
        float wall = Math.min(BACK_WALL_METRES, HALF_WIDTH_METRES / Math.abs(ray.x()));
        float depth = Math.min(level, wall);
        boolean isDark = hasDarkWalls || (hasDarkFloor && ray.y() < 0 && level < wall);
        for (Board board : boards) {
            if (board.depth < depth && board.isHitBy(ray)) {
                depth = (float) board.depth;
                isDark = false;
            }
        }
        return isDark ? 0 : depth;
    }

    /** The same as a film, which can be looked through before it is played. */
    public DepthSource onFiles() {
        return new SeekableRoom(this, frames, target -> next = target);
    }

    @Override
    public void close() {}
}
