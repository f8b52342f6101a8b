package org.voxtouch.demo.mesh;

import static java.util.Objects.requireNonNull;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.depth.Intrinsics;
import org.voxtouch.engine.space.CameraPose;

/** The avatar's mesh as a binary PLY, in metres and with a colour at each vertex. */
public final class PlyFile {
    private static final int PLAIN_COLOR = 0xc8c8d2;

    private PlyFile() {}

    public static byte[] of(DepthFrame frame, CameraPose pose, float tolerance) {
        Intrinsics camera = frame.intrinsics();
        SmoothDepth map = new SmoothDepth(camera.width(), camera.height());
        map.set(frame);
        AdaptiveMesh mesh = new AdaptiveMesh(map);
        mesh.build(tolerance);

        Map<Integer, Integer> vertexOfPixel = new LinkedHashMap<>();
        int[] corners = new int[3 * mesh.triangleCount()];
        for (int i = 0; i < corners.length; i++) {
            int pixel = (int) mesh.vertices()[3 * i] + camera.width() * (int) mesh.vertices()[3 * i + 1];
            vertexOfPixel.putIfAbsent(pixel, vertexOfPixel.size());
            corners[i] = requireNonNull(vertexOfPixel.get(pixel));
        }
        byte[] header = ("ply\nformat binary_little_endian 1.0\nelement vertex " + vertexOfPixel.size()
                        + "\nproperty float x\nproperty float y\nproperty float z\nproperty uchar red\nproperty uchar green\nproperty uchar blue\nelement face "
                        + mesh.triangleCount() + "\nproperty list uchar int vertex_indices\nend_header\n")
                .getBytes(StandardCharsets.US_ASCII);
        ByteBuffer file = ByteBuffer.allocate(header.length + 15 * vertexOfPixel.size() + 13 * mesh.triangleCount())
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(header);
        Matrix4f toWorld = pose.toWorld(new Matrix4f());
        int[] colors = frame.colors();
        for (int pixel : vertexOfPixel.keySet()) {
            int row = pixel / camera.width();
            Vector3f point = toWorld.transformPosition(
                    camera.unproject(pixel % camera.width(), row, map.depth[pixel], new Vector3f()));
            int color = colors == null ? PLAIN_COLOR : colors[pixel];
            file.putFloat(point.x)
                    .putFloat(point.y)
                    .putFloat(point.z)
                    .put((byte) (color >> 16))
                    .put((byte) (color >> 8))
                    .put((byte) color);
        }
        int second = pose.mirrored() ? 2 : 1;
        for (int i = 0; i < corners.length; i += 3) {
            file.put((byte) 3).putInt(corners[i]).putInt(corners[i + second]).putInt(corners[i + 3 - second]);
        }
        return file.array();
    }
}
