package org.voxtouch.demo.performer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.joml.Vector2d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.voxtouch.performer.script.Bump;
import org.voxtouch.performer.script.Bump.Camera;
import org.voxtouch.performer.script.PerformerSettings;
import org.voxtouch.performer.simulation.Performer;
import org.voxtouch.vision.image.RgbImage;
import org.voxtouch.vision.image.StereoPair;
import org.voxtouch.vision.pipeline.rectify.Rectification;

/** Bumped cameras are judged by exact geometry: where the pixels that a view shows truly lie. */
class RigMonitorTest {
    private static final int BUMP_FRAME = 60;
    private static final int LAST_FRAME = BUMP_FRAME + 59;
    private static final int WINDOW = 32;

    /** The middles of windows across the view. */
    private static final int[][] PLACES = {{90, 70}, {550, 70}, {320, 240}, {90, 410}, {550, 410}};

    private static final class Run {
        final Bump bump;
        final Performer performer;
        final Views views;

        Run(long seed, Bump bump, int firstFrame, UnaryOperator<StereoPair> fault) {
            this.bump = bump;
            performer = new Performer(PerformerSettings.of(seed).withOffset(0).withBump(bump));
            views = new Views(performer);
            for (int frame = firstFrame; frame <= LAST_FRAME; frame++) {
                views.aligned.fill(fault.apply(performer.frame(frame)));
            }
            numberPixels(views.aligned.pair().left());
            numberPixels(views.aligned.pair().right());
        }

        Run(long seed, Bump bump, int firstFrame) {
            this(seed, bump, firstFrame, UnaryOperator.identity());
        }

        /** A view's colours then tell which pixels it reads. */
        private static void numberPixels(RgbImage image) {
            for (int pixel = 0; pixel < image.width() * image.height(); pixel++) {
                image.setRgb(pixel, pixel);
            }
        }

        /** How far what a window shows is from where a true calibration would show it, in pixels. */
        Vector2d error(Camera camera, int[] place) {
            Rectification geometry = new Rectification(performer.rig());
            Rectification.Eye eye = camera == Camera.LEFT ? geometry.left() : geometry.right();
            if (camera == bump.camera()) {
                eye = new Rectification.Eye(eye.lens(), bump.turn(eye.rotation()));
            }
            Vector2d sum = new Vector2d();
            for (int i = 0; i < WINDOW * WINDOW; i++) {
                int x = place[0] + i % WINDOW - WINDOW / 2;
                int y = place[1] + i / WINDOW - WINDOW / 2;
                int[] color = new int[1];
                if (camera == Camera.LEFT) {
                    views.aligned.leftColors(640 * y + x, 1, color, 0, 1);
                } else {
                    views.aligned.rightColors(640 * y + x, 1, color, 0, 1);
                }
                int source = color[0];
                int row = source / 640;
                sum.add(geometry.rectify(eye, source % 640, row)).sub(x, y);
            }
            return sum.div(WINDOW * WINDOW);
        }

        void assertBackInPlace() {
            for (int[] place : PLACES) {
                assertThat(error(Camera.LEFT, place)
                                .sub(error(Camera.RIGHT, place))
                                .length())
                        .isLessThan(0.5);
                assertThat(error(Camera.LEFT, place).length()).isLessThan(0.5);
            }
        }

        void assertLevel() {
            for (int[] place : PLACES) {
                assertThat(error(Camera.LEFT, place).y).isCloseTo(error(Camera.RIGHT, place).y, within(0.5));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 3})
    void soundRigIsLeftAlone(long seed) {
        Run run = new Run(seed, new Bump(Camera.RIGHT, 0, 0, 0, 0), 0);
        assertThat(run.views.aligned.monitor().rowError()).isZero();
        assertThat(run.views.notes).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "0, RIGHT, 2, 0, 0",
        "1, RIGHT, -2, 0, 2",
        "2, RIGHT, 0, 1, 0",
        "4, LEFT, 0, 0, -2",
        "5, LEFT, 1.5, -2, 1"
    })
    void bumpedCameraIsTurnedBackWithinTwoSeconds(long seed, Camera camera, double pitch, double yaw, double roll) {
        Run run = new Run(seed, new Bump(camera, Performer.moment(BUMP_FRAME), pitch, yaw, roll), BUMP_FRAME - 5);
        run.assertBackInPlace();
        assertThat(run.views.notes).singleElement().asString().containsIgnoringCase(camera + " camera was turned");
    }

    @ParameterizedTest
    @CsvSource({"0, RIGHT, 2, 0", "1, RIGHT, -2, -2", "2, LEFT, 0, 2"})
    void bumpBeforeTheStartIsLevelledAndYawIsSaidToBeUnknown(long seed, Camera camera, double pitch, double roll) {
        Run run = new Run(seed, new Bump(camera, 0, pitch, 0, roll), BUMP_FRAME);
        run.assertLevel();
        assertThat(run.views.notes).singleElement().asString().contains("sideways", "calibrate --mend");
    }

    @Test
    void driftIsCorrectedWithoutAWarningOrAMoveOfTheLeftView() {
        Run run = new Run(0, new Bump(Camera.RIGHT, 0, 0.25, 0, 0.1), BUMP_FRAME);
        run.assertBackInPlace();
        assertThat(run.error(Camera.LEFT, PLACES[0]).length()).isLessThan(0.1);
        assertThat(run.views.aligned.monitor().rowError()).isBetween(2f, 3.5f);
        assertThat(run.views.notes).noneMatch(note -> note.startsWith("Warning"));
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "1.5, -1"})
    void exchangedCamerasAreNoticedAtOnceAlsoWhenTheRigHasDrifted(double pitch, double roll) {
        Run run = new Run(0, new Bump(Camera.RIGHT, 0, pitch, 0, roll), LAST_FRAME, StereoPair::swapped);
        run.assertLevel();
        assertThat(run.views.notes).anyMatch(note -> note.contains("swapped"));
    }

    @Test
    void cameraTurnedFarAsksForRecalibrationOnce() {
        Run run = new Run(0, new Bump(Camera.RIGHT, 1, 12, 0, 0), 25);
        assertThat(run.views.aligned.monitor().needsCalibration()).isTrue();
        assertThat(run.views.notes).singleElement().asString().contains("Recalibrate");
    }

    @Test
    void darkRoomIsNoBump() {
        Run run = new Run(0, new Bump(Camera.RIGHT, 0, 0, 0, 0), 30, pair -> {
            Arrays.fill(pair.left().bytes(), (byte) 3);
            Arrays.fill(pair.right().bytes(), (byte) 4);
            return pair;
        });
        assertThat(run.views.notes).isEmpty();
    }
}
