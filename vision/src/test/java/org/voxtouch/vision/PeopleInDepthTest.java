package org.voxtouch.vision;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.voxtouch.engine.Person;
import org.voxtouch.engine.World;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.depth.DepthSource;
import org.voxtouch.engine.space.Volume;
import org.voxtouch.vision.settings.Segmentation;
import org.voxtouch.vision.settings.VisionSettings;
import org.voxtouch.vision.testing.DepthRoom;
import org.voxtouch.vision.testing.DepthRoom.Thing;

/** Who is avatar and what is room, by geometry alone. */
class PeopleInDepthTest {
    private final List<String> notes = new CopyOnWriteArrayList<>();
    private final VisionSettings settings = VisionSettings.DEFAULT.withNotices(notes::add);

    private static void play(DepthSource room, VisionSettings settings, double from, Consumer<DepthFrame> check) {
        int checked = 0;
        try (AvatarSource source = AvatarSource.fromDepth(room, settings, null)) {
            for (DepthFrame frame : source) {
                if (frame.time() >= from) {
                    check.accept(frame);
                    checked++;
                }
            }
        }
        assertThat(checked).isPositive();
    }

    private static double between(double time, double start, double end, double from, double to) {
        return from + (to - from) * Math.max(0, Math.min(1, (time - start) / (end - start)));
    }

    private static long pixels(DepthFrame frame) {
        return IntStream.range(0, frame.depth().length)
                .filter(i -> frame.depth()[i] > 0)
                .count();
    }

    @Test
    void someoneWhoNeverLeavesIsFoundWithinTwoSecondsOfMoving() {
        DoubleFunction<Thing> person = time -> Thing.person(between(time, 5, 5.5, 0, 0.1), 2.2);
        play(new DepthRoom(12, time -> List.of(person.apply(time))), settings, 7, frame -> {
            assertThat(person.apply(frame.time()).shareIn(frame)).isGreaterThan(0.9);
            assertThat(DepthRoom.DESK.shareIn(frame)).isZero();
        });
    }

    @Test
    void filmThatIsNeverEmptyHasItsPersonFromTheFirstFrame() {
        DoubleFunction<Thing> person = time -> Thing.person(between(time, 3, 4, 0, -0.3), between(time, 3, 4, 2.2, 3));
        play(new DepthRoom(5, time -> List.of(person.apply(time))).onFiles(), settings, 0, frame -> {
            assertThat(person.apply(frame.time()).shareIn(frame))
                    .as("at %s", frame.time())
                    .isGreaterThan(0.9);
            assertThat(DepthRoom.DESK.shareIn(frame)).isZero();
        });
    }

