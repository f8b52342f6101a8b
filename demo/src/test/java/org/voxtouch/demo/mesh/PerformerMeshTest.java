package org.voxtouch.demo.mesh;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.junit.jupiter.api.Test;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.mesh.AvatarMesh;
import org.voxtouch.engine.space.CameraPose;
import org.voxtouch.performer.script.PerformerSettings;
import org.voxtouch.performer.simulation.Performer;
import org.voxtouch.vision.AvatarSource;
import org.voxtouch.vision.calibration.Calibration;
import org.voxtouch.vision.input.Notices;
import org.voxtouch.vision.settings.VisionSettings;

class PerformerMeshTest {
    private static final float TOLERANCE = 0.005f;

    /** Each corner as its column, row and depth. */
    private static List<Vector3f[]> triangles(DepthFrame frame, float tolerance) {
        AvatarMesh mesh = new AvatarMesh(tolerance).fill(frame, CameraPose.ORIGIN);
        return IntStream.range(0, mesh.triangleCount())
                .mapToObj(t -> IntStream.range(3 * t, 3 * t + 3)
                        .map(i -> Short.toUnsignedInt(mesh.indices().get(i)))
                        .mapToObj(i -> new Vector3f(
                                (int) (mesh.textureCoordinates().get(2 * i) * mesh.textureWidth()),
                                (int) (mesh.textureCoordinates().get(2 * i + 1) * mesh.textureHeight()),
                                -mesh.positions().get(3 * i + 2)))
                        .toArray(Vector3f[]::new))
                .toList();
    }

    private static float twiceArea(Vector3fc a, Vector3fc b, Vector3fc c) {
        return (b.y() - a.y()) * (c.x() - a.x()) - (b.x() - a.x()) * (c.y() - a.y());
    }

    /** With no tolerance to speak of, every pixel of the smoothed depth is a vertex. */
    private static float worstError(List<Vector3f[]> triangles, DepthFrame frame) {
        Map<List<Float>, Float> smoothed = new HashMap<>();
        for (Vector3f[] t : triangles(frame, Float.MIN_NORMAL)) {
            Stream.of(t).forEach(corner -> smoothed.put(List.of(corner.x, corner.y), corner.z));
        }
        assertThat(smoothed).hasSizeGreaterThan(triangles.size() * 2);
        float worst = 0;
        for (Vector3f[] t : triangles) {
            Vector3f low = new Vector3f(t[0]).min(t[1]).min(t[2]);
            Vector3f high = new Vector3f(t[0]).max(t[1]).max(t[2]);
            for (Vector3f p = new Vector3f(low); p.y <= high.y; p.y++) {
                for (p.x = low.x; p.x <= high.x; p.x++) {
                    Vector3f weights = new Vector3f(
                                    twiceArea(p, t[1], t[2]), twiceArea(t[0], p, t[2]), twiceArea(t[0], t[1], p))
                            .div(twiceArea(t[0], t[1], t[2]));
                    if (weights.x >= 0 && weights.y >= 0 && weights.z >= 0 && smoothed.containsKey(List.of(p.x, p.y))) {
                        worst = Math.max(
                                worst,
                                Math.abs(1 / weights.dot(1 / t[0].z, 1 / t[1].z, 1 / t[2].z)
                                        - smoothed.get(List.of(p.x, p.y))));
                    }
                }
            }
        }
        return worst;
    }

    @Test
    void performerTakesAtMostAFifthOfTheFullGrid() {
        Performer performer = new Performer(PerformerSettings.flawless(0));
        try (AvatarSource source = AvatarSource.fromStereo(
                performer,
                Calibration.of(performer.rig()),
                VisionSettings.DEFAULT.withCountdownSeconds(0).withNotices(Notices.IGNORED),
                null)) {
            for (int frame = 0; frame < 130; frame++) {
                DepthFrame depth = source.read();
                if (frame % 40 == 5 && frame > 40) {
                    List<Vector3f[]> triangles = triangles(depth, TOLERANCE);
                    double full = triangles.stream()
                            .mapToDouble(t -> twiceArea(t[0], t[1], t[2]))
                            .sum();
                    System.out.println(">> Mesh: " + triangles.size() / full + " of the full grid, off by "
                            + worstError(triangles, depth));
                    assertThat(triangles.size() / full).isLessThanOrEqualTo(0.2);
                    assertThat(worstError(triangles, depth)).isLessThanOrEqualTo(TOLERANCE);
                }
            }
        }
    }
}
