package org.voxtouch.vision;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.vision.image.RgbImage;
import org.voxtouch.vision.person.Joint;
import org.voxtouch.vision.person.PersonModel;
import org.voxtouch.vision.person.Sighting;
import org.voxtouch.vision.pipeline.RoomSurvey;
import org.voxtouch.vision.settings.VisionSettings;
import org.voxtouch.vision.testing.DepthRoom;
import org.voxtouch.vision.testing.DepthRoom.Thing;

/** How a person model's word is weighed, with a model that a test scripts. */
@Timeout(60)
class PersonModelUseTest {
    private static final Thing SEATED = new Thing(1.4, 0.45, 0.1, 1.05, 3.15);

    private final List<String> notes = new CopyOnWriteArrayList<>();
    private final VisionSettings settings = VisionSettings.DEFAULT.withNotices(notes::add);

    private static final class Scripted implements PersonModel {
        private final IntFunction<List<Thing>> script;
        private int looks;
        private volatile boolean closed;

        /** @param script what it sees, by the number of the look */
        Scripted(IntFunction<List<Thing>> script) {
            this.script = script;
        }

        @Override
        public List<Sighting> look(RgbImage picture) {
            return script.apply(looks++).stream().map(Scripted::sighting).toList();
        }

        private static Sighting sighting(Thing thing) {
            return new Sighting() {
                @Override
                public float likelihood(int x, int y) {
                    return Float.isFinite(thing.depthAt(y * DepthRoom.CAMERA.width() + x)) ? 1 : 0;
                }

                @Override
                public Map<Joint, Landmark> landmarks() {
                    return Map.of();
                }
            };
        }

        @Override
        public void forget() {}

        @Override
        public void close() {
            closed = true;
        }
    }

    @Test
    void stillPersonAgainstFurnitureIsFoundInTheFirstFrameOnlyWithAModel() {
        Scripted model = new Scripted(look -> List.of(SEATED));
        try (AvatarSource with =
                        AvatarSource.fromDepth(new DepthRoom(8, time -> List.of(SEATED)).onFiles(), settings, model);
                AvatarSource without =
                        AvatarSource.fromDepth(new DepthRoom(8, time -> List.of(SEATED)).onFiles(), settings, null)) {
            assertThat(without.read().depth()).containsOnly(0);
            for (DepthFrame frame : with) {
                assertThat(SEATED.shareIn(frame)).isGreaterThan(0.95);
                assertThat(new Thing(1.9, 0.3, 0, 0.75, 3.2).shareIn(frame))
                        .as("the desk beside them")
                        .isZero();
            }
        }
        assertThat(model.closed).isTrue();
        assertThat(notes).anyMatch(note -> note.contains("Saw nobody"));
    }

    @Test
    void furnitureThatIsTakenForAPersonNowAndThenStaysRoom() {
        Scripted model = new Scripted(look -> look % 12 == 9 ? List.of(DepthRoom.DESK) : List.of());
        try (AvatarSource source =
                AvatarSource.fromDepth(new DepthRoom(8, time -> List.of()).onFiles(), settings, model)) {
            for (DepthFrame frame : source) {
                assertThat(frame.depth()).containsOnly(0);
            }
        }
        assertThat(model.looks).isGreaterThan(60);
    }

    @Test
    void liveFramesGoOnWhileTheModelIsStuck() {
        CompletableFuture<List<Thing>> answer = new CompletableFuture<>();
        Scripted model = new Scripted(look -> look < RoomSurvey.LIVE_FRAMES ? List.of() : answer.join());
        DepthRoom room = new DepthRoom(3, time -> time < 1 ? List.of() : List.of(Thing.person(0, 2.2)));
        try (AvatarSource source = AvatarSource.fromDepth(room, settings, model)) {
            double share = 0;
            for (DepthFrame frame : source) {
                share = Thing.person(0, 2.2).shareIn(frame);
            }
            answer.complete(List.of());
            assertThat(share).isGreaterThan(0.9);
        }
    }

    @Test
    void modelThatFailsIsNamedOnceAndGeometryCarriesOn() {
        Scripted model = new Scripted(look -> {
            throw new IllegalStateException("out of order");
        });
        DepthRoom room = new DepthRoom(2, time -> time < 1 ? List.of() : List.of(Thing.person(0, 2.2)));
        try (AvatarSource source = AvatarSource.fromDepth(room.onFiles(), settings, model)) {
            for (DepthFrame frame : source) {
                assertThat(Thing.person(0, 2.2).shareIn(frame) > 0.9).isEqualTo(frame.time() >= 1);
            }
        }
        assertThat(notes).filteredOn(note -> note.contains("out of order")).hasSize(1);
    }
}
