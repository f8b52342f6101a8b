package org.voxtouch.demo.mesh;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.mesh.AvatarMesh;
import org.voxtouch.engine.space.CameraPose;

/** The avatar's mesh as a binary PLY, in metres and with a colour at each vertex. */
public final class PlyFile {
    private static final String HEADER = """
            ply
            format binary_little_endian 1.0
            element vertex VERTICES
            property float x
            property float y
            property float z
            property uchar red
            property uchar green
            property uchar blue
            element face FACES
            property list uchar int vertex_indices
            end_header
            """;

    private PlyFile() {}

    public static byte[] of(DepthFrame frame, CameraPose pose, float tolerance) {
        AvatarMesh mesh = new AvatarMesh(tolerance).fill(frame, pose);
        byte[] header = HEADER.replace("VERTICES", String.valueOf(mesh.vertexCount()))
                .replace("FACES", String.valueOf(mesh.triangleCount()))
                .getBytes(StandardCharsets.US_ASCII);
        ByteBuffer file = ByteBuffer.allocate(header.length + 15 * mesh.vertexCount() + 13 * mesh.triangleCount())
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(header);
        for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
            for (int axis = 0; axis < 3; axis++) {
                file.putFloat(mesh.positions().get(3 * vertex + axis));
            }
            int column = (int) (mesh.textureCoordinates().get(2 * vertex) * mesh.textureWidth());
            int row = (int) (mesh.textureCoordinates().get(2 * vertex + 1) * mesh.textureHeight());
            file.put(mesh.texture().slice(4 * (row * mesh.textureWidth() + column), 3));
        }
        for (int corner = 0; corner < 3 * mesh.triangleCount(); corner++) {
            if (corner % 3 == 0) {
                file.put((byte) 3);
            }
            file.putInt(Short.toUnsignedInt(mesh.indices().get(corner)));
        }
        return file.array();
    }
}
