package org.voxtouch.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.voxtouch.engine.ContactEvent.Type.BEGIN;
import static org.voxtouch.engine.Stage.chest;
import static org.voxtouch.engine.depth.BodyPart.LEFT_HAND;
import static org.voxtouch.engine.depth.BodyPart.RIGHT_HAND;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.voxtouch.engine.depth.BodyPart;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.shape.Shape;

/** Motion and thickness on a rounded body, through a sensor whose noise does not average away. */
class RoundedBodyTest {
    private static final Vector3fc LEFT_OUT = new Vector3f(0.7f, 0.15f, -1.85f);
    private static final Vector3fc RIGHT_OUT = new Vector3f(-0.6f, 0.3f, -1.7f);

    private final Stage stage = new Stage();

    private static Figure standing(float depth) {
        Vector3f back = new Vector3f(0, 0, 2 - depth);
        return new Figure(0, 0, -depth)
                .withHand(LEFT_HAND, new Vector3f(LEFT_OUT).add(back))
                .withHand(RIGHT_HAND, new Vector3f(RIGHT_OUT).add(back));
    }

    private void show(float roughness, boolean labelled, Figure... figures) {
        DepthFrame frame = Figure.paint(stage, roughness, figures);
        frame.setParts(labelled ? frame.parts() : null);
        stage.step();
    }

    /** Places around the figure at which a ball of 4 cm is this much clear of it. */
    private List<Vector3f> around(Figure figure, float least, float most, int count) {
        List<Vector3f> places = new ArrayList<>();
        while (places.size() < count) {
            Vector3f place = new Vector3f(
                    stage.random.nextFloat(-1, 1),
                    stage.random.nextFloat(-0.7f, 0.7f),
                    stage.random.nextFloat(-3.1f, -1.3f));
            float gap = figure.distance(place) - 0.04f;
            if (gap >= least && gap <= most) {
                places.add(place);
            }
        }
        return places;
    }

