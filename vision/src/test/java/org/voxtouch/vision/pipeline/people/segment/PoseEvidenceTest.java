package org.voxtouch.vision.pipeline.people.segment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.voxtouch.vision.pipeline.people.segment.Cells.GRID;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.voxtouch.vision.person.Sighting;
import org.voxtouch.vision.pipeline.cells.CellFrame;
import org.voxtouch.vision.pipeline.people.segment.Cells.Box;

class PoseEvidenceTest {
    private static final Sighting PERSON = Cells.sighting(Box.BODY, 30);

    private final PoseEvidence evidence = new PoseEvidence(GRID, Cells.rows());
    private final CellFrame sighted = Cells.card(Cells.wall(), Box.BODY, 3);

    @Test
    void maskHoldsThroughAChangeOfExposureButNotWhereThePersonHasLeft() {
        BackgroundModel room = new BackgroundModel(Cells.wall(), Cells.rows(), true);
        evidence.take(Cells.mask(sighted, PERSON), RigShift.NONE, room.compare(sighted));
        Box left = new Box(70, 5, 110, 30);
        CellFrame later = Cells.paint(sighted.copy(), left, Cells.WALL_METRES, Cells.pattern(0));
        for (int i = 0; i < GRID.size; i++) {
            later.brightness[i] *= 0.8f;
        }

        float[] opinions = evidence.weigh(later, room.compare(later));

        assertThat(opinions[Box.BODY.middle()]).isEqualTo(1);
        assertThat(left.shareIn(opinions)).isZero();
    }

    @Test
    void whatHasBeenRoomIsAPersonOnlyAfterSeveralMasksInARow() {
        BackgroundModel room = new BackgroundModel(sighted, Cells.rows(), true);
        Residuals residuals = room.compare(sighted);
        IntStream.range(0, 10).forEach(i -> evidence.take(Cells.mask(sighted), RigShift.NONE, residuals));
        List<Integer> mislearned = new ArrayList<>();

        for (int i = 0; i < 6; i++) {
            evidence.take(Cells.mask(sighted, PERSON), RigShift.NONE, residuals);
            evidence.weigh(sighted, residuals);
            mislearned.add(evidence.mislearned(sighted, residuals, room.depth).size());
        }

        assertThat(mislearned).startsWith(0, 0, 0).endsWith((int)
                Box.BODY.cells().count());
    }
}
