package org.voxtouch.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.voxtouch.engine.PersonEvent.Type.ENTER;
import static org.voxtouch.engine.PersonEvent.Type.LEAVE;
import static org.voxtouch.engine.Stage.board;
import static org.voxtouch.engine.skeleton.BodyJoint.RIGHT_HAND;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.voxtouch.engine.depth.BodyPart;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.space.Volume;

/** Who is who, and who counts as a person. */
class IdentityTest {
    private final Stage stage = new Stage(WorldSettings.DEFAULT, Stage.QVGA);
    private final World world = stage.world;
    private final List<PersonEvent> events = new ArrayList<>();
    private int rate = 30;
    private int frames;

    /** Shows a frame for so long, and at least once. Returns the ids of the people, from left to right. */
    private List<Integer> hold(double seconds, DepthFrame frame) {
        for (int i = 0; i < Math.max(1, seconds * rate); i++) {
            world.step(frame.setTime((double) frames++ / rate));
            events.addAll(world.personEvents());
        }
        return world.avatar().people().stream()
                .sorted((one, other) ->
                        Float.compare(one.center().x(), other.center().x()))
                .map(Person::id)
                .toList();
    }

    private List<Integer> hold(double seconds, Puppet... puppets) {
        return hold(seconds, Puppet.paint(stage, puppets));
    }

    @Test
    void playerHasOneIdBeforeASkeletonAfterItAndUnderANewKey() {
        assertThat(hold(0.2, new Puppet(40, 0, -2).withoutSkeleton())).containsExactly(1);
        assertThat(hold(0.2, new Puppet(40, 0, -2))).containsExactly(1);
        assertThat(hold(0.2, new Puppet(40, 0, -2).withoutSkeleton())).containsExactly(1);
        assertThat(hold(0.2, new Puppet(41, 0, -2))).containsExactly(1);
        assertThat(hold(0.2, new Puppet(42, 0, -2))).containsExactly(1);
        assertThat(events).containsExactly(new PersonEvent(ENTER, 1, 0));
    }

    @ParameterizedTest
    @CsvSource({"15, true", "60, true", "15, false", "60, false"})
    void playerWhoHidesForTwoAndAHalfSecondsComesBackAsHimself(int framesPerSecond, boolean skeletons) {
        rate = framesPerSecond;
        for (int key : new int[] {2, 0, 3}) {
            Puppet stayer = new Puppet(1, -0.4f, -2);
            DepthFrame frame = key == 0
                    ? Puppet.paint(stage, stayer)
                    : Puppet.paint(stage, stayer, new Puppet(key, 0.5f + 0.1f * key, -2.6f));
            assertThat(hold(key == 0 ? 2.5 : 0.1, skeletons ? frame : frame.setSkeletons(null)))
                    .hasSize(key == 0 ? 1 : 2);
        }
        assertThat(events).extracting(PersonEvent::type).containsExactly(ENTER, ENTER);
    }

    @Test
    void keysDecideWhenTwoPlayersChangePlacesOutOfSight() {
        hold(0.1, new Puppet(5, -0.4f, -2), new Puppet(6, 0.7f, -2));
        hold(1);
        assertThat(hold(0, new Puppet(6, -0.4f, -2), new Puppet(5, 0.7f, -2))).containsExactly(2, 1);
    }

    @Test
    void keyThatPassesToANewcomerLeavesItsFormerBearerHisId() {
        hold(0.1, new Puppet(5, -0.4f, -2));
        hold(0.1, new Puppet(5, -0.4f, -2).withoutSkeleton());
        assertThat(hold(0, new Puppet(5, -0.4f, -2).withoutSkeleton(), new Puppet(5, 0.7f, -2)))
                .containsExactly(1, 2);
    }

    @Test
    void playerWhoStaysAwayLeavesOnceAndComesBackAsSomeoneNew() {
        hold(0, new Puppet(1, 0, -2));
        hold(5);
        assertThat(hold(0, new Puppet(1, 0, -2))).containsExactly(2);
        assertThat(events).extracting(PersonEvent::type).containsExactly(ENTER, LEAVE, ENTER);
        assertThat(events.get(1).time()).isBetween(4.0, 4.2);
    }