    @Test
    void someoneWhoStandsStillForThreeMinutesStays() {
        Thing standing = Thing.person(0, 2.2);
        play(
                new DepthRoom(180, time -> List.of(Thing.person(between(time, 1, 3, -2, 0), 2.2))),
                settings,
                179,
                frame -> assertThat(standing.shareIn(frame)).isGreaterThan(0.9));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void chairThatWasMovedBecomesRoomAndLeavesNoGhost(boolean onFiles) {
        DepthRoom room = new DepthRoom(14, time -> {
            double pusher = time < 5 ? between(time, 2, 5, -2.5, -0.25) : between(time, 5, 7, -0.25, -1);
            return List.of(
                    Thing.chair(Math.max(-0.6, between(time, 2, 5, -2.05, 0.2)), 2.4), Thing.person(pusher, 2.4));
        });
        play(onFiles ? room.onFiles() : room, settings, 0, frame -> {
            if (frame.time() < 2) {
                assertThat(pixels(frame)).as("at %s", frame.time()).isZero();
            } else if (frame.time() > 10) {
                assertThat(Thing.chair(0.2, 2.4).shareIn(frame)).isZero();
                assertThat(Thing.chair(-0.5, 2.4).shareIn(frame)).isZero();
                assertThat(Thing.person(-1, 2.4).shareIn(frame)).isGreaterThan(0.9);
            }
        });
    }

    @Test
    void backgroundKeepsAChairAndRangeKeepsTheDeskToo() {
        DoubleFunction<List<Thing>> script = time -> time < 5 ? List.of() : List.of(Thing.chair(0, 2.4));
        play(new DepthRoom(15, script), settings.withSegmentation(Segmentation.BACKGROUND), 14, frame -> {
            assertThat(Thing.chair(0, 2.4).shareIn(frame)).isGreaterThan(0.85);
            assertThat(DepthRoom.DESK.shareIn(frame)).isZero();
        });
        assertThat(notes).anyMatch(note -> note.startsWith("Step out of view"));
        Volume volume = new Volume(new Vector3f(0, 0, -1.1f), 4.6f);
        play(
                new DepthRoom(6, script),
                settings.withSegmentation(Segmentation.RANGE).withVolume(volume),
                5,
                frame -> {
                    assertThat(Thing.chair(0, 2.4).shareIn(frame)).isGreaterThan(0.95);
                    assertThat(DepthRoom.DESK.shareIn(frame)).isGreaterThan(0.9);
                    assertThat(frame.depth()[10]).as("the wall").isZero();
                });
        play(
                new DepthRoom(15, script),
                settings,
                9,
                frame -> assertThat(pixels(frame)).isZero());
    }

    @Test
    void whatIsRevealedWhenAThingIsTakenAwayIsRoom() {
        List<Thing> things = List.of(new Thing(1.5, 0.9, 0.7, 1.6, 3.2), new Thing(-1, 1.5, 0, 2.5, 2));
        play(
                new DepthRoom(5, time -> time < 2 ? things : List.of()),
                settings,
                0,
                frame -> assertThat(pixels(frame)).isZero());
    }

    @Test
    void specksAreNeverAvatar() {
        play(
                new DepthRoom(6, time -> {
                    Random random = new Random((long) (1000 * time));
                    return IntStream.range(0, 4)
                            .mapToObj(i -> random.nextDouble(0.3, 1.7))
                            .map(height -> new Thing(
                                    random.nextDouble(-1, 1), 0.06, height, height + 0.06, random.nextDouble(1.5, 3)))
                            .toList();
                }),
                settings,
                0,
                frame -> assertThat(pixels(frame)).isZero());
    }

    @Test
    void loneHandThatMovesIsAvatar() {
        DoubleFunction<Thing> hand = time -> new Thing(between(time, 1, 3, -0.4, 0.4), 0.1, 1, 1.16, 1);
        play(
                new DepthRoom(3, time -> time < 1 ? List.of() : List.of(hand.apply(time))),
                settings,
                1.3,
                frame -> assertThat(hand.apply(frame.time()).shareIn(frame)).isGreaterThan(0.9));
    }

    @Test
    void defaultVolumeKeepsSomeoneFromTheLensToTheWall() {
        DepthRoom room = new DepthRoom(
                7, time -> time < 1 ? List.of() : List.of(Thing.person(-0.1, between(time, 1, 6, 0.6, 3.5))));
        try (AvatarSource source = AvatarSource.fromDepth(room, settings, null)) {
            World world = World.create().setVolume(source.layout().volume());
            for (DepthFrame frame : source) {
                world.step(frame);
                assertThat(world.avatar().people())
                        .as("at %s", frame.time())
                        .extracting(Person::id)
                        .isEqualTo(frame.time() < 1 ? List.of() : List.of(1));
            }
            assertThat(world.avatar().people().get(0).center().z()).isCloseTo(-3.46f, within(0.05f));
        }
        assertThat(notes).noneMatch(note -> note.contains("outside") || note.contains("Step out"));
    }

    @Test
    void someoneOutsideAChosenVolumeDrawsOneNoteAndIsStillFound() {
        DepthRoom room =
                new DepthRoom(5, time -> time < 1 ? List.of() : List.of(Thing.person(0, between(time, 2, 4, 2, 3.6))));
        play(room, settings.withVolume(Volume.DEFAULT), 0, frame -> {
            if (frame.time() < 3) {
                assertThat(notes).noneMatch(note -> note.contains("outside"));
            } else if (frame.time() > 4) {
                assertThat(Thing.person(0, 3.6).shareIn(frame)).isGreaterThan(0.8);
            }
        });
        assertThat(notes)
                .filteredOn(note -> note.contains("outside the volume"))
                .hasSize(1);
    }
}
