package org.voxtouch.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.voxtouch.engine.ContactEvent.Type.BEGIN;
import static org.voxtouch.engine.ContactEvent.Type.END;
import static org.voxtouch.engine.Stage.ball;
import static org.voxtouch.engine.Stage.board;
import static org.voxtouch.engine.Stage.chest;
import static org.voxtouch.engine.depth.BodyPart.HEAD;
import static org.voxtouch.engine.depth.BodyPart.LEFT_HAND;
import static org.voxtouch.engine.depth.BodyPart.RIGHT_HAND;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.joml.Quaternionf;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.shape.Shape;
import org.voxtouch.engine.space.CameraPose;

class TouchesTest {
    private final Stage stage = new Stage(WorldSettings.DEFAULT, Stage.QVGA);

    private Body drum() {
        return stage.world.add(Shape.box(1.4f, 0.1f, 0.2f)).moveTo(0, 0, -1.5f);
    }

    /** The drum's top is at 0.05, and a palm 4 cm above that touches it. */
    private void showHands(float leftX, float leftY, float rightX, float rightY) {
        Figure.paint(
                stage,
                0.002f,
                new Figure(0, 0.35f, -1.9f)
                        .withHand(LEFT_HAND, new Vector3f(leftX, leftY, -1.52f))
                        .withHand(RIGHT_HAND, new Vector3f(rightX, rightY, -1.52f)));
        stage.step();
    }

    private void drumWithTheRightHand(int strikes) {
        for (int i = 0; i <= 10 * strikes; i++) {
            showHands(0.3f, 0.08f, -0.3f, 0.21f + 0.14f * (float) Math.cos(i * Math.PI / 5));
        }
    }

    @Test
    void handThatRestsOnADrumDoesNotSilenceTheOther() {
        drum();
        drumWithTheRightHand(3);
        assertThat(stage.types()).containsExactly(BEGIN);
        assertThat(stage.touches)
                .extracting(TouchEvent::type, TouchEvent::touch, TouchEvent::part)
                .containsExactly(
                        tuple(BEGIN, 1, LEFT_HAND),
                        tuple(BEGIN, 2, RIGHT_HAND),
                        tuple(END, 2, RIGHT_HAND),
                        tuple(BEGIN, 3, RIGHT_HAND),
                        tuple(END, 3, RIGHT_HAND),
                        tuple(BEGIN, 4, RIGHT_HAND),
                        tuple(END, 4, RIGHT_HAND));
        assertThat(stage.touchBegins().subList(1, 4))
                .allSatisfy(begin -> assertThat(begin.avatarVelocity().y()).isLessThan(-0.5f));
    }

    @Test
    void touchKeepsItsIdWhileItSlidesAndTheContactLastsFromHandToHand() {
        Body drum = drum();
        for (float x = 0.1f; x < 0.4f; x += 0.06f) {
            showHands(x, 0.08f, -0.3f, 0.3f);
        }
        showHands(0.4f, 0.08f, -0.3f, 0.08f);
        showHands(0.4f, 0.3f, -0.3f, 0.08f);
        assertThat(stage.types()).containsExactly(BEGIN);
        stage.world.remove(drum);
        stage.step();
        assertThat(stage.types()).containsExactly(BEGIN, END);
        assertThat(stage.touches)
                .extracting(TouchEvent::type, TouchEvent::touch)
                .containsExactly(tuple(BEGIN, 1), tuple(BEGIN, 2), tuple(END, 1), tuple(END, 2));
    }

    @Test
    void handsThatLieSideBySideAreTwoTouches() {
        drum();
        showHands(0.05f, 0.08f, -0.05f, 0.08f);
        assertThat(stage.touches).extracting(TouchEvent::part).containsExactlyInAnyOrder(LEFT_HAND, RIGHT_HAND);
    }

    @Test
    void bodyFeelsOnlyThePartsThatItIsSetTo() {
        Body drum = drum().setFeltParts(Set.of(RIGHT_HAND));
        drumWithTheRightHand(2);
        assertThat(stage.types()).containsExactly(BEGIN, END, BEGIN, END);
        assertThat(stage.world.contacts(new Contacts())).isEmpty();
        drum.setFeltParts(Set.of(LEFT_HAND, HEAD));
        stage.step();
        assertThat(stage.world.contacts(new Contacts()))
                .extracting(Contact::part)
                .containsOnly(LEFT_HAND);
    }

