package org.voxtouch.demo.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntFunction;
import org.joml.Vector3f;
import org.voxtouch.engine.World;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.depth.Intrinsics;
import org.voxtouch.vision.recording.Recorder;
import org.voxtouch.vision.room.RoomScan;

/** A level camera 1.2 m above a floor, a wall at 4 m, and a table top that is a metre wide, from 2 to 2.8 m away. */
public final class TableRoom {
    public static final Intrinsics CAMERA = new Intrinsics(320, 240, 260, 260, 159.5f, 119.5f);
    public static final float TOP = -0.6f;

    private TableRoom() {}

    public static RoomScan scan(boolean hasTable) {
        float[] depth = new float[CAMERA.pixelCount()];
        for (int v = 0, i = 0; v < CAMERA.height(); v++) {
            for (int u = 0; u < CAMERA.width(); u++, i++) {
                Vector3f ray = CAMERA.unproject(u, v, 1, new Vector3f());
                float toTop = TOP / ray.y;
                boolean isTable = hasTable && toTop > 2 && toTop < 2.8f && Math.abs(ray.x * toTop) < 0.5f;
                depth[i] = isTable ? toTop : ray.y < 0 ? Math.min(4, -1.2f / ray.y) : 4;
            }
        }
        return new RoomScan(CAMERA, depth);
    }

    /** Writes a depth camera's folder. */
    public static Path film(Path folder, int frames, IntFunction<float[]> depthOfFrame) throws IOException {
        try (Recorder recorder = Recorder.create(folder, World.create())) {
            for (int i = 0; i < frames; i++) {
                DepthFrame frame = new DepthFrame(CAMERA).setTime(i / 30.0);
                System.arraycopy(depthOfFrame.apply(i), 0, frame.depth(), 0, CAMERA.pixelCount());
                recorder.add(frame, null);
            }
        }
        Files.delete(folder.resolve("voxtouch.json"));
        return folder;
    }
}
