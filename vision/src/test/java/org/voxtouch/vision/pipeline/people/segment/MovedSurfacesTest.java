package org.voxtouch.vision.pipeline.people.segment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.voxtouch.vision.pipeline.people.segment.Cells.GRID;

import org.junit.jupiter.api.Test;
import org.voxtouch.vision.pipeline.cells.CellFrame;
import org.voxtouch.vision.pipeline.cells.Rows;
import org.voxtouch.vision.pipeline.people.segment.Cells.Box;

class MovedSurfacesTest {
    private static final float[] NOBODY = new float[GRID.size];

    private static float[] creditAfter(CellFrame first, CellFrame second, float shiftError) {
        Rows rows = Cells.rows();
        BackgroundModel background = new BackgroundModel(first, rows, true);
        return new MovedSurfaces(first, rows, true)
                .find(second, 0.3f, background.depth, background.compare(second), NOBODY, shiftError)
                .credit();
    }

    @Test
    void personWhoWasLearnedAsRoomAndSwaysIsFoundWholeAndTheWallIsNot() {
        CellFrame first = Cells.card(Cells.wall(), Box.BODY, 3);
        CellFrame swayed = Cells.card(Cells.wall(), Box.BODY.moved(4), 3);

        float[] credit = creditAfter(first, swayed, 0.25f);

        assertThat(new Box(74, 5, 110, 115).shareIn(credit)).isEqualTo(1);
        assertThat(new Box(0, 0, 74, 120).shareIn(credit)).isZero();
        assertThat(creditAfter(first, swayed, Float.POSITIVE_INFINITY)).containsOnly(0);
    }

    @Test
    void filmOnAFreeStandingScreenIsNoMotion() {
        CellFrame first = Cells.paint(Cells.wall(), Box.BODY, 3, Cells.pattern(1));

        assertThat(creditAfter(first, Cells.paint(Cells.wall(), Box.BODY, 3, Cells.pattern(2)), 0.25f))
                .containsOnly(0);
    }
}
