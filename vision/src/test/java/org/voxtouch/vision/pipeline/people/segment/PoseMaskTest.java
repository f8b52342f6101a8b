package org.voxtouch.vision.pipeline.people.segment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.voxtouch.vision.pipeline.people.segment.Cells.GRID;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.voxtouch.vision.person.Sighting;
import org.voxtouch.vision.pipeline.cells.CellFrame;
import org.voxtouch.vision.pipeline.people.segment.Cells.Box;

class PoseMaskTest {
    private static final Sighting PERSON = Cells.sighting(Box.BODY, 30);

    private final PoseMask mask = new PoseMask(GRID, GRID.step);

    @Test
    void lifeSizedPictureOnTheWallIsNobodyEvenBehindAPlayer() {
        CellFrame frame = Cells.card(Cells.wall(), Box.BODY, Cells.WALL_METRES);
        Cells.card(frame, Box.BODY.moved(30), 2);

        assertThat(mask.begin(frame).finish(List.of(Cells.sighting(new Box(70, 5, 100, 115), 30))))
                .isEmpty();
        assertThat(mask.silhouettes()).isEmpty();
    }

    @Test
    void pictureOnAPlainScreenThatIsSeenAskewIsNobody() {
        CellFrame frame = Cells.unmatched(Cells.wall(), new Box(40, 0, 140, 120));
        Cells.card(frame, Box.BODY, Cells.WALL_METRES);
        for (int i = 0; i < GRID.size; i++) {
            frame.inverseDepth[i] *= 0.8f + 0.004f * (i % GRID.width);
        }

        assertThat(mask.begin(frame).finish(List.of(PERSON))).isEmpty();
    }

    @Test
    void someoneWhoLeansOnTheWallIsAPerson() {
        CellFrame frame = Cells.card(Cells.wall(), Box.BODY, Cells.WALL_METRES - 0.2f);

        assertThat(mask.begin(frame).finish(List.of(PERSON))).containsExactly(PERSON);
        assertThat(1 / mask.silhouettes().get(0).inverseDepth).isCloseTo(3.8f, within(0.001f));
    }

    @Test
    void dollHasNoSay() {
        assertThat(Cells.mask(Cells.card(Cells.wall(), Box.BODY, 0.6f), PERSON).silhouettes())
                .isEmpty();
    }
}
