package org.voxtouch.vision.pipeline.people.players;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.voxtouch.vision.pipeline.cells.Grid;
import org.voxtouch.vision.room.Floor;
import org.voxtouch.vision.room.PlayArea;
import org.voxtouch.vision.testing.DepthRoom;
import org.voxtouch.vision.testing.DepthRoom.Thing;

class PlayerSelectorTest {
    private static final Grid GRID = Grid.ofDepthCamera(DepthRoom.CAMERA);
    private static final PlayArea STAGE =
            PlayArea.EVERYWHERE.withSides(-0.5f, 0.5f).withDistances(1.5f, 2.8f);
    private static final PlayArea ONE = PlayArea.EVERYWHERE.withMaxPlayers(1);

    private final PlayerSelector selector = new PlayerSelector(GRID);
    private float[] players;

    private void select(PlayArea area, Floor floor, Thing... things) {
        float[] cells = new float[GRID.size];
        for (Thing thing : things) {
            for (int i = 0; i < cells.length; i++) {
                cells[i] = Math.max(cells[i], 1 / thing.depthAt(i));
            }
        }
        players = selector.select(cells, area, floor).players();
    }

    private double shareOf(Thing thing) {
        return IntStream.range(0, GRID.size)
                .filter(i -> Float.isFinite(thing.depthAt(i)))
                .mapToDouble(i -> players[i] == 1 / thing.depthAt(i) ? 1 : 0)
                .average()
                .orElseThrow();
    }

    @Test
    void playerKeepsAnArmThatReachesOutOfTheAreaTowardsAnOnlooker() {
        Thing player = Thing.person(0.2, 2.4);
        Thing arm = new Thing(0.7, 0.6, 1.3, 1.4, 2.4);
        Thing beside = Thing.person(1.45, 2.4);
        Thing behind = Thing.person(0, 3.3);

        select(STAGE, null, player, arm, beside, behind);

        assertThat(shareOf(arm)).isGreaterThan(0.95);
        assertThat(shareOf(player)).isGreaterThan(0.99);
        assertThat(shareOf(beside) + shareOf(behind)).isZero();
    }

    @Test
    void headThatShowsOverAPlayersShoulderIsNotTheirs() {
        Thing head = new Thing(0.45, 0.18, 1.5, 1.72, 3.1);

        select(STAGE, null, Thing.person(0, 2.4), head);

        assertThat(shareOf(head)).isZero();
    }

    @Test
    void playerIsReplacedOnlyBySomeoneClearlyNearer() {
        Thing first = Thing.person(-0.5, 2.4);
        select(ONE, null, first, Thing.person(0.5, 2.6));
        select(ONE, null, first, Thing.person(0.5, 2.25));
        assertThat(shareOf(first)).isEqualTo(1);
        assertThat(shareOf(Thing.person(0.5, 2.25))).isZero();

        select(ONE, null, first, Thing.person(0.5, 2));

        assertThat(shareOf(first)).isZero();
        assertThat(shareOf(Thing.person(0.5, 2))).isEqualTo(1);
    }

    @Test
    void someoneAtTheEdgeDoesNotFlicker() {
        List<Double> shares = new ArrayList<>();
        for (double x : new double[] {0.58, 0.42, 0.58, 0.75, 0.58}) {
            select(STAGE, null, Thing.person(x, 2.4));
            shares.add(shareOf(Thing.person(x, 2.4)));
        }

        assertThat(shares).containsExactly(0.0, 1.0, 1.0, 0.0, 0.0);
    }

    @Test
    void sidesAreTheRoomsAlsoForARigThatHangsUpsideDown() {
        Thing person = Thing.person(1, 2.4);
        Floor overhead = new Floor(new Vector3f(0, -1, 0), 0.72f);

        select(PlayArea.EVERYWHERE.withSides(-2, 0), overhead, person);

        assertThat(shareOf(person)).isEqualTo(1);
    }

    @Test
    void loneHandCountsByItsOwnPlace() {
        Thing inside = new Thing(0, 0.1, 1, 1.16, 2);
        Thing outside = new Thing(1, 0.1, 1, 1.16, 2);

        select(STAGE, null, inside, outside);

        assertThat(List.of(shareOf(inside), shareOf(outside))).containsExactly(1.0, 0.0);
    }

    @Test
    void areaThatHoldsNobodyIsRefused() {
        assertThatIllegalArgumentException().isThrownBy(() -> STAGE.withSides(1, -1));
        assertThatIllegalArgumentException().isThrownBy(() -> STAGE.withDistances(-3, -1));
        assertThatIllegalArgumentException().isThrownBy(() -> STAGE.withDistances(1, Float.NaN));
        assertThatIllegalArgumentException().isThrownBy(() -> STAGE.withMaxPlayers(0));
    }
}
