package org.voxtouch.demo.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.Raster;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.imageio.ImageIO;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.voxtouch.engine.Hit;
import org.voxtouch.engine.Person;
import org.voxtouch.engine.World;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.vision.AvatarSource;
import org.voxtouch.vision.calibration.Calibration;
import org.voxtouch.vision.calibration.CalibrationOptions;
import org.voxtouch.vision.footage.Footage;
import org.voxtouch.vision.image.StereoPair;
import org.voxtouch.vision.image.StereoSource;
import org.voxtouch.vision.input.Notices;
import org.voxtouch.vision.person.PersonModel;
import org.voxtouch.vision.pipeline.read.imagefile.ImageFolders;
import org.voxtouch.vision.recording.Recording;
import org.voxtouch.vision.recording.RecordingOptions;
import org.voxtouch.vision.settings.VisionSettings;

/** The avatar on real footage with default settings, against model-labelled masks: 255 for a person, 0 for the room. */
class RealPeopleTest {
    private static final VisionSettings QUIET = VisionSettings.DEFAULT.withNotices(Notices.IGNORED);

    private static final class Score {
        final List<Double> covered = new ArrayList<>();
        long avatar;
        long stray;
        int ghosts;

        /** The masks are of a rectified view with the same centre and nearly the same focal length as ours. */
        void add(DepthFrame frame, Raster mask) {
            long person = 0;
            long found = 0;
            long before = avatar;
            for (int i = 0; i < frame.depth().length; i++) {
                int label = mask.getSample(i % mask.getWidth(), i / mask.getWidth(), 0);
                boolean isAvatar = frame.depth()[i] > 0;
                person += label == 255 ? 1 : 0;
                found += label == 255 && isAvatar ? 1 : 0;
                avatar += isAvatar ? 1 : 0;
                stray += label == 0 && isAvatar ? 1 : 0;
            }
            if (person > 0) {
                covered.add((double) found / person);
            } else {
                ghosts += avatar > before ? 1 : 0;
            }
        }

        void check() {
            assertThat(covered.stream().mapToDouble(share -> share).average().orElseThrow())
                    .isGreaterThan(0.9);
            assertThat(covered).allMatch(share -> share > 0.5);
            assertThat((double) stray / avatar).isLessThan(0.03);
            assertThat(ghosts).isZero();
        }
    }

    private static Footage footage(Path set) {
        Path[] sides = ImageFolders.entries(set).stream()
                .filter(path -> path.getFileName().toString().matches("(left|right).*"))
                .sorted()
                .toArray(Path[]::new);
        return Footage.open(sides[0], sides[1], 30, Notices.IGNORED);
    }

    private static AvatarSource open(Path set, StereoSource images, boolean withModel) {
        Calibration rig = Calibration.read(
                List.of(set.resolve("rig.yml")), CalibrationOptions.DEFAULT.withNotices(Notices.IGNORED));
        return AvatarSource.fromStereo(images, rig, QUIET, withModel ? model() : null);
    }

    private static PersonModel model() {
        PersonModel model = PersonModel.installed(Notices.IGNORED);
        org.junit.jupiter.api.Assumptions.assumeTrue(model != null, "the build has no weights for the person model");
        return model;
    }

    /** Returns the sorted ids of the people in each frame. */
    private static List<List<Integer>> check(Path set, AvatarSource opened) throws IOException {
        Score score = new Score();
        List<List<Integer>> ids = new ArrayList<>();
        try (AvatarSource source = opened) {
            World world = World.create().setVolume(source.layout().volume());
            for (DepthFrame frame : source) {
                world.step(frame);
                ids.add(world.avatar().people().stream()
                        .map(Person::id)
                        .sorted()
                        .toList());
                Path mask = set.resolve(String.format(Locale.ROOT, "masks/%04d.png", frame.number()));
                if (Files.exists(mask)) {
                    score.add(frame, ImageIO.read(mask.toFile()).getRaster());
                }
            }
        }
        score.check();
        return ids;
    }

    @ParameterizedTest
    @CsvSource({"two-webcams, false", "two-webcams, true", "patio, false", "office, true"})
    void filmsGiveThePersonAndNothingElse(String name, boolean withModel) throws IOException {
        Path set = RealFiles.path("people/" + name);
        check(set, open(set, footage(set), withModel));
    }

    @Test
    void someoneWhoNeverLeavesALiveViewIsFoundFromItsFirstFrame() throws IOException {
        Path set = RealFiles.path("people/two-webcams");
        Footage film = footage(set);
        StereoSource live = new StereoSource() {
            @Override
            public StereoPair read() {
                return film.read();
            }

            @Override
            public void close() {
                film.close();
            }
        };
        assertThat(check(set, open(set, live, true))).noneMatch(List::isEmpty);
    }

    /** He is nearer than the rig's 1.43 m in the first frame and from frame 72 on, and about 2 m away in the middle. */
    @Test
    void manWhoLeansInTooNearIsToldSoAndHasNoDepth() {
        Path set = RealFiles.path("people/hall-arms");
        List<String> notes = new CopyOnWriteArrayList<>();
        Calibration rig = Calibration.read(
                List.of(set.resolve("rig.yml")), CalibrationOptions.DEFAULT.withNotices(Notices.IGNORED));
        try (AvatarSource source = AvatarSource.fromStereo(footage(set), rig, QUIET.withNotices(notes::add), model())) {
            for (DepthFrame frame : source) {
                if (frame.number() == 0 || frame.number() >= 72) {
                    assertThat(source.status()).as("frame %s", frame.number()).startsWith("Too near");
                    assertThat(frame.depth()).as("frame %s", frame.number()).containsOnly(0);
                } else if (frame.number() >= 24 && frame.number() <= 66) {
                    assertThat(source.status()).isEmpty();
                }
            }
        }
        assertThat(notes).filteredOn(note -> note.contains("too near")).hasSize(1);
        assertThat(notes).noneMatch(note -> note.contains("Recalibrate") || note.contains("--mend"));
    }

    /** They move only their arms. */
    @Test
    void legsOfThePeopleAtTheSofaStandStill() {
        List<Float> speeds = new ArrayList<>();
        Hit hit = new Hit();
        Random random = new Random(1);
        try (AvatarSource source = sofa()) {
            World world = World.create().setVolume(source.layout().volume());
            for (DepthFrame frame : source) {
                world.step(frame);
                world.avatar().forEachCell(world.avatar().octreeDepth(), (x, y, z, size) -> {
                    if (random.nextInt(8) == 0 && y < -0.4f && world.avatar().nearest(new Vector3f(x, y, z), hit)) {
                        speeds.add(hit.avatarVelocity().length());
                    }
                });
            }
        }
        speeds.sort(null);
        System.out.println(">> Still legs: 99th percentile " + speeds.get(speeds.size() * 99 / 100) + " m/s");
        assertThat(speeds).hasSizeGreaterThan(2000);
        assertThat(speeds.get(speeds.size() / 2)).isLessThan(0.1f);
        assertThat(speeds.get(speeds.size() * 99 / 100)).isLessThan(0.5f);
    }

    private static AvatarSource sofa() {
        PersonModel model = model();
        Path folder = RealFiles.path("depth/realsense-two-people");
        return AvatarSource.fromDepth(
                Recording.open(folder, RecordingOptions.DEFAULT.withNotices(Notices.IGNORED)), QUIET, model);
    }

    @Test
    void twoPeopleAtASofaAreTwoInEveryFrameAndTheSofaIsNone() throws IOException {

        assertThat(check(RealFiles.path("people/sofa"), sofa())).hasSize(40).containsOnly(List.of(1, 2));
    }
}
