package org.voxtouch.engine.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.joml.Matrix4f;
import org.joml.Quaternionf;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.depth.Intrinsics;
import org.voxtouch.engine.space.CameraPose;

class AvatarMeshTest {
    private static final Intrinsics CAMERA = new Intrinsics(320, 240, 280, 270, 150.5f, 125.5f);
    private static final float RADIUS = 0.4f;

    private final AvatarMesh mesh = new AvatarMesh();

    /** A ball whose colour tells the pixel: red is half its column, and green its row. */
    private static DepthFrame ball(Vector3f center) {
        DepthFrame frame = new DepthFrame(CAMERA).setColors(new int[CAMERA.pixelCount()]);
        for (int i = 0; i < CAMERA.pixelCount(); i++) {
            int row = i / CAMERA.width();
            Vector3f ray = CAMERA.unproject(i % CAMERA.width(), row, 1, new Vector3f());
            float along = ray.dot(center);
            float square = along * along - ray.lengthSquared() * (center.lengthSquared() - RADIUS * RADIUS);
            frame.depth()[i] = (along - (float) Math.sqrt(square)) / ray.lengthSquared();
            frame.colors()[i] = (i % CAMERA.width() / 2) << 16 | row << 8 | 7;
        }
        return frame;
    }

    private static Vector3f vector(FloatBuffer buffer, int vertex) {
        return new Vector3f(buffer.get(3 * vertex), buffer.get(3 * vertex + 1), buffer.get(3 * vertex + 2));
    }

    private Vector3f corner(int index) {
        return vector(mesh.positions(), Short.toUnsignedInt(mesh.indices().get(index)));
    }

    private int texel(int pixel, int channel) {
        return Byte.toUnsignedInt(mesh.texture().get(4 * pixel + channel));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void ballLiesWhereThePosePutsItAndFacesOutwards(boolean mirrored) {
        CameraPose pose = new CameraPose(new Vector3f(3, 1, 2), new Quaternionf().rotateYXZ(1, -0.3f, 0.1f), mirrored);
        Vector3f center = new Vector3f(0.3f, 0.1f, -2);
        mesh.fill(ball(center), pose);
        pose.toWorld(new Matrix4f()).transformPosition(center);

        assertThat(mesh.triangleCount()).isGreaterThan(500);
        for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
            Vector3f place = vector(mesh.positions(), vertex);
            Vector3f outwards = place.sub(center, new Vector3f());
            assertThat(outwards.length()).isCloseTo(RADIUS, within(0.006f));
            assertThat(vector(mesh.normals(), vertex).length()).isCloseTo(1, within(0.001f));
            if (outwards.angleCos(pose.position().sub(place, new Vector3f())) > 0.6f) {
                assertThat(Math.toDegrees(outwards.angle(vector(mesh.normals(), vertex))))
                        .isLessThan(3);
            }
        }
        for (int i = 0; i < mesh.indices().remaining(); i += 3) {
            Vector3f face = corner(i + 1).sub(corner(i)).cross(corner(i + 2).sub(corner(i)));
            assertThat(face.dot(corner(i).sub(center))).isPositive();
        }
    }

