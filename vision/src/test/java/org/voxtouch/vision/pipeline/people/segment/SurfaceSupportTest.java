package org.voxtouch.vision.pipeline.people.segment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.voxtouch.vision.pipeline.people.segment.Cells.GRID;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.voxtouch.vision.pipeline.cells.CellFrame;
import org.voxtouch.vision.pipeline.people.segment.Cells.Box;

/** A card where the background was never seen, which was avatar in every frame. */
class SurfaceSupportTest {
    private final SurfaceSupport support = new SurfaceSupport(GRID, Cells.rows());
    private final CellFrame frame = Cells.card(Cells.wall(), Box.BODY, 2);
    private final Residuals residuals = new Residuals(GRID);
    private final float[] opinions = new float[GRID.size];
    private final MovedSurfaces.Motion still =
            new MovedSurfaces.Motion(new CellList(), new float[GRID.size], new boolean[GRID.size]);

    SurfaceSupportTest() {
        Arrays.fill(residuals.depth, Residuals.AT);
        Box.BODY.cells().forEach(i -> residuals.depth[i] = Residuals.UNSEEN);
    }

    private boolean isSupportedAfter(double seconds) {
        boolean[] cells = new boolean[0];
        for (int i = 0; i < 10 * seconds; i++) {
            cells = support.find(frame, residuals, opinions, still, frame.inverseDepth, 0.1f);
        }
        return cells[Box.BODY.middle() + 40 * GRID.width];
    }

    @Test
    void sightOfAThirdSupportsTheWholeForThreeSeconds() {
        assertThat(isSupportedAfter(1)).isFalse();
        new Box(70, 5, 110, 42).cells().forEach(i -> opinions[i] = 1);
        assertThat(isSupportedAfter(0.1)).isTrue();

        Arrays.fill(opinions, 0);

        assertThat(isSupportedAfter(2.5)).isTrue();
        assertThat(isSupportedAfter(1)).isFalse();
    }

    @Test
    void secondBeforeTheBackgroundEarnsTwentyAtRest() {
        Box head = new Box(70, 5, 110, 42);
        head.cells().forEach(i -> residuals.depth[i] = Residuals.IN_FRONT);
        assertThat(isSupportedAfter(1)).isTrue();

        head.cells().forEach(i -> residuals.depth[i] = Residuals.UNSEEN);

        assertThat(isSupportedAfter(19)).isTrue();
        assertThat(isSupportedAfter(5)).isFalse();
    }
}