    @Test
    void bodyFeelsOnlyThePeopleThatItIsSetTo() {
        stage.show(board(-0.5f, 0, 2, 0.4f, 1.4f), board(0.5f, 0, 2, 0.3f, 1.4f));
        int smaller = stage.world.avatar().people().get(1).id();
        Body beam = stage.world.add(Shape.box(2, 0.1f, 0.1f)).moveTo(0, 0, -2).setFeltPeople(Set.of(smaller, 99));
        assertThat(stage.step())
                .singleElement()
                .matches(begin -> begin.person() == smaller && begin.point().x() > 0);
        beam.setFeltPeople(null);
        assertThat(stage.step()).singleElement().matches(begin -> begin.person() != smaller);
        beam.setFeltPeople(Set.of());
        assertThat(stage.step()).extracting(ContactEvent::type).containsExactly(END, END);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void headAndHandsAreLocatedAndLeftStaysLeftInAMirror(boolean mirrored) {
        stage.world.setCameraPose(CameraPose.ORIGIN.withMirrored(mirrored));
        showHands(0.3f, 0.3f, -0.4f, 0.5f);
        AvatarQueries avatar = stage.world.avatar();
        float side = mirrored ? -1 : 1;
        assertThat(avatar.locate(1, LEFT_HAND).orElseThrow().distance(0.3f * side, 0.3f, -1.5f))
                .isLessThan(0.05f);
        assertThat(avatar.locate(1, RIGHT_HAND).orElseThrow().distance(-0.4f * side, 0.5f, -1.5f))
                .isLessThan(0.05f);
        assertThat(avatar.locate(1, HEAD).orElseThrow().distance(0, 0.7f, -1.85f))
                .isLessThan(0.05f);
        assertThat(avatar.locate(2, HEAD)).isEmpty();
        stage.frame.setParts(null);
        stage.step();
        assertThat(avatar.locate(1, HEAD)).isEmpty();
    }

    @Test
    void ballThatTouchesOneHandIsStillSweptAgainstTheOther() {
        Body ball = stage.sphere(0.05f, -0.11f, 0, -1.52f);
        stage.show(chest(2), board(-0.2f, 0, 1.5f, 0.1f, 0.1f), board(0.2f, 0, 1.5f, 0.1f, 0.1f));
        ball.moveTo(0.45f, 0, -1.52f);
        stage.step();
        assertThat(stage.types()).containsExactly(BEGIN, END, BEGIN, END);
        assertThat(stage.events.get(2).point().x()).isCloseTo(0.15f, within(0.02f));
    }

    @Test
    void ballThatPloughsThroughAChestIsOneTouch() {
        stage.sphere(0.04f, -0.6f, 0, -2.05f).setVelocity(6, 0, 0);
        for (int i = 0; i < 8; i++) {
            stage.show(chest(2));
        }
        assertThat(stage.touches).extracting(TouchEvent::type).containsExactly(BEGIN, END);
    }

    /** Whatever happens, events come in pairs and in order, and a contact is open just while a touch is. */
    @Property(seed = "14", tries = 8)
    void eventsPairUpAmongRestlessBodiesAndPeople(@ForAll long seed) {
        Stage own = new Stage(WorldSettings.DEFAULT, Stage.QVGA);
        Random random = new Random(seed);
        Shape[] shapes = {Shape.sphere(0.1f), Shape.box(0.9f, 0.1f, 0.2f), Shape.capsule(0.02f, 1.2f)};
        List<Body> bodies = IntStream.range(0, 12)
                .mapToObj(i -> own.world.add(shapes[i % 3]).moveTo(0, 0, -2))
                .toList();
        Set<List<Object>> contacts = new HashSet<>();
        Map<Integer, Body> touches = new HashMap<>();
        for (int step = 0; step < 40; step++) {
            for (Body body : bodies) {
                float jump = random.nextInt(4) == 0 ? 1 : 0.05f;
                Vector3f aim = new Vector3f(
                        random.nextFloat(-0.9f, 0.9f), random.nextFloat(-0.6f, 0.6f), random.nextFloat(-2.3f, -1.7f));
                body.moveTo(body.position().lerp(aim, jump, new Vector3f()))
                        .rotateTo(new Quaternionf(body.rotation()).rotateXYZ(jump, random.nextFloat(jump), 0))
                        .setEnabled(random.nextInt(15) > 0);
            }
            float apart = 0.33f + 0.2f * (float) Math.sin(step / 4.0);
            DepthFrame frame = own.paint(board(-apart, 0, 2, 0.4f, 1), board(apart, 0, 2, 0.35f, 1))
                    .setTime(step / 60.0);
            List<ContactEvent> events = own.world.step(1 / 60.0, step % 2 == 0 ? frame : null);
            assertThat(events).isSortedAccordingTo(Comparator.comparingDouble(ContactEvent::time));
            for (ContactEvent event : events) {
                List<Object> key = List.of(event.body(), event.person());
                assertThat(event.type() == BEGIN ? contacts.add(key) : contacts.remove(key))
                        .as("%s", event)
                        .isTrue();
                assertThat(event.normal().length()).isCloseTo(1, within(1e-3f));
            }
            for (TouchEvent touch : own.world.touchEvents()) {
                assertThat(
                                touch.type() == BEGIN
                                        ? touches.put(touch.touch(), touch.body())
                                        : touches.remove(touch.touch()))
                        .isSameAs(touch.type() == BEGIN ? null : touch.body());
            }
            assertThat(bodies).allMatch(body -> body.isTouching() == touches.containsValue(body));
        }
        assertThat(touches).isNotEmpty();
    }
}
