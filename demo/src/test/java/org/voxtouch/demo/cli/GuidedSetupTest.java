package org.voxtouch.demo.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.voxtouch.demo.setup.RigFile;
import org.voxtouch.demo.testing.Cli;
import org.voxtouch.demo.testing.StandIn;
import org.voxtouch.demo.testing.VirtualScreen;
import org.voxtouch.performer.script.PerformerSettings;
import org.voxtouch.performer.simulation.Performer;
import org.voxtouch.vision.calibration.Calibration;
import org.voxtouch.vision.camera.StereoRig;
import org.voxtouch.vision.pipeline.read.text.Node;
import org.voxtouch.vision.pipeline.read.text.TextFiles;

/** The command {@code live} with no calibration, on the stand-in for V4L2, by keys alone. */
@Timeout(300)
class GuidedSetupTest {
    private static final double MOST_SECONDS = 180;

    /** The performer's chest is 1.9 m from the cameras, which are 12 cm apart. */
    private static final String TYPE_DISTANCE = "key Tab 1 9 5 BackSpace 0 Return";

    @TempDir
    Path folder;

    private StandIn cameras;
    private Process program;

    @BeforeEach
    void plugIn() throws IOException, InterruptedException {
        StandIn.build();
        cameras = new StandIn(folder, "MJPG 640 480 30");
    }

    @AfterEach
    void stop() {
        Optional.ofNullable(program).ifPresent(Process::destroyForcibly);
    }

    private static void awaitWindow(VirtualScreen screen, String title) throws IOException, InterruptedException {
        screen.send("search --sync --onlyvisible --name " + title + " windowfocus %1 mousemove 240 150 sleep 1");
    }

    @Test
    void newcomerGetsToAFirstTouchWithinThreeMinutesAndTheRigIsRememberedAndMended() throws Exception {
        Performer performer = new Performer(PerformerSettings.flawless(0));
        cameras.film(performer, 50, 45);
        Path events = folder.resolve("events.jsonl");
        Path rig = folder.resolve("rig.yml");
        try (VirtualScreen screen = new VirtualScreen()) {
            program = cameras.startOn(screen.display, "live", "--events", events, "--picture-size", "320x180");
            awaitWindow(screen, "set-up$");
            // Two changes of the left camera come back to the first, and 400 cm is refused as a baseline.
            screen.send("key 1 sleep 2 key 1 sleep 3 key Return sleep 1 key 4 0 0 Return 1 2 Return "
                    + TYPE_DISTANCE.substring("key ".length()));
            cameras.awaitSaid("Wrote rig.yml");
            Cli.await(
                    "a touch",
                    () -> Files.exists(events)
                            && TextFiles.read(events, 1 << 26).contains("begin"));
            awaitWindow(screen, "^Voxtouch$");
            screen.send("key Escape");
            assertThat(cameras.finish(program).status()).isZero();

            Node touch = Cli.events(events).get(0);
            assertThat(touch.get("time").number()).isLessThan(MOST_SECONDS);
            assertThat(touch.get("point").children().get(2).number()).isCloseTo(-1.9, within(0.7));
            StereoRig first = Calibration.read(rig).rig();
            assertThat(first.baseline()).isCloseTo(0.12, within(1e-6));
            assertThat(RigFile.cameraIds(List.of(rig))).hasSize(2).doesNotHaveDuplicates();

            program = cameras.startOn(screen.display, "live", "--picture-size", "320x180");
            awaitWindow(screen, "^Voxtouch$");
            screen.send("sleep 3 key d");
            awaitWindow(screen, "set-up$");
            screen.send(TYPE_DISTANCE);
            cameras.awaitSaid("Wrote rig.yml");
            awaitWindow(screen, "^Voxtouch$");

            assertThat(Calibration.read(rig).rig().left()).isEqualTo(first.left());
            assertThat(Calibration.read(Files.copy(folder.resolve("rig.yml.old"), folder.resolve("old.yml")))
                            .rig())
                    .isEqualTo(first);
        }
    }

    @Test
    void withoutADisplayItSaysWhichFlagsToGive() throws Exception {
        Cli result = cameras.finish(cameras.start("live"));

        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err())
                .contains("--baseline", "--height", "--distance", "--calibration")
                .doesNotContain("Exception");
    }
}