    @Test
    void vertexHasTheColourOfThePixelThatSawIt() {
        mesh.fill(ball(new Vector3f(0.3f, 0.1f, -2)), CameraPose.ORIGIN);
        int opaque = 0;
        for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
            Vector3f place = vector(mesh.positions(), vertex);
            int column = Math.round(CAMERA.cx() + CAMERA.fx() * place.x / -place.z);
            int row = Math.round(CAMERA.cy() - CAMERA.fy() * place.y / -place.z);
            int pixel = CAMERA.width() * (int) (mesh.textureCoordinates().get(2 * vertex + 1) * mesh.textureHeight())
                    + (int) (mesh.textureCoordinates().get(2 * vertex) * mesh.textureWidth());
            int slack = texel(pixel, 3) == 255 ? 0 : 3;
            opaque += slack == 0 ? 1 : 0;
            assertThat(texel(pixel, 0)).isCloseTo(column / 2, within(slack));
            assertThat(texel(pixel, 1)).isCloseTo(row, within(slack));
            assertThat(texel(pixel, 2)).isEqualTo(7);
        }
        assertThat(opaque).isGreaterThan(100);
    }

    @Property(seed = "16", tries = 20)
    void alphaIsTheMaskUnderATent(@ForAll long seed) {
        Random random = new Random(seed);
        int width = random.nextInt(1, 30);
        int height = random.nextInt(1, 30);
        DepthFrame frame = new DepthFrame(new Intrinsics(width, height, 500, 500, 0, 0));
        for (int i = 0; i < width * height; i++) {
            frame.depth()[i] = random.nextInt(5) == 0 ? 0 : 2;
        }
        mesh.fill(frame, CameraPose.ORIGIN);
        for (int i = 0; i < width * height; i++) {
            int sum = 0;
            for (int down = -3; down <= 3; down++) {
                for (int right = -3; right <= 3; right++) {
                    int row = Math.max(0, Math.min(height - 1, i / width + down));
                    int column = Math.max(0, Math.min(width - 1, i % width + right));
                    sum += frame.depth()[row * width + column] > 0 ? (4 - Math.abs(down)) * (4 - Math.abs(right)) : 0;
                }
            }
            assertThat(texel(i, 3)).isEqualTo(frame.depth()[i] == 0 ? 0 : Math.max(0, 128 + 127 * (sum - 168) / 88));
        }
    }

    @Test
    void refilledMeshIsLikeANewOneInTheSameBuffersAndAllocatesNothing() {
        DepthFrame[] frames = {ball(new Vector3f(0.5f, 0, -3)), ball(new Vector3f(-0.2f, 0.1f, -1))};
        FloatBuffer positions = mesh.positions();
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long least = Long.MAX_VALUE;
        // The JVM itself allocates now and then while it compiles, so the quietest round counts.
        for (int round = 0; round < 5; round++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            mesh.fill(frames[1], CameraPose.ORIGIN).positions().get();
            mesh.fill(frames[0], CameraPose.ORIGIN).texture().get();
            least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
        }
        AvatarMesh fresh = new AvatarMesh().fill(frames[0], CameraPose.ORIGIN);

        assertThat(least).isZero();
        assertThat(mesh.positions()).isSameAs(positions).isEqualTo(fresh.positions());
        assertThat(mesh.normals()).isEqualTo(fresh.normals());
        assertThat(mesh.indices()).isEqualTo(fresh.indices());
        assertThat(mesh.texture()).isEqualTo(fresh.texture());
    }

    @Test
    void roughWallIsCoarsenedToFitSixteenBitsAndStaysWhole() {
        Intrinsics camera = new Intrinsics(641, 481, 500, 500, 320, 240);
        DepthFrame frame = new DepthFrame(camera);
        Random random = new Random(1);
        for (int i = 0; i < camera.pixelCount(); i++) {
            frame.depth()[i] = 2 + 0.02f * random.nextFloat();
        }
        AvatarMesh fine = new AvatarMesh(1e-5f).fill(frame, CameraPose.ORIGIN);

        assertThat(fine.vertexCount()).isEqualTo(161 * 121);
        assertThat(fine.triangleCount()).isEqualTo(2 * 160 * 120);
    }

    @Test
    void whatIsNoDepthGivesNoTriangles() {
        for (float depth : new float[] {0, -1, Float.NaN, Float.POSITIVE_INFINITY, Float.MAX_VALUE}) {
            DepthFrame frame = new DepthFrame(CAMERA);
            Arrays.fill(frame.depth(), depth);
            assertThat(mesh.fill(frame, CameraPose.ORIGIN).indices().remaining())
                    .isZero();
        }
    }
}
