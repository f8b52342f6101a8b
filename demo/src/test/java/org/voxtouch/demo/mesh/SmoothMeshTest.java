package org.voxtouch.demo.mesh;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.FloatBuffer;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;

class SmoothMeshTest {
    private static final int SIDES = 16;

    @Test
    void aCylindersWallIsRoundAndItsLidIsFlat() {
        FloatBuffer corners = FloatBuffer.allocate(27 * SIDES);
        for (int side = 0; side < SIDES; side++) {
            corners.put(rim(side, 0)).put(rim(side + 1, 0)).put(rim(side + 1, 1));
            corners.put(rim(side, 0)).put(rim(side + 1, 1)).put(rim(side, 1));
            corners.put(rim(side, 1)).put(rim(side + 1, 1)).put(new float[] {0, 0, 1});
        }
        float[] drawn = new SmoothMesh(corners.array(), new Vector3f(0, 0, 0.5f), 2).vertices();
        for (int corner = 0; corner < 9 * SIDES; corner++) {
            int at = SmoothMesh.FLOATS * corner;
            Vector3f expected =
                    corner % 9 < 6 ? new Vector3f(drawn[at], drawn[at + 1], 0).div(2) : new Vector3f(0, 0, 1);
            assertThat(expected.distance(drawn[at + 3], drawn[at + 4], drawn[at + 5]))
                    .isLessThan(1e-4f);
            assertThat(Math.abs(drawn[at + 2])).isEqualTo(1);
        }
    }

    private static float[] rim(int side, float z) {
        double angle = 2 * Math.PI * (side % SIDES) / SIDES;
        return new float[] {(float) Math.cos(angle), (float) Math.sin(angle), z};
    }
}
