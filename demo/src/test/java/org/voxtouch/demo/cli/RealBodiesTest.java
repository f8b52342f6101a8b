package org.voxtouch.demo.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.voxtouch.engine.Person;
import org.voxtouch.engine.TouchEvent;
import org.voxtouch.engine.World;
import org.voxtouch.engine.depth.BodyPart;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.depth.Intrinsics;
import org.voxtouch.engine.shape.Shape;
import org.voxtouch.engine.skeleton.BodyJoint;
import org.voxtouch.vision.AvatarSource;
import org.voxtouch.vision.calibration.Calibration;
import org.voxtouch.vision.calibration.CalibrationOptions;
import org.voxtouch.vision.footage.Footage;
import org.voxtouch.vision.input.Notices;
import org.voxtouch.vision.person.PersonModel;
import org.voxtouch.vision.pipeline.read.imagefile.ImageFolders;
import org.voxtouch.vision.pipeline.read.text.Documents;
import org.voxtouch.vision.pipeline.read.text.Node;
import org.voxtouch.vision.recording.Recording;
import org.voxtouch.vision.recording.RecordingOptions;
import org.voxtouch.vision.settings.VisionSettings;

/** Skeletons of real people, at default settings. */
class RealBodiesTest {
    private static final VisionSettings QUIET = VisionSettings.DEFAULT.withNotices(Notices.IGNORED);
    private static final RecordingOptions FILES = RecordingOptions.DEFAULT.withNotices(Notices.IGNORED);
    private static final float NEAR_METRES = 0.1f;

    private final List<Boolean> hands = new ArrayList<>();

    @BeforeAll
    static void needsTheModel() {
        try (PersonModel model = PersonModel.installed(Notices.IGNORED)) {
            assumeTrue(model != null, "The build has no person model");
        }
    }

    private static Stream<Vector3fc> handsIn(World world) {
        return world.avatar().people().stream()
                .flatMap(person -> world.avatar().skeleton(person.id()).stream())
                .flatMap(skeleton -> Stream.of(BodyJoint.LEFT_HAND, BodyJoint.RIGHT_HAND)
                        .filter(skeleton::has)
                        .map(skeleton::position));
    }

    private static Vector3f vector(Node node) {
        double[] numbers = node.numbers(3);
        return new Vector3f().set(numbers[0], numbers[1], numbers[2]);
    }

    private static double share(List<Boolean> cases) {
        return Collections.frequency(cases, true) / (double) cases.size();
    }

    @Test
    void strokesInDepthWithoutColourHitByTheHandAndWithItsVelocity() {
        List<Boolean> named = new ArrayList<>();
        List<Boolean> velocities = new ArrayList<>();
        for (Path take : ImageFolders.entries(RealFiles.path("swats"))) {
            Node swat = Documents.readJson(take.resolve("swat.json"));
            Map.Entry<Long, TouchEvent> first = firstTouch(take, swat);
            assertThat(first.getKey())
                    .as("%s", take)
                    .isCloseTo((long) swat.get("frame").number(), within(2L));
            named.add(first.getValue().part().name().endsWith("HAND"));
            velocities.add(isHandsVelocity(first.getValue().avatarVelocity(), swat.get("velocity"), first.getKey()));
        }
        assertThat(named).hasSizeGreaterThan(20);
        assertThat(share(named)).as("named").isGreaterThanOrEqualTo(0.9);
        assertThat(share(velocities)).as("velocities").isGreaterThanOrEqualTo(0.9);
        assertThat(share(hands)).as("hands").isGreaterThanOrEqualTo(0.9);
    }

    /** Plays a take up to its ball's first touch, which it returns with its frame. */
    private Map.Entry<Long, TouchEvent> firstTouch(Path take, Node swat) {
        try (AvatarSource source =
                AvatarSource.fromRecording(Recording.open(take, FILES.withFramesPerSecond(30)), QUIET)) {
            World world = World.create().setVolume(source.layout().volume());
            world.add(Shape.sphere((float) swat.get("radius").number())).moveTo(vector(swat.get("ball")));
            for (DepthFrame frame : source) {
                world.step(frame);
                for (Node truth : swat.get("hand").children()) {
                    if (truth.name().equals(String.valueOf(frame.number()))) {
                        hands.add(handsIn(world).anyMatch(hand -> hand.distance(vector(truth)) < NEAR_METRES));
                    }
                }
                if (!world.touchEvents().isEmpty()) {
                    return Map.entry(frame.number(), world.touchEvents().get(0));
                }
            }
        }
        throw new AssertionError(take + " never touches its ball");
    }

    /** Within a quarter, at that frame or the one before. Fingertips may be up to a third faster than the palm. */
    private static boolean isHandsVelocity(Vector3fc found, Node truths, long frame) {
        return truths.children().stream()
                .filter(truth -> Set.of(frame, frame - 1).contains(Long.parseLong(truth.name())))
                .map(RealBodiesTest::vector)
                .anyMatch(truth -> IntStream.rangeClosed(0, 7)
                        .anyMatch(i -> found.div(1 + i / 21f, new Vector3f()).distance(truth) <= truth.length() / 4));
    }

    /** The hands are model-labelled, in a rectified view with the same centre and nearly the same focal length as ours. */
    @ParameterizedTest
    @ValueSource(strings = {"hall-pedal", "signs-wall"})
    void filmsHaveOnePersonWithTheirHandsInPlace(String name) {
        Path set = RealFiles.path("people/" + name);
        List<Node> labels = Documents.readJson(set.resolve("hands.json")).children();
        Calibration rig = Calibration.read(
                List.of(set.resolve("rig.yml")), CalibrationOptions.DEFAULT.withNotices(Notices.IGNORED));
        Footage film = Footage.open(set.resolve("left.avi"), set.resolve("right.avi"), 30, Notices.IGNORED);
        try (AvatarSource source = AvatarSource.fromStereo(film, rig, QUIET)) {
            World world = World.create().setVolume(source.layout().volume());
            for (DepthFrame frame : source) {
                world.step(frame);
                assertThat(world.avatar().people()).extracting(Person::id).containsExactly(1);
                labels.stream()
                        .filter(label -> label.get("frame").number() == frame.number())
                        .forEach(label ->
                                hands.add(handsIn(world).anyMatch(hand -> isAt(hand, label, frame.intrinsics()))));
            }
        }
        assertThat(hands).hasSameSizeAs(labels);
        assertThat(share(hands)).isGreaterThanOrEqualTo(0.9);
    }

    private static boolean isAt(Vector3fc hand, Node label, Intrinsics camera) {
        float depth = label.has("depth") ? (float) label.get("depth").number() : -hand.z();
        return camera.unproject(
                                (float) label.get("u").number(),
                                (float) label.get("v").number(),
                                depth,
                                new Vector3f())
                        .distance(hand)
                <= NEAR_METRES;
    }

    @Test
    void neitherManAtTheSofaHasAHandBehindHisBack() {
        try (AvatarSource source = AvatarSource.fromRecording(
                Recording.open(RealFiles.path("depth/realsense-two-people"), FILES), QUIET)) {
            World world = World.create().setVolume(source.layout().volume());
            for (DepthFrame frame : source) {
                world.step(frame);
                assertThat(world.avatar().people()).hasSize(2);
                for (Person person : world.avatar().people()) {
                    for (BodyPart hand : List.of(BodyPart.LEFT_HAND, BodyPart.RIGHT_HAND)) {
                        Vector3fc place =
                                world.avatar().locate(person.id(), hand).orElseThrow();
                        assertThat(person.center().z() - place.z()).isLessThan(0.35f);
                    }
                }
            }
        }
    }
}
