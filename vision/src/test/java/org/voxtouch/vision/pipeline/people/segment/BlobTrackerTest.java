package org.voxtouch.vision.pipeline.people.segment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.voxtouch.vision.pipeline.people.segment.Cells.GRID;

import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.voxtouch.vision.pipeline.cells.CellFrame;
import org.voxtouch.vision.pipeline.cells.LevelAxes;
import org.voxtouch.vision.pipeline.people.segment.Cells.Box;

class BlobTrackerTest {
    private static final Box HAND = new Box(20, 50, 30, 62);
    private static final Box CHAIR = new Box(30, 70, 70, 115);

    private final BlobFinder finder = new BlobFinder(GRID, Cells.rows());
    private final BlobTracker tracker = new BlobTracker(GRID, true);
    private final float[] avatar = new float[GRID.size];
    private final MovedSurfaces.Motion motion =
            new MovedSurfaces.Motion(new CellList(), new float[GRID.size], new boolean[GRID.size]);
    private Blobs blobs;

    /** Shows a frame ten times a second, with firm evidence in some boxes. */
    private void show(double seconds, CellFrame frame, Box... boxes) {
        boolean[] taken = new boolean[GRID.size];
        int[] odds = new int[GRID.size];
        Stream.of(boxes).flatMapToInt(Box::cells).forEach(i -> {
            taken[i] = true;
            odds[i] = LogOdds.FIRM;
        });
        for (int i = 0; i < 10 * seconds; i++) {
            blobs = finder.find(frame, taken, odds, avatar, LevelAxes.over(null));
            blobs.countSigns(new float[GRID.size], motion);
            tracker.update(blobs, 0.1f);
            blobs.writeAvatar(avatar);
        }
    }

    private void show(double seconds, float metres, Box... boxes) {
        CellFrame frame = Cells.wall();
        Stream.of(boxes).forEach(box -> Cells.card(frame, box, metres));
        show(seconds, frame, boxes);
    }

    private Blob.State stateAt(Box box) {
        return blobs.get(blobs.labels[box.middle()]).state;
    }

    @Test
    void handCountsOnceItMoves() {
        show(1, 2, HAND);
        assertThat(stateAt(HAND)).isEqualTo(Blob.State.CANDIDATE);

        show(0.1, 2, HAND.moved(8));
        assertThat(stateAt(HAND.moved(8))).isEqualTo(Blob.State.OBJECT);
    }

    @Test
    void handNearABodyCountsAtOnce() {
        show(0.1, 2, HAND.moved(30), Box.BODY);

        assertThat(stateAt(HAND.moved(30))).isEqualTo(Blob.State.OBJECT);
    }

    @Test
    void chairThatIsLetGoBecomesFurnitureAndThePersonStays() {
        show(0.1, 3, CHAIR.moved(-8), Box.BODY.moved(-8));
        show(0.1, 3, CHAIR, Box.BODY);
        show(2.5, 3, CHAIR, Box.BODY.moved(30));
        assertThat(stateAt(CHAIR)).isEqualTo(Blob.State.OBJECT);

        show(0.7, 3, CHAIR, Box.BODY.moved(30));

        assertThat(stateAt(CHAIR)).isEqualTo(Blob.State.FURNITURE);
        assertThat(stateAt(Box.BODY.moved(30))).isEqualTo(Blob.State.PERSON);
    }

    @Test
    void chairThatIsLeftAloneInTheViewDoesNotInheritThePerson() {
        show(0.1, 3, Box.BODY.moved(-8));
        show(0.1, 3, Box.BODY);
        show(0.1, 3, CHAIR, Box.BODY);
        assertThat(stateAt(CHAIR)).isEqualTo(Blob.State.PERSON);

        show(3.3, 3, CHAIR);

        assertThat(stateAt(CHAIR)).isEqualTo(Blob.State.FURNITURE);
    }

    @Test
    void someoneSeatedWhoHasStirredMayThenKeepStill() {
        show(0.1, 3, CHAIR.moved(-8));
        show(0.1, 3, CHAIR);
        Arrays.fill(motion.shifted(), true);
        show(1.5, 3, CHAIR);
        Arrays.fill(motion.shifted(), false);

        show(10, 3, CHAIR);

        assertThat(stateAt(CHAIR)).isEqualTo(Blob.State.PERSON);
    }

    @Test
    void someoneWhoIsBlurredKeepsTheirDepthForAMomentAndIsNotTooNear() {
        show(0.5, 3, Box.BODY);

        show(0.1, Cells.unmatched(Cells.card(Cells.wall(), Box.BODY, 3), Box.BODY), Box.BODY);

        assertThat(1 / avatar[Box.BODY.middle()]).isCloseTo(3, within(0.001f));
    }

    @Test
    void textureThatFindsNoMatchIsTooNearAndPlainClothIsNot() {
        show(0.1, Cells.unmatched(Cells.paint(Cells.wall(), Box.BODY, 1, (x, y) -> 200), Box.BODY), Box.BODY);
        assertThat(stateAt(Box.BODY)).isEqualTo(Blob.State.NOISE);

        show(0.1, Cells.unmatched(Cells.card(Cells.wall(), Box.BODY, 1), Box.BODY), Box.BODY);

        assertThat(stateAt(Box.BODY)).isEqualTo(Blob.State.TOO_NEAR);
        assertThat(avatar).containsOnly(0);
    }

    @Test
    void plainClothThatWasAtTheRigsLimitIsTooNearAndNeverBecomesRoom() {
        show(0.5, GRID.nearestMetres() + 0.1f, Box.BODY);

        show(5, Cells.unmatched(Cells.paint(Cells.wall(), Box.BODY, 1, (x, y) -> 200), Box.BODY), Box.BODY);

        assertThat(stateAt(Box.BODY)).isEqualTo(Blob.State.TOO_NEAR);
    }

    @Test
    void islandOfMismatchesTakesTheBodysDepthAndAHandKeepsItsOwn() {
        Box island = new Box(80, 80, 88, 88);
        Box hand = new Box(80, 30, 90, 40);

        show(0.1, Cells.card(Cells.card(Cells.card(Cells.wall(), Box.BODY, 2), island, 3.5f), hand, 1.5f), Box.BODY);

        assertThat(1 / avatar[island.middle()]).isCloseTo(2, within(0.001f));
        assertThat(1 / avatar[hand.middle()]).isCloseTo(1.5f, within(0.001f));
    }
}
