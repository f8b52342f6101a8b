package org.voxtouch.vision.pipeline.people.segment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.voxtouch.vision.pipeline.people.segment.Cells.GRID;

import java.util.function.DoubleBinaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.voxtouch.vision.pipeline.cells.CellFrame;
import org.voxtouch.vision.pipeline.people.segment.Cells.Box;

class BackgroundModelTest {
    private static final Box PATCH = new Box(20, 20, 50, 50);

    private final BackgroundModel background = new BackgroundModel(Cells.wall(), Cells.rows(), true);

    private void learn(double seconds, IntFunction<CellFrame> frames) {
        for (int i = 0; i < 10 * seconds; i++) {
            CellFrame frame = frames.apply(i);
            Residuals residuals = background.compare(frame);
            background.update(
                    new BackgroundModel.Lesson(frame, residuals, new boolean[GRID.size], new Blobs(GRID), 0.1f));
        }
    }

    private int relationOf(float metres) {
        return background.compare(Cells.card(Cells.wall(), PATCH, metres)).depth[PATCH.middle()];
    }

    @Test
    void depthIsAtInFrontOfOrBehindTheRoomAndComparingChangesNothing() {
        for (int round = 0; round < 50; round++) {
            assertThat(relationOf(3.95f)).isEqualTo(Residuals.AT);
            assertThat(relationOf(3)).isEqualTo(Residuals.IN_FRONT);
            assertThat(relationOf(6)).isEqualTo(Residuals.BEHIND);
        }
    }

    @Test
    void fartherDepthIsLearnedWithinASecondAndANearerOneIsNot() {
        learn(2, i -> Cells.wall());
        learn(1, i -> Cells.card(Cells.wall(), PATCH, 3));
        assertThat(relationOf(3)).isEqualTo(Residuals.IN_FRONT);

        learn(1, i -> Cells.card(Cells.wall(), PATCH, 6));
        assertThat(relationOf(6)).isEqualTo(Residuals.AT);
    }

    @Test
    void shadowKeepsTheRoomsPatternAndACardDoesNot() {
        DoubleBinaryOperator wall = Cells.pattern(0);
        CellFrame frame = Cells.paint(Cells.wall(), PATCH, Cells.WALL_METRES, (x, y) -> 0.6 * wall.applyAsDouble(x, y));

        Residuals residuals = background.compare(Cells.card(frame, Box.BODY, 2));

        assertThat(PATCH.cells().filter(residuals::hasSamePattern).count())
                .isGreaterThan(PATCH.cells().count() * 9 / 10);
        assertThat(Box.BODY.cells().filter(residuals::hasSamePattern).count())
                .isLessThan(Box.BODY.cells().count() / 5);
    }

    @Test
    void jumpInExposureIsNoOtherColor() {
        DoubleBinaryOperator wall = Cells.pattern(0);

        Residuals residuals = background.compare(Cells.wall((x, y) -> 0.7 * wall.applyAsDouble(x, y)));

        assertThat(IntStream.of(residuals.color).max().orElseThrow()).isNegative();
    }

    @Test
    void otherColorCountsForNothingOnAScreenAndInFullBesideIt() {
        learn(3, i -> Cells.paint(Cells.wall(), PATCH, Cells.WALL_METRES, (x, y) -> i / 4 % 2 == 0 ? 20 : 110));

        int[] odds = background.compare(Cells.paint(Cells.wall(), new Box(0, 30, 160, 40), 2, (x, y) -> 240)).color;

        assertThat(odds[PATCH.middle()]).isZero();
        assertThat(odds[PATCH.moved(80).middle()]).isEqualTo(BackgroundColor.OTHER_LIGHT);
    }

    @Test
    void discardedCellsAreUnseenAtOnceAndTheBackgroundForgetsThemOnlyWhenUpdated() {
        CellList person = new CellList();
        person.add(PATCH.middle());
        CellFrame frame = Cells.wall();
        Residuals residuals = background.compare(frame);

        residuals.discard(person);

        assertThat(residuals.isUnseen(PATCH.middle())).isTrue();
        assertThat(background.depth.isTrusted(PATCH.middle())).isTrue();
        background.update(new BackgroundModel.Lesson(frame, residuals, new boolean[GRID.size], new Blobs(GRID), 0));
        assertThat(background.depth.isTrusted(PATCH.middle())).isFalse();
    }
}
