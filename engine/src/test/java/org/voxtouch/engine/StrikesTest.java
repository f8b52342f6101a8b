package org.voxtouch.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.voxtouch.engine.ContactEvent.Type.BEGIN;
import static org.voxtouch.engine.ContactEvent.Type.END;
import static org.voxtouch.engine.Puppet.show;
import static org.voxtouch.engine.skeleton.BodyJoint.RIGHT_HAND;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.voxtouch.engine.shape.Shape;

class StrikesTest {
    private final Stage stage = new Stage(WorldSettings.DEFAULT, Stage.QVGA);
    private final World world = stage.world;

    private List<StrikeEvent> swing(double angle, float rate) {
        show(stage, new Puppet(7, 0.5f, -2).swinging(angle, rate));
        return world.strikeEvents();
    }

    /** It reaches from the palm to 1.43 m from the shoulder. */
    private Body sword() {
        return world.add(Shape.capsule(0.02f, 0.8f)).attachTo(1, RIGHT_HAND, 0.4f);
    }

    static Stream<Shape> targets() {
        return Stream.of(Shape.sphere(0.03f), Shape.box(0.02f, 0.06f, 0.2f), Shape.capsule(0.01f, 0.04f));
    }

    @ParameterizedTest
    @MethodSource("targets")
    void swordCutsThroughASmallTargetWithinOneFrame(Shape shape) {
        swing(-0.2, 0);
        Body sword = sword();
        Body target = world.add(shape).moveTo(-0.7f, 0.05f, -2);
        List<StrikeEvent> events = swing(0.2, 12);

        assertThat(events).extracting(StrikeEvent::type).containsExactly(BEGIN, END);
        assertThat(events).allMatch(event -> event.body() == sword && event.other() == target && event.person() == 1);
        StrikeEvent begin = events.get(0);
        assertThat(begin.time()).isCloseTo(1 / 60.0, within(0.001));
        assertThat(begin.point().distance(-0.7f, 0.02f, -2)).isLessThan(0.015f);
        assertThat(Stage.degrees(begin.normal(), 0, 1, 0)).isLessThan(5);
        assertThat(begin.velocity().distance(0, 12 * 1.2f, 0)).isLessThan(0.05f * 12 * 1.2f);
    }

    @Test
    void fastBallMeetsAStillSwordButNoBodyThatNobodyHolds() {
        swing(0, 0);
        Body sword = sword();
        stage.sphere(0.1f, -0.7f, 0, -1.5f);
        stage.sphere(0.03f, -0.7f, 0, -1).setVelocity(0, 0, -60);

        assertThat(swing(0, 0)).hasSize(2).allSatisfy(event -> {
            assertThat(event.body()).isSameAs(sword);
            assertThat(Stage.degrees(event.normal(), 0, 0, 1)).isLessThan(5);
            assertThat(event.velocity().length()).isZero();
        });
    }

    @Test
    void swordThatTremblesOnAShieldStrikesOnce() {
        swing(0, 0);
        sword();
        world.add(Shape.box(0.3f, 0.1f, 0.3f)).moveTo(-0.7f, -0.07f, -2);
        assertThat(swing(-0.005, 0)).extracting(StrikeEvent::type).containsExactly(BEGIN);
        for (int frame = 0; frame < 6; frame++) {
            assertThat(swing(frame % 2 == 0 ? 0.01 : -0.005, 0)).isEmpty();
        }
        assertThat(swing(0.05, 0)).extracting(StrikeEvent::type).containsExactly(END);
    }

    static Stream<BiConsumer<Body, Body>> partings() {
        return Stream.of(
                (sword, ball) -> sword.release(),
                (sword, ball) -> sword.setEnabled(false),
                (sword, ball) -> ball.setEnabled(false),
                (sword, ball) -> sword.world.remove(sword),
                (sword, ball) -> ball.world.remove(ball));
    }

    @ParameterizedTest
    @MethodSource("partings")
    void strikeEndsOnceWhenABodyIsLetGoTurnedOffOrRemoved(BiConsumer<Body, Body> parting) {
        swing(0, 0);
        Body sword = sword();
        Body ball = stage.sphere(0.05f, -0.7f, 0.04f, -2);
        assertThat(swing(0, 0)).extracting(StrikeEvent::type).containsExactly(BEGIN);
        parting.accept(sword, ball);
        assertThat(swing(0, 0)).extracting(StrikeEvent::type).containsExactly(END);
        assertThat(swing(0, 0)).isEmpty();
    }

    @Test
    void crossedSwordsEachReportTheOther() {
        Puppet[] fencers = {new Puppet(7, 0.5f, -2), new Puppet(8, -0.6f, -3).pointing(0, 0, 1)};
        show(stage, fencers);
        Body first = sword();
        Body second = world.add(Shape.capsule(0.02f, 0.8f)).attachTo(2, RIGHT_HAND, 0.4f);
        show(stage, fencers);
        assertThat(world.strikeEvents()).extracting(StrikeEvent::body).containsExactly(first, second);
        assertThat(world.strikeEvents()).extracting(StrikeEvent::person).containsExactly(1, 2);
    }
}
