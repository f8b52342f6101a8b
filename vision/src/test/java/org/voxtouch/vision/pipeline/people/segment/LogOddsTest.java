package org.voxtouch.vision.pipeline.people.segment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.voxtouch.vision.pipeline.people.segment.Cells.GRID;

import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.voxtouch.engine.skeleton.BodyJoint;
import org.voxtouch.engine.skeleton.Skeleton;
import org.voxtouch.vision.pipeline.cells.CellFrame;
import org.voxtouch.vision.pipeline.cells.Rows;
import org.voxtouch.vision.pipeline.people.segment.Cells.Box;

class LogOddsTest {
    private static final float[] NONE = new float[GRID.size];

    /** From x = -0.3 to 0.3 m on the camera's axis, with its skin 6 cm before the wall. */
    private static final Skeleton FOREARM = Skeleton.builder(1)
            .joint(BodyJoint.LEFT_ELBOW, new Vector3f(-0.3f, 0, -3.98f), 1)
            .joint(BodyJoint.LEFT_WRIST, new Vector3f(0.3f, 0, -3.98f), 1)
            .build();

    private static final Box SLEEVE = new Box(60, 55, 100, 65);

    private static int[] weigh(CellFrame frame, Skeleton... bodies) {
        Rows rows = Cells.rows();
        Residuals residuals = new BackgroundModel(Cells.wall(), rows, true).compare(frame);
        float[] limbs = new BodyPrior(GRID).draw(List.of(bodies), 0.03f, RigShift.NONE);
        return new LogOdds(GRID, rows).weigh(frame, residuals, new boolean[GRID.size], NONE, limbs, NONE);
    }

    @Test
    void armAlongTheWallIsAPersonOnlyIfItHangsOnATrackedBody() {
        CellFrame frame = Cells.paint(Cells.wall(), SLEEVE, 3.94f, (x, y) -> 220);

        assertThat(weigh(frame)[SLEEVE.middle()]).isNegative();
        assertThat(weigh(frame, FOREARM)[SLEEVE.middle()]).isPositive();
    }

    @Test
    void bareWallWhereAnArmIsExpectedStaysRoom() {
        assertThat(IntStream.of(weigh(Cells.wall(), FOREARM)).max().orElseThrow())
                .isNegative();
    }

    @Test
    void depthThatStereoCarriesPastAnOutlineIsRoom() {
        CellFrame frame = Cells.paint(Cells.wall(), Box.BODY.moved(-3), 2, Cells.pattern(0));

        int[] odds = weigh(Cells.paint(frame, Box.BODY, 2, (x, y) -> 230));

        assertThat(new Box(67, 20, 69, 100).cells().map(i -> odds[i]).max().orElseThrow())
                .isNegative();
        assertThat(odds[Box.BODY.middle()]).isGreaterThanOrEqualTo(LogOdds.FIRM);
    }

    @Test
    void limbIsExpectedWhereItsVelocityTakesIt() {
        Vector3f velocity = new Vector3f(0, 3, 0);
        Skeleton rising = Skeleton.builder(1)
                .joint(BodyJoint.LEFT_ELBOW, new Vector3f(-0.1f, 0, -2), velocity, 1)
                .joint(BodyJoint.LEFT_WRIST, new Vector3f(0.1f, 0, -2), velocity, 1)
                .build();

        float[] limbs = new BodyPrior(GRID).draw(List.of(rising), 0.1f, RigShift.NONE);

        assertThat(limbs[SLEEVE.middle()]).isZero();
        assertThat(1 / limbs[SLEEVE.middle() - 30 * GRID.width]).isCloseTo(1.96f, within(0.01f));
    }
}
