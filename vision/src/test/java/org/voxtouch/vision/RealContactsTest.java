package org.voxtouch.vision;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Predicate;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.voxtouch.engine.ContactEvent;
import org.voxtouch.engine.Hit;
import org.voxtouch.engine.Person;
import org.voxtouch.engine.World;
import org.voxtouch.engine.shape.Shape;
import org.voxtouch.vision.input.Notices;
import org.voxtouch.vision.recording.Recording;
import org.voxtouch.vision.recording.RecordingOptions;
import org.voxtouch.vision.settings.VisionSettings;
import org.voxtouch.vision.testing.RealData;

/** The engine on real sensors' noise. It has no files of its own, so its tests on recordings are here. */
class RealContactsTest {
    private final Random random = new Random(1);
    private final Hit hit = new Hit();

    private static Recording open(String name) {
        return Recording.open(RealData.path("depth/" + name), RecordingOptions.DEFAULT.withNotices(Notices.IGNORED));
    }

    /** Adds the speeds of the skin at a random few of the cells that pass a test. */
    private void sampleSpeeds(World world, Predicate<Vector3f> still, List<Float> dest) {
        world.avatar().forEachCell(world.avatar().octreeDepth(), (x, y, z, size) -> {
            Vector3f cell = new Vector3f(x, y, z);
            if (random.nextInt(8) == 0 && still.test(cell) && world.avatar().nearest(cell, hit)) {
                dest.add(hit.avatarVelocity().length());
            }
        });
    }

    private static void assertStill(List<Float> speeds) {
        speeds.sort(null);
        float median = speeds.get(speeds.size() / 2);
        float worst = speeds.get(speeds.size() * 99 / 100);
        System.out.printf(Locale.ROOT, ">> Still skin: median %.2f m/s, 99th percentile %.2f%n", median, worst);
        assertThat(speeds).hasSizeGreaterThan(2000);
        assertThat(median).isLessThan(0.1f);
        assertThat(worst).isLessThan(0.5f);
    }

    @Test
    void emptyRoomOfAKinectStandsStillAndSweepsNoBall() {
        World world = World.create();
        List<Float> speeds = new ArrayList<>();
        try (Recording room = open("ist-lab-walkers")) {
            room.seek(7);
            world.step(room.read());
            while (world.bodies().size() < 500) {
                Vector3f at = new Vector3f(
                        random.nextFloat(-1.1f, 1.1f), random.nextFloat(-1.1f, 1.1f), random.nextFloat(-3.1f, -0.9f));
                if (world.avatar().nearest(at, hit) && hit.distance() > 0.1f && hit.distance() < 0.3f) {
                    world.add(Shape.sphere(0.05f)).moveTo(at);
                }
            }
            for (int i = 0; i < 17; i++) {
                // Depth that flickers on may touch a ball, but nothing passes through one.
                for (ContactEvent event : world.step(room.read())) {
                    assertThat(event.type() == ContactEvent.Type.END
                                    || event.body().isTouching())
                            .as("%s", event)
                            .isTrue();
                }
                sampleSpeeds(world, cell -> true, speeds);
            }
        }
        assertStill(speeds);
    }

    /** Three people walk in one after another, turn, and pass behind each other, by a stride in each frame. */
    @ParameterizedTest
    @ValueSource(doubles = {4, 30})
    void walkersKeepTheirIdsAtTheirOwnPaceAndPlayedFast(double framesPerSecond) {
        try (AvatarSource source =
                AvatarSource.fromDepth(open("ist-lab-walkers"), VisionSettings.DEFAULT.withNotices(Notices.IGNORED))) {
            World world = World.create().setVolume(source.layout().volume());
            List<Integer> arrivals = new ArrayList<>();
            for (int number = 0; number <= 50; number++) {
                world.step(source.read().setTime(number / framesPerSecond));
                List<Person> people = world.avatar().people();
                if (number >= 27) {
                    people.stream()
                            .map(Person::id)
                            .filter(id -> !arrivals.contains(id))
                            .forEach(arrivals::add);
                }
                if (number == 41 || number == 49) {
                    assertThat(people.stream()
                                    .sorted(Comparator.comparingDouble(
                                            person -> person.center().x()
                                                    / -person.center().z()))
                                    .map(Person::id))
                            .as("from left to right in frame %s", number)
                            .containsExactlyElementsOf(arrivals)
                            .hasSize(number == 41 ? 2 : 3);
                }
            }
        }
    }
}
