package org.voxtouch.vision.pipeline.people.segment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.voxtouch.vision.pipeline.people.segment.Cells.GRID;

import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.voxtouch.vision.pipeline.cells.CellFrame;
import org.voxtouch.vision.pipeline.cells.Rows;
import org.voxtouch.vision.pipeline.people.segment.Cells.Box;

class RigMotionTest {
    private static final float[] NOBODY = new float[GRID.size];

    private static RigMotion rig(CellFrame learned) {
        Rows rows = Cells.rows();
        return new RigMotion(new BackgroundModel(learned, rows, true), GRID, rows);
    }

    private static RigShift measure(CellFrame learned, CellFrame seen) {
        return rig(learned).follow(seen, NOBODY, 0.03f);
    }

    private static CellFrame turnedWall(RigShift shift, double gain) {
        DoubleBinaryOperator wall = Cells.pattern(0);
        return Cells.wall((x, y) -> gain
                * wall.applyAsDouble(
                        x - shift.right() + shift.roll() * (y - GRID.height / 2.0),
                        y - shift.down() - shift.roll() * (x - GRID.width / 2.0)));
    }

    /** Half a degree is 1.75 cells here, and a room that was learned at one end of a nod is off by twice that. */
    @Property(tries = 25, seed = "1")
    void nodWithRollIsMeasuredThroughAChangeOfExposureAndBehindAPerson(@ForAll long seed) {
        Random random = new Random(seed);
        RigShift truth = new RigShift(
                random.nextFloat(-3.5f, 3.5f),
                random.nextFloat(0.5f, 3.5f) * (random.nextBoolean() ? 1 : -1),
                random.nextFloat(-0.008f, 0.008f));
        CellFrame seen = Cells.card(turnedWall(truth, random.nextDouble(0.7, 1.4)), Box.BODY, 2);

        RigShift found = measure(Cells.wall(), seen);

        assertThat(found.right()).isCloseTo(truth.right(), within(0.15f));
        assertThat(found.down()).isCloseTo(truth.down(), within(0.15f));
        assertThat(found.roll()).isCloseTo(truth.roll(), within(0.002f));
    }

    @Test
    void personWhoWasLearnedAsRoomIsNotTheRigEvenBeforeABlankWall() {
        Box seated = new Box(55, 40, 105, 120);
        CellFrame learned = Cells.card(Cells.wall((x, y) -> 100), seated, 2);

        assertThat(measure(learned, Cells.card(Cells.wall((x, y) -> 100), seated.moved(2), 2)))
                .isEqualTo(RigShift.NONE);
    }

    @Test
    void pictureThatPansOnAScreenIsNotTheRig() {
        DoubleBinaryOperator film = Cells.pattern(2);
        Box screen = new Box(20, 10, 140, 70);
        CellFrame learned = Cells.paint(Cells.wall(), screen, Cells.WALL_METRES, film);
        CellFrame seen = Cells.paint(Cells.wall(), screen, Cells.WALL_METRES, (x, y) -> film.applyAsDouble(x - 2, y));

        assertThat(measure(learned, seen)).isEqualTo(RigShift.NONE);
    }

    @ParameterizedTest
    @CsvSource({"1, 0", "3, 3"})
    void smallShiftThatHoldsIsLeftToTheBackgroundAndALargeOneIsNot(float cells, float takenOut) {
        RigMotion rig = rig(Cells.wall());
        CellFrame seen = turnedWall(new RigShift(0, cells, 0), 1);
        assertThat(rig.follow(seen, NOBODY, 0.1f).down()).isCloseTo(cells, within(0.1f));

        IntStream.range(0, 12).forEach(i -> rig.follow(seen, NOBODY, 0.1f));

        assertThat(rig.follow(seen, NOBODY, 0.1f).down()).isCloseTo(takenOut, within(0.1f));
    }

    @Test
    void cellsGoToTheBackgroundsPlacesAndBack() {
        RigShift shift = new RigShift(3, -2, 0);
        CellFrame seen = Cells.card(turnedWall(shift, 1), Box.BODY, 2);

        CellFrame steady = rig(Cells.wall()).undo(shift, seen);
        float[] back = shift.redo(steady.inverseDepth, new float[GRID.size], GRID);

        CellFrame wall = Cells.wall();
        new Box(5, 5, 60, 110)
                .cells()
                .forEach(i -> assertThat(steady.brightness[i]).isCloseTo(wall.brightness[i], within(0.01f)));
        new Box(5, 3, 150, 116).cells().forEach(i -> assertThat(back[i]).isEqualTo(seen.inverseDepth[i]));
    }
}