    @Test
    void playersWhoShakeHandsStayTwoAndEachHandIsItsOwners() {
        Puppet[] pair = {new Puppet(1, -0.6f, -2).pointing(1, 0.3f, 0), new Puppet(2, 0.63f, -2).pointing(-1, 0.3f, 0)};
        Vector3f hand = pair[1].at(RIGHT_HAND);
        stage.sphere(0.08f, hand.x, hand.y, hand.z).setFeltPeople(Set.of(2));
        assertThat(Puppet.show(stage, pair)).extracting(ContactEvent::person).containsExactly(2);
        assertThat(world.avatar().people())
                .hasSize(2)
                .allMatch(person -> person.min().x() > -0.02f || person.max().x() < 0.04f);
    }

    @Test
    void legsThatStereoPutsAMetreBehindAreTheirOwners() {
        DepthFrame frame = Puppet.paint(stage, new Puppet(1, 0, -2));
        Puppet.paintBall(frame, new Vector3f(0.2f, -1.05f, -3.1f), 0.2f, BodyPart.LEFT_LEG, 1);
        assertThat(hold(1, frame)).containsExactly(1);
        assertThat(world.avatar().people().get(0).min().z()).isLessThan(-2.9f);
    }

    @ParameterizedTest
    @CsvSource({"-0.9, 0.2, 0.3, 1", "-0.9, 0.2, 0.7, 2", "-0.9, 0.06, 2, 1", "0.75, 0.2, 2, 1"})
    void skinWithoutASkeletonIsAFurtherPersonOnlyIfItLastsIsLargeAndStandsApart(
            float x, float radius, double seconds, int people) {
        stage.sphere(0.1f, x, 0, -2.05f + radius);
        DepthFrame frame = Puppet.paint(stage, new Puppet(1, 0.2f, -2).pointing(0, -1, 0));
        Puppet.paintBall(frame, new Vector3f(x, 0, -2), radius, BodyPart.UNKNOWN, 0);
        assertThat(hold(seconds, frame)).hasSize(people);
        assertThat(world.bodies().get(0).isTouching()).isTrue();
    }

    @Test
    void manWhoWalksInWithAnArmAndALegAheadOfHimIsOnePerson() {
        world.setVolume(new Volume(new Vector3f(0, 0, -2.56f), 5.12f));
        for (float x = -1.65f; x < -0.6f; x += 0.04f) {
            stage.paint(
                    board(x, 0, 2, 0.3f, 1.6f),
                    board(x + 0.35f, 0.4f, 2, 0.5f, 0.1f),
                    board(x + 0.3f, -0.7f, 2, 0.5f, 0.15f));
            assertThat(hold(0, stage.frame)).containsExactly(1);
        }
    }

    @Test
    void sourceThatStallsLosesItsPeopleAndContactsWithinASecond() {
        Body button = stage.sphere(0.1f, 0.18f, -0.2f, -1.85f);
        hold(0.2, new Puppet(1, 0, -2));
        assertThat(button.isTouching()).isTrue();
        for (int step = 0; step < 60; step++) {
            world.step(1 / 60.0, null);
            events.addAll(world.personEvents());
        }
        assertThat(button.isTouching()).isFalse();
        assertThat(world.avatar().people()).isEmpty();
        assertThat(world.avatar().skeleton(1)).isEmpty();
        assertThat(events).extracting(PersonEvent::type).containsExactly(ENTER, LEAVE);
        assertThat(hold(0, new Puppet(1, 0, -2))).containsExactly(2);
        assertThat(button.isTouching()).isTrue();
    }

    @Test
    void singleStillFrameStays() {
        hold(0, new Puppet(1, 0, -2));
        for (int step = 0; step < 300; step++) {
            world.step(1 / 60.0, null);
        }
        assertThat(world.avatar().people()).hasSize(1);
    }
}
