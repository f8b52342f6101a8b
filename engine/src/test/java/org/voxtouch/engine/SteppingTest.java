package org.voxtouch.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.voxtouch.engine.ContactEvent.Type.BEGIN;
import static org.voxtouch.engine.ContactEvent.Type.END;
import static org.voxtouch.engine.Stage.ball;
import static org.voxtouch.engine.Stage.board;
import static org.voxtouch.engine.Stage.chest;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.joml.Quaternionf;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.shape.Shape;
import org.voxtouch.engine.space.CameraPose;

class SteppingTest {
    private final Stage stage = new Stage();
    private final World world = stage.world;

    @Test
    void cameraPosePlacesTheAvatarAndTheDefaultVolume() {
        world.setCameraPose(CameraPose.at(5, 1.2f, 0).withRotation(new Quaternionf().rotateY((float) Math.PI / 2)));
        stage.sphere(0.1f, 3.09f, 1.2f, 0);
        ContactEvent begin = stage.show(chest(2)).get(0);

        assertThat(begin.point().distance(3, 1.2f, 0)).isLessThan(0.015f);
        assertThat(Stage.degrees(begin.normal(), 1, 0, 0)).isLessThan(8);
    }

    @Test
    void mirroringExchangesLeftAndRightAndSweepsNothing() {
        stage.sphere(0.03f, 0, 0, -2);
        Body left = stage.sphere(0.03f, -0.2f, 0, -2);
        stage.show(board(0.2f, 0, 2, 0.1f, 0.1f));
        world.setCameraPose(CameraPose.ORIGIN.withMirrored(true));
        assertThat(stage.step()).extracting(ContactEvent::body).containsExactly(left);
        stage.show(board(0.24f, 0, 2, 0.1f, 0.1f));
        assertThat(world.contacts(new Contacts()).get(0).avatarVelocity().x()).isCloseTo(-1.2f, withinPercentage(20));
    }

    @ParameterizedTest
    @ValueSource(ints = {60, 144})
    void gameStepsBetweenDepthFrames(int rate) {
        Body thrown = stage.sphere(0.05f, 0, 0.3f, -1).setVelocity(0, 0, -5);
        Body resting = stage.sphere(0.03f, 0, -0.3f, -1.5f);
        List<ContactEvent> events = new ArrayList<>();
        for (int step = 0, frames = 0; step < rate / 2; step++) {
            DepthFrame frame = null;
            if (step * 30 >= frames * rate) {
                frame = stage.paint(chest(2), ball(0.14f * frames - 0.63f, -0.3f, -1.5f, 0.05f))
                        .setTime(1000 + frames++ / 30.0);
            }
            events.addAll(world.step(1.0 / rate, frame));
        }

        assertThat(events)
                .filteredOn(event -> event.body() == thrown)
                .extracting(ContactEvent::type)
                .containsExactly(BEGIN, END);
        assertThat(events)
                .filteredOn(event -> event.body() == thrown)
                .first()
                .satisfies(begin -> assertThat(begin.time()).isCloseTo(0.19, within(0.002)));
        assertThat(events)
                .filteredOn(event -> event.body() == resting)
                .hasSize(2)
                .first()
                .satisfies(begin -> assertThat(begin.avatarVelocity().x()).isCloseTo(4.2f, withinPercentage(20)));
    }

    @Test
    void replayThatLoopsTakesTheClockBackAndMovesNothing() {
        Body ball = stage.sphere(0.05f, 0, 0, -1).setVelocity(1, 0, 0);
        world.step(stage.paint(chest(2)).setTime(100));
        world.step(stage.frame.setTime(100.5));
        world.step(stage.frame.setTime(100));

        assertThat(world.time()).isEqualTo(100);
        assertThat(ball.position().x()).isEqualTo(0.5f);
    }

    @Test
    void keptEventsDoNotChange() {
        Body ball = stage.sphere(0.1f, 0, 0, -1.95f);
        List<ContactEvent> kept = stage.show(chest(2));
        Vector3f point = new Vector3f(kept.get(0).point());
        ball.moveTo(0.1f, 0.1f, -1.5f);
        stage.show(chest(2.1f));
        stage.show(chest(1.5f));

        assertThat(kept)
                .singleElement()
                .matches(event -> event.type() == BEGIN && event.point().equals(point));
    }

    @Test
    void steadyStepAllocatesNothing() {
        DepthFrame[] frames = new DepthFrame[8];
        stage.noise = 0.005f;
        Arrays.setAll(
                frames,
                i -> stage.paint(chest(2), ball(0.1f * Math.abs(i - 4) + 0.3f, 0.3f, -1.6f, 0.05f))
                        .copy());
        stage.sphere(0.1f, 0, 0, -1.95f);
        Body box = world.add(Shape.box(0.2f, 0.2f, 0.2f)).moveTo(0, -0.2f, -1.92f);
        stage.sphere(0.05f, 0.4f, 0.1f, -1.6f);
        Contacts contacts = new Contacts();
        Hit hit = new Hit();
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long least = Long.MAX_VALUE;
        // The JVM itself allocates now and then while it compiles, so the quietest round counts.
        for (int round = 0; round < 5; round++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            for (int i = 0; i < 16; i++) {
                box.moveTo(0.001f * i, -0.2f, -1.92f);
                world.step(frames[i % 8].setTime((16 * round + i) / 30.0));
                world.contacts(contacts);
                world.avatar().nearest(box.position(), hit);
            }
            least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
        }
        assertThat(contacts).hasSizeGreaterThan(2);
        assertThat(least).isZero();
    }
}
