package org.voxtouch.engine.mesh;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.ShortBuffer;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.depth.Intrinsics;
import org.voxtouch.engine.space.CameraPose;

/**
 * The front of the avatar as indexed triangles in the world's space, with its texture, for any renderer. Fill it with each
 * new frame, and upload its buffers.
 *
 * <p>The buffers are direct and in native order. Each is returned ready to read, from 0 to its limit. They are the same
 * objects for the mesh's life, except that frames of another size bring another texture. Only that allocates.
 *
 * <p>A mesh is for one thread at a time, which need not be the world's.
 */
public final class AvatarMesh {
    /** So that indices fit 16 bits, which every renderer takes. A frame that would need more is meshed more coarsely. */
    public static final int MAX_VERTICES = 65_535;

    /** A triangulation in the plane has fewer than two triangles for each vertex. */
    public static final int MAX_TRIANGLES = 2 * MAX_VERTICES;

    private static final float USUAL_TOLERANCE_METRES = 0.005f;

    /** Stereo leaves steps of up to this much on plain cloth. Left open, each would show as a dark crack. */
    private static final float USUAL_BRIDGED_METRES = 0.14f;

    private final float tolerance;
    private final FloatBuffer positions = direct(3 * Float.BYTES * MAX_VERTICES).asFloatBuffer();
    private final FloatBuffer normals = direct(3 * Float.BYTES * MAX_VERTICES).asFloatBuffer();
    private final FloatBuffer coordinates =
            direct(2 * Float.BYTES * MAX_VERTICES).asFloatBuffer();
    private final ShortBuffer indices = direct(3 * Short.BYTES * MAX_TRIANGLES).asShortBuffer();
    private final Matrix4f toWorld = new Matrix4f();
    private final Vector3f vector = new Vector3f();
    private float bridged = USUAL_BRIDGED_METRES;
    private Intrinsics camera = new Intrinsics(1, 1, 1, 1, 0, 0);
    private SmoothDepth map = new SmoothDepth(1, 1);
    private SkinTexture texture = new SkinTexture(map);
    private AdaptiveMesh triangulation = new AdaptiveMesh(map, 0);

    /** An empty mesh that will stay within 5 mm of the smoothed depth. */
    public AvatarMesh() {
        this(USUAL_TOLERANCE_METRES);
    }

    /** @param tolerance how far the triangles may be from the smoothed depth, in metres; more gives fewer of them */
    public AvatarMesh(float tolerance) {
        if (!(tolerance > 0) || Float.isInfinite(tolerance)) {
            throw new IllegalArgumentException(
                    "A mesh's tolerance must be a positive number of metres, not " + tolerance);
        }
        this.tolerance = tolerance;
    }

    /**
     * From the next frame on, closes steps in depth of up to so many metres; 0.14 unless set. Beyond that the mesh parts, as between
     * an arm and the chest behind it. Give infinity if you draw from the camera's own place, where a gap is only a dark line.
     */
    public AvatarMesh setBridgedStep(float metres) {
        if (!(metres >= 0)) {
            throw new IllegalArgumentException("A step to bridge must be 0 or more metres, not " + metres);
        }
        bridged = metres;
        return this;
    }

    private static ByteBuffer direct(int bytes) {
        return ByteBuffer.allocateDirect(bytes).order(ByteOrder.nativeOrder());
    }

    /**
     * Meshes a frame, and keeps nothing of it.
     *
     * @param pose the world's {@code cameraPose()}, or {@link CameraPose#ORIGIN} for the camera's own space
     */
    public AvatarMesh fill(DepthFrame frame, CameraPose pose) {
        camera = frame.intrinsics();
        if (map.width != camera.width() || map.height != camera.height()) {
            map = new SmoothDepth(camera.width(), camera.height());
            texture = new SkinTexture(map);
            triangulation = new AdaptiveMesh(map, MAX_VERTICES);
        }
        pose.toWorld(toWorld);
        texture.erase();
        map.set(frame.depth());
        texture.paint(frame.colors(), camera.fx());
        triangulation.build(tolerance, bridged);
        putVertices();
        putIndices(pose.mirrored());
        return this;
    }

    private void putVertices() {
        positions.clear();
        normals.clear();
        coordinates.clear();
        for (int i = 0; i < vertexCount(); i++) {
            int pixel = triangulation.triangles.pixel(i);
            int column = pixel % map.width;
            int row = pixel / map.width;
            toWorld.transformPosition(camera.unproject(column, row, map.depth[pixel], vector));
            positions.put(vector.x).put(vector.y).put(vector.z);
            normalAt(column, row, vector);
            normals.put(vector.x).put(vector.y).put(vector.z);
            coordinates.put((column + 0.5f) / map.width).put((row + 0.5f) / map.height);
        }
    }

    /** A mirror turns triangles over, so two corners change places. */
    private void putIndices(boolean mirrored) {
        int second = mirrored ? 2 : 1;
        indices.clear();
        for (int i = 0; i < 3 * triangleCount(); i += 3) {
            indices.put(triangulation.triangles.corner(i))
                    .put(triangulation.triangles.corner(i + second))
                    .put(triangulation.triangles.corner(i + 3 - second));
        }
    }

    public int vertexCount() {
        return triangulation.triangles.vertexCount();
    }

    /** 0 while nobody is seen. */
    public int triangleCount() {
        return triangulation.triangles.triangleCount();
    }

    /** x, y and z of each vertex, in metres. */
    public FloatBuffer positions() {
        return positions.clear().limit(3 * vertexCount());
    }

    /** x, y and z of each vertex's unit normal, out of the avatar. */
    public FloatBuffer normals() {
        return normals.clear().limit(3 * vertexCount());
    }

    /** u and v of each vertex, from 0 to 1. The texture's first row is at v = 0, as in OpenGL. */
    public FloatBuffer textureCoordinates() {
        return coordinates.clear().limit(2 * vertexCount());
    }

    /** Three unsigned vertex numbers for each triangle, anticlockwise as seen from outside, in a mirror too. */
    public ShortBuffer indices() {
        return indices.clear().limit(3 * triangleCount());
    }

    /**
     * The camera's picture of the avatar, in sRGB: a byte each of red, green, blue and alpha for each pixel, row by row from
     * the top left. It is light grey if the frame has no colours. Discard what has an alpha below a half, and the outline is
     * smooth.
     */
    public ByteBuffer texture() {
        return texture.pixels();
    }

    public int textureWidth() {
        return map.width;
    }

    public int textureHeight() {
        return map.height;
    }

    /** Writes the unit normal at any pixel of the frame into {@code dest}, and returns that. It is for drawing points. */
    public Vector3f normalAt(int column, int row, Vector3f dest) {
        return toWorld.transformDirection(map.normalAt(column, row, camera, dest));
    }
}
