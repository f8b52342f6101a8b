package org.voxtouch.vision;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.depth.DepthSource;
import org.voxtouch.vision.room.PlayArea;
import org.voxtouch.vision.settings.VisionSettings;
import org.voxtouch.vision.testing.DepthRoom;
import org.voxtouch.vision.testing.DepthRoom.Thing;
import org.voxtouch.vision.testing.HeardNotices;

/** Whole sources, by geometry alone, in the venues that a demo meets. */
class VenueTest {
    private final HeardNotices notices = new HeardNotices();
    private final VisionSettings settings = VisionSettings.DEFAULT.withNotices(notices);

    private static DepthSource altered(DepthSource source, Consumer<DepthFrame> fault) {
        return new DepthSource() {
            @Override
            public DepthFrame read() {
                DepthFrame frame = source.read();
                if (frame != null) {
                    fault.accept(frame);
                }
                return frame;
            }

            @Override
            public void close() {}
        };
    }

    private static DepthFrame last(AvatarSource source) {
        DepthFrame last = null;
        for (DepthFrame frame : source) {
            last = frame;
        }
        return last;
    }

    @Test
    void pairWhoStandFromTheStartAndMoveOnlyThinArmsAreFoundWhole() {
        List<Thing> pair = List.of(Thing.person(-1, 2.6), Thing.person(0, 2.7));
        DepthRoom room = new DepthRoom(
                2,
                time -> pair.stream()
                        .flatMap(body -> {
                            double height = 1.2 + 0.3 * Math.sin(4 * time + body.x());
                            return Stream.of(
                                    body, new Thing(body.x() + 0.4, 0.45, height, height + 0.08, body.depth()));
                        })
                        .toList());

        try (AvatarSource source = AvatarSource.fromDepth(room.onFiles(), settings, null)) {
            for (DepthFrame frame : source) {
                assertThat(pair)
                        .allSatisfy(body -> assertThat(body.shareIn(frame)).isGreaterThan(0.9));
                assertThat(DepthRoom.DESK.shareIn(frame)).isZero();
            }
        }
    }

    @Test
    void jacketThatReturnsNoLightIsPartOfItsWearer() {
        Thing jacket = new Thing(0, 0.42, 0.9, 1.45, 2.2);
        DepthSource dark =
                altered(new DepthRoom(2, time -> time < 1 ? List.of() : List.of(Thing.person(0, 2.2))), frame -> {
                    for (int i = 0; i < frame.depth().length && frame.time() >= 1; i++) {
                        frame.depth()[i] = Float.isFinite(jacket.depthAt(i)) ? 0 : frame.depth()[i];
                    }
                });

        try (AvatarSource source = AvatarSource.fromDepth(dark, settings, null)) {
            assertThat(jacket.shareIn(last(source))).isGreaterThan(0.9);
        }
    }

    @Test
    void rampThatADepthCameraDrawsFromAHeadToTheWallIsNoAvatar() {
        Thing person = Thing.person(0, 2.2);
        DepthRoom room = new DepthRoom(2, time -> time < 1 ? List.of() : List.of(person));
        int width = DepthRoom.CAMERA.width();
        DepthSource smeared = altered(room, frame -> {
            for (int i = width; i < frame.depth().length / 2 && frame.time() >= 1; i++) {
                frame.depth()[i] = (float) IntStream.of(i - width, i, i + width)
                        .mapToDouble(pixel -> Math.min(4, person.depthAt(pixel)))
                        .average()
                        .orElseThrow();
            }
        });

        try (AvatarSource source = AvatarSource.fromDepth(smeared, settings, null)) {
            DepthFrame frame = last(source);

            assertThat(person.shareIn(frame)).isGreaterThan(0.9);
            assertThat(IntStream.range(0, frame.depth().length)
                            .filter(i -> frame.depth()[i] > 2.5f)
                            .count())
                    .isZero();
        }
    }

    @Test
    void playAreaKeepsOutOnlookersAndDrawsTheFocusIn() {
        Thing player = Thing.person(-1, 2);
        List<Thing> onlookers = List.of(Thing.person(-1.2, 3.2), Thing.person(-0.3, 3.2), Thing.person(0.4, 3.2));
        DepthRoom room = new DepthRoom(
                2,
                time -> time < 1
                        ? List.of()
                        : Stream.concat(Stream.of(player), onlookers.stream()).toList());

        try (AvatarSource source = AvatarSource.fromDepth(room.onFiles(), settings, null)) {
            source.setPlayArea(PlayArea.EVERYWHERE.withDistances(1.5f, 2.5f));
            DepthFrame frame = last(source);

            assertThat(player.shareIn(frame)).isGreaterThan(0.9);
            assertThat(onlookers)
                    .allSatisfy(onlooker -> assertThat(onlooker.shareIn(frame)).isZero());
            source.setPlayArea(PlayArea.EVERYWHERE.withDistances(5, 6));
            assertThat(source.layout().focus().z()).isCloseTo(-5.5f, within(0.05f));
        }
    }

    @Test
    void playAreaHoldsAlsoForDepthThatHasNoRoom() {
        Thing near = Thing.person(-0.5, 2);
        Thing far = Thing.person(0.5, 2.8);
        DepthSource people = altered(new DepthRoom(1, time -> List.of()), frame -> {
            for (int i = 0; i < frame.depth().length; i++) {
                float depth = Math.min(near.depthAt(i), far.depthAt(i));
                frame.depth()[i] = Float.isFinite(depth) ? depth : 0;
            }
        });

        try (AvatarSource source = AvatarSource.fromDepth(people, settings, null)) {
            source.setPlayArea(PlayArea.EVERYWHERE.withMaxPlayers(1));
            DepthFrame frame = last(source);

            assertThat(near.shareIn(frame)).isEqualTo(1);
            assertThat(far.shareIn(frame)).isZero();
        }
    }
}
