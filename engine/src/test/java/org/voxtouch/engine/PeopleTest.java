package org.voxtouch.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.voxtouch.engine.ContactEvent.Type.BEGIN;
import static org.voxtouch.engine.ContactEvent.Type.END;
import static org.voxtouch.engine.Stage.ball;
import static org.voxtouch.engine.Stage.board;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.voxtouch.engine.shape.Shape;
import org.voxtouch.engine.space.Volume;

class PeopleTest {
    private final Stage stage = new Stage(WorldSettings.DEFAULT, Stage.QVGA);

    private static Stage.Thing person(float x, float depth) {
        return board(x, 0, depth, 0.4f, 1.4f);
    }

    private int idNear(float x, float z) {
        return stage.world.avatar().people().stream()
                .min(Comparator.comparingDouble(person -> person.center().distance(x, 0, z)))
                .orElseThrow()
                .id();
    }

    @Test
    void threePeopleHaveTheirOwnBoundsAndCentres() {
        stage.show(person(-0.7f, 2), person(0, 2.2f), person(0.6f, 2.2f));
        List<Person> people = stage.world.avatar().people();

        assertThat(people).extracting(Person::id).containsExactlyInAnyOrder(1, 2, 3);
        Person left = people.stream()
                .filter(person -> person.center().x() < -0.5f)
                .findAny()
                .orElseThrow();
        assertThat(left.center().distance(-0.7f, 0, -2)).isLessThan(0.02f);
        assertThat(left.min().distance(-0.9f, -0.7f, -2)).isLessThan(0.03f);
        assertThat(left.max().distance(-0.5f, 0.7f, -2)).isLessThan(0.03f);
    }

    @Test
    void idsHoldWhileOnePassesBehindTheOther() {
        stage.show(person(-0.7f, 1.8f), person(0.7f, 2.6f));
        int front = idNear(-0.7f, -1.8f);
        int back = idNear(0.7f, -2.6f);
        for (float x = -0.7f; x < 0.7f; x += 0.04f) {
            stage.show(person(x, 1.8f), person(-x, 2.6f));
            assertThat(idNear(x, -1.8f)).isEqualTo(front);
        }
        assertThat(idNear(-0.7f, -2.6f)).isEqualTo(back).isNotEqualTo(front);
    }

    @Test
    void handCutOffByItsOwnShadowAndLegsCutOffByABeltAreOnePerson() {
        stage.show(board(0, 0.4f, 2, 0.4f, 0.6f), board(0, -0.4f, 2, 0.35f, 0.7f), ball(0.1f, 0.4f, -1.45f, 0.06f));
        assertThat(stage.world.avatar().people()).hasSize(1);
    }

    @Test
    void specksAreNoPeopleButALoneHandIs() {
        Stage.Thing speck = board(0.9f, 0.5f, 2, 0.04f, 0.04f);
        stage.sphere(0.05f, 0.9f, 0.5f, -2);
        assertThat(stage.show(person(-0.7f, 2), speck)).isEmpty();
        assertThat(stage.world.avatar().people()).hasSize(1);
        stage.show(speck);
        assertThat(stage.world.avatar().people()).isEmpty();
        stage.show(board(0, 0, 1, 0.08f, 0.12f));
        assertThat(stage.world.avatar().people()).hasSize(1);
    }

    @Test
    void idsHoldForPeopleWhoCrossByAStrideInEachFrame() {
        stage.world.setVolume(new Volume(new Vector3f(0, 0, -3), 5.12f));
        stage.show(person(-1.05f, 2.5f), person(1.05f, 2.9f));
        int front = idNear(-1.05f, -2.5f);
        int back = idNear(1.05f, -2.9f);
        for (float x = -0.7f; x < 1.1f; x += 0.35f) {
            stage.show(person(x, 2.5f), person(-x, 2.9f));
        }
        assertThat(List.of(idNear(1.05f, -2.5f), idNear(-1.05f, -2.9f)))
                .containsExactly(front, back)
                .doesNotHaveDuplicates();
    }

    @Test
    void wideBodyHasAContactWithEachPerson() {
        stage.world.add(Shape.box(2, 0.1f, 0.1f)).moveTo(0, 0, -2);
        stage.show(person(-0.5f, 2), person(0.5f, 2));
        int right = idNear(0.5f, -2);
        assertThat(stage.events).extracting(ContactEvent::person).containsExactlyInAnyOrder(1, 2);
        assertThat(stage.show(person(-0.5f, 2)))
                .singleElement()
                .matches(event -> event.type() == END && event.person() == right);
    }

    @Test
    void contactsLastThroughAHandshake() {
        stage.sphere(0.05f, -0.5f, 0.3f, -1.97f);
        stage.sphere(0.05f, 0.5f, 0.3f, -1.97f);
        stage.show(person(-0.5f, 2), person(0.5f, 2));
        stage.show(person(-0.5f, 2), person(0.5f, 2), board(0, 0, 2, 1, 0.08f));
        assertThat(stage.world.avatar().people()).hasSize(1);
        stage.show(person(-0.5f, 2), person(0.5f, 2));
        stage.show();

        assertThat(stage.types()).containsExactly(BEGIN, BEGIN, END, END);
        assertThat(stage.events.get(2).person()).isEqualTo(stage.events.get(0).person());
        assertThat(stage.events.get(3).person()).isEqualTo(stage.events.get(1).person());
    }

    @Test
    void bodyThatFeelsOnePersonStillDoesDuringAHandshake() {
        stage.show(person(-0.5f, 2), person(0.5f, 2));
        for (Person person : stage.world.avatar().people()) {
            stage.sphere(0.05f, person.center().x(), 0.3f, -1.97f).setFeltPeople(Set.of(person.id()));
        }
        for (int frame = 0; frame < 10; frame++) {
            stage.show(person(-0.5f, 2), person(0.5f, 2), board(0, 0, frame > 4 && frame < 8 ? 2 : 0, 1, 0.08f));
        }
        assertThat(stage.types()).containsExactly(BEGIN, BEGIN);
    }

    @Test
    void newFiltersChangeNoContactBeforeTheNextStep() {
        Body ball = stage.sphere(0.05f, 0, 0.3f, -1.97f);
        stage.show(person(0, 2));
        ball.setFeltPeople(Set.of()).setFeltParts(Set.of());
        assertThat(stage.world.contacts(new Contacts()).size()).isEqualTo(1);
        assertThat(stage.step()).extracting(ContactEvent::type).containsExactly(END);
    }

    @Test
    void crowdBeyondTheLimitStillCollides() {
        Stage.Thing[] crowd = new Stage.Thing[48];
        for (int i = 0; i < crowd.length; i++) {
            int column = i % 8;
            int row = i / 8;
            float x = 0.28f * column - 1;
            float y = 0.28f * row - 0.7f;
            crowd[i] = board(x, y, 2 + 0.15f * row, 0.08f, 0.08f);
            stage.sphere(0.02f, x, y, -2 - 0.15f * row);
        }
        assertThat(stage.show(crowd)).hasSize(48);
        assertThat(stage.world.avatar().people()).hasSize(32);
    }
}