    @ParameterizedTest
    @CsvSource({"2, 0.004, true", "2, 0.008, false", "2.7, 0.006, false"})
    void stillFigureHasNoVelocityAndTouchesNothingThatIsClearOfIt(float depth, float roughness, boolean labelled) {
        Figure figure = standing(depth);
        around(figure, 0.07f, 0.15f, 300).forEach(at -> stage.sphere(0.04f, at.x, at.y, at.z));
        List<Vector3f> probes = around(figure, -0.05f, 0, 200);
        List<Float> speeds = new ArrayList<>();
        for (int frame = 0; frame < 20; frame++) {
            show(roughness, labelled, figure);
            probes.forEach(probe -> speeds.add(stage.velocityNear(probe).length()));
        }
        speeds.sort(null);
        assertThat(speeds.get(speeds.size() / 2)).isLessThan(0.1f);
        assertThat(speeds.get(speeds.size() * 99 / 100)).isLessThan(0.5f);
        assertThat(stage.events).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void onlyTheTaperedBodyLetsBallsPassBehindItsLimbs(boolean taper) {
        Stage own = new Stage(WorldSettings.DEFAULT.withTaper(taper), Stage.VGA);
        Figure figure = standing(2);
        List<Body> balls = around(figure, -1, 0.35f, 3000).stream()
                .map(at -> own.sphere(own.random.nextFloat(0.05f, 0.15f), at.x, at.y, at.z))
                .toList();
        Figure.paint(own, 0.004f, figure).setParts(null);
        own.step();
        float right = 0;
        float extra = 0;
        float missed = 0;
        for (Body ball : balls) {
            float gap = figure.distance(ball.position()) - ball.shape().boundingRadius();
            right += gap < -0.03f && ball.isTouching() ? 1 : 0;
            missed += gap < -0.03f && !ball.isTouching() ? 1 : 0;
            extra += gap > 0.03f && ball.isTouching() ? 1 : 0;
        }
        assertThat(right / (right + missed)).as("recall").isGreaterThan(0.97f);
        assertThat(right / (right + extra)).as("precision").isBetween(taper ? 0.97f : 0, taper ? 1 : 0.9f);
    }

    @Test
    void noisySkinDoesNotFlickerIntoBallsThatAreJustClearOfIt() {
        Figure figure = standing(2);
        for (int frame = 0; frame < 3; frame++) {
            show(0.012f, false, figure);
        }
        List<Body> balls = around(figure, 0.03f, 0.04f, 200).stream()
                .map(at -> stage.sphere(0.04f, at.x, at.y, at.z))
                .toList();
        show(0.012f, false, figure);
        stage.events.clear();
        for (int frame = 0; frame < 15; frame++) {
            show(0.012f, false, figure);
        }
        assertThat(stage.events).filteredOn(event -> event.type() == BEGIN).hasSizeLessThan(balls.size() / 20);
    }

    @Test
    void holesInTheChestDoNotThinIt() {
        Body deep = stage.sphere(0.01f, 0, 0, -2.17f);
        float[] depth = stage.paint(chest(2)).depth();
        for (int[] hole : new int[][] {{300, 215}, {332, 240}, {290, 250}, {315, 265}}) {
            IntStream.range(hole[1], hole[1] + 14)
                    .forEach(v -> Arrays.fill(depth, v * 640 + hole[0], v * 640 + hole[0] + 14, 0));
        }
        stage.step();
        assertThat(deep.isTouching()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({
        "0, 4, 0, true", "0, 4, 0, false", "3, 1, 0, true", "3, 1, 0, false",
        "0, 0, 3, true", "0, 0, 3, false", "-2, 3, 1, true", "-2, 3, 1, false"
    })
    void swatHitsItsBallOnceWithTheHandsVelocity(float x, float y, float z, boolean labelled) {
        Vector3f velocity = new Vector3f(x, y, z);
        Vector3f meeting = new Vector3f(0.5f, 0.25f, -1.68f);
        stage.world
                .add(Shape.sphere(0.04f))
                .moveTo(new Vector3f(velocity).normalize(0.08f).add(meeting));
        // The hand gathers speed over three frames.
        for (float frames : new float[] {-2.3f, -2.3f, -2.3f, -2.05f, -1.45f, -0.5f, 0.5f}) {
            show(
                    0.003f,
                    labelled,
                    new Figure(0, 0, -2).withHand(LEFT_HAND, new Vector3f(meeting).fma(frames / 30, velocity)));
        }
        assertThat(stage.touchBegins()).singleElement().satisfies(begin -> {
            assertThat(begin.avatarVelocity().distance(velocity)).isLessThan(0.2f * velocity.length());
            assertThat(begin.part()).isEqualTo(labelled ? LEFT_HAND : BodyPart.UNKNOWN);
        });
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void armThatComesOutOfHidingAndNewcomerBesideItSweepNothing(boolean labelled) {
        Figure before = new Figure(-0.3f, 0, -2).withHand(RIGHT_HAND, new Vector3f(-0.9f, 0.2f, -1.9f));
        Figure after = new Figure(-0.3f, 0, -2)
                .withHand(RIGHT_HAND, new Vector3f(-0.9f, 0.2f, -1.9f))
                .withHand(LEFT_HAND, new Vector3f(0.05f, 0.3f, -1.6f));
        Figure newcomer = new Figure(0.35f, 0, -2.1f).withHand(LEFT_HAND, new Vector3f(0.9f, 0.2f, -1.9f));
        around(after, 0.06f, 0.4f, 1500).stream()
                .filter(at -> newcomer.distance(at) > 0.1f && at.z > -2.1f)
                .forEach(at -> stage.sphere(0.04f, at.x, at.y, at.z));
        for (int frame = 0; frame < 3; frame++) {
            show(0.003f, labelled, before);
        }
        show(0.003f, labelled, after, newcomer);
        assertThat(stage.events).isEmpty();
        assertThat(stage.velocityNear(new Vector3f(0.05f, 0.3f, -1.5f)).length())
                .isZero();
        assertThat(stage.velocityNear(new Vector3f(0.35f, 0, -1.9f)).length()).isZero();
    }

    @Test
    void pointsAskedForFromInsideAreOnTheSkin() {
        Figure figure = standing(2);
        show(0, false, figure);
        Hit hit = new Hit();
        Hit again = new Hit();
        int buried = 0;
        for (Vector3f inside : around(figure, -0.2f, -0.055f, 300)) {
            stage.world.avatar().nearest(inside, hit);
            boolean free = IntStream.rangeClosed(1, 3)
                    .anyMatch(centimetres -> stage.world
                                    .avatar()
                                    .nearest(new Vector3f(hit.point()).fma(0.01f * centimetres, hit.normal()), again)
                            && again.distance() > 0);
            buried += free ? 0 : 1;
        }
        // Behind an arm or in an armpit, the way out of one limb may lead into the next.
        assertThat(buried).isLessThan(6);
    }
}
