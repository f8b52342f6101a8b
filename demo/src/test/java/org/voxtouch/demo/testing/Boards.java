package org.voxtouch.demo.testing;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.joml.Vector3f;
import org.voxtouch.engine.World;
import org.voxtouch.engine.depth.BodyPart;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.depth.Intrinsics;
import org.voxtouch.vision.recording.Recorder;

/** Depth frames of flat boards that face the camera. */
public final class Boards {
    public static final Intrinsics CAMERA = new Intrinsics(320, 240, 262.5f, 262.5f, 159.5f, 119.5f);

    private Boards() {}

    /** Each board is five numbers: x, y, depth, width and height. Later ones cover earlier ones. */
    public static DepthFrame frame(int number, float... boards) {
        DepthFrame frame = new DepthFrame(CAMERA).setTime(number / 30.0).setNumber(number);
        Vector3f point = new Vector3f();
        for (int at = 0; at < boards.length; at += 5) {
            for (int i = 0; i < CAMERA.pixelCount(); i++) {
                CAMERA.unproject(i % CAMERA.width(), Math.floorDiv(i, CAMERA.width()), boards[at + 2], point);
                if (Math.abs(point.x - boards[at]) <= boards[at + 3] / 2
                        && Math.abs(point.y - boards[at + 1]) <= boards[at + 4] / 2) {
                    frame.depth()[i] = boards[at + 2];
                }
            }
        }
        return frame;
    }

    /** A trunk 2 m away and two labelled hands before it, 20 cm to either side, at these heights and one depth. */
    public static DepthFrame drummer(int number, float leftY, float rightY, float depth) {
        DepthFrame frame =
                frame(number, 0, 0, 2, 0.4f, 1.4f, 0.2f, leftY, depth, 0.1f, 0.1f, -0.2f, rightY, depth, 0.1f, 0.1f);
        byte[] parts = new byte[CAMERA.pixelCount()];
        for (int i = 0; i < parts.length; i++) {
            BodyPart hand = i % CAMERA.width() > CAMERA.cx() ? BodyPart.LEFT_HAND : BodyPart.RIGHT_HAND;
            parts[i] = (frame.depth()[i] == depth ? hand : BodyPart.TORSO).code();
        }
        return frame.setParts(parts);
    }

    /** A recording of a chest that stands 2 m away, in one colour. */
    public static Path recordChest(Path folder, int frames, int rgb) {
        int[] colors = new int[CAMERA.pixelCount()];
        Arrays.fill(colors, rgb);
        try (Recorder recorder = Recorder.create(folder, World.create())) {
            IntStream.range(0, frames)
                    .forEach(i -> recorder.add(frame(i, 0, 0, 2, 0.6f, 0.8f).setColors(colors), null));
        }
        return folder;
    }
}
