package org.voxtouch.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.voxtouch.engine.ContactEvent.Type.BEGIN;
import static org.voxtouch.engine.ContactEvent.Type.END;
import static org.voxtouch.engine.Stage.board;
import static org.voxtouch.engine.Stage.chest;

import org.joml.Quaternionf;
import org.junit.jupiter.api.Test;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.shape.Shape;

class BodiesTest {
    private final Stage stage = new Stage();

    private record Ring(float radius, float tube) implements Shape {
        @Override
        public float distance(float x, float y, float z) {
            return (float) Math.hypot(Math.hypot(x, y) - radius, z) - tube;
        }

        @Override
        public float boundingRadius() {
            return radius + tube;
        }
    }

    @Test
    void boxAndCapsuleReachTheChestOnlyWhenTurned() {
        Body box = stage.world.add(Shape.box(0.6f, 0.05f, 0.05f)).moveTo(0, 0, -1.75f);
        Body capsule = stage.world.add(Shape.capsule(0.03f, 0.5f)).moveTo(0.1f, 0, -1.75f);
        assertThat(stage.show(chest(2))).isEmpty();
        box.rotateTo(new Quaternionf().rotateY(1.4f));
        capsule.rotateTo(new Quaternionf().rotateX(1.5f));
        assertThat(stage.step()).extracting(ContactEvent::body).containsExactlyInAnyOrder(box, capsule);
    }

    @Test
    void usersOwnRingPassesAroundAHandAndHitsAChest() {
        Body ring = stage.world.add(new Ring(0.15f, 0.02f)).moveTo(0, 0, -1);
        stage.show(board(0, 0, 2, 0.1f, 0.1f));
        ring.moveTo(0, 0, -3);
        assertThat(stage.step()).isEmpty();
        stage.show(chest(2));
        ring.moveTo(0, 0, -1);
        stage.step();
        assertThat(stage.types()).containsExactly(BEGIN, END);
    }

    @Test
    void removalEndsTheContactAndTheBodyRefusesChanges() {
        Body ball = stage.sphere(0.1f, 0, 0, -2).setUserData("ball");
        stage.show(chest(2));
        stage.world.remove(ball);

        assertThat(stage.world.bodies()).isEmpty();
        assertThat(stage.world.contacts(new Contacts())).isEmpty();
        assertThat(stage.step())
                .singleElement()
                .matches(end -> end.type() == END && "ball".equals(end.body().userData()));
        assertThat(stage.step()).isEmpty();
        assertThatThrownBy(() -> ball.moveTo(0, 0, 0))
                .isInstanceOf(IllegalStateException.class)
                .hasMessageContaining("ball was removed");
        assertThatThrownBy(() -> stage.world.remove(ball)).hasMessageContaining("was removed");
    }

    @Test
    void bodyThatIsOffTouchesNothingUntilItIsOnAgain() {
        Body ball = stage.sphere(0.1f, 0, 0, -2);
        stage.show(chest(2));
        ball.setEnabled(false);
        stage.step();
        stage.step();
        assertThat(stage.types()).containsExactly(BEGIN, END);
        ball.setEnabled(true);
        assertThat(stage.step()).hasSize(1);
    }

    @Test
    void nonsenseIsRefusedWhereItIsPassed() {
        Body ball = stage.sphere(0.1f, 0, 0, -2);
        assertThatThrownBy(() -> ball.moveTo(Float.NaN, 0, 0)).hasMessageContaining("finite position");
        assertThatThrownBy(() -> ball.rotateTo(new Quaternionf(0, 0, 0, 0))).hasMessageContaining("rotation");
        assertThatThrownBy(() -> Shape.sphere(-1)).hasMessageContaining("radius");
        assertThatThrownBy(() -> World.create().remove(ball)).hasMessageContaining("another world");
        assertThatThrownBy(() -> new DepthFrame(Stage.VGA, new float[9])).hasMessageContaining("307200");
        assertThatThrownBy(() -> stage.world.step(-1, null)).hasMessageContaining("seconds");
    }
}
