package org.voxtouch.demo.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.voxtouch.demo.testing.Card;
import org.voxtouch.demo.testing.Cli;
import org.voxtouch.demo.testing.StandIn;

/** Runs the command through the real capture library, on a stand-in for Linux's cameras. */
@Timeout(120)
class CaptureLibraryTest {
    private static final String JPEG = "MJPG 320 240 30";

    private final List<Process> started = new ArrayList<>();

    @TempDir
    Path folder;

    @BeforeAll
    static void build() throws IOException, InterruptedException {
        StandIn.build();
    }

    @AfterEach
    void stop() {
        started.forEach(Process::destroyForcibly);
    }

    private Process live(StandIn cameras, Object... options) throws IOException {
        Object[] args = Stream.concat(
                        Stream.of("live", "--countdown", 0, "--calibration", Card.writeRig(folder, Card.RIG)),
                        Arrays.stream(options))
                .toArray();
        started.add(cameras.start(Card.command(folder, args)));
        return started.get(started.size() - 1);
    }

    @Test
    void twoNodesOfOneDeviceTouchTheBallWithTheirExposureHeldAndWrittenBack() throws Exception {
        StandIn cameras = new StandIn(folder, "RGB3 320 240 30", JPEG);
        cameras.set(1, "bus", "usb-0");

        Cli run = cameras.finish(live(cameras, "--frames", 60));

        assertThat(run.status()).as(run.err()).isZero();
        Card.assertTouched(folder, 1);
        assertThat(run.out()).startsWith("60 frames").hasLineCount(1);
        assertThat(run.err()).doesNotContain("left automatic", "same controls");
        for (int camera = 0; camera < 2; camera++) {
            assertThat(cameras.calls(camera))
                    .containsSubsequence(
                            "MJPG 30",
                            "focus held 1",
                            "exposure held 1",
                            "exposure 156",
                            "focus held 0",
                            "exposure held 0");
        }
        assertThat(cameras.finish(cameras.start("cameras")).out())
                .contains("id: Stand-in usb-0\n", "id: Stand-in usb-0#2\n");
    }

    @Test
    void sharedControlsAreNoticed() throws Exception {
        StandIn cameras = new StandIn(folder, JPEG);
        cameras.set(1, "borrows", "");
        Process process = live(cameras);

        cameras.awaitSaid("answer to the same controls");
        assertThat(process.isAlive()).isTrue();
    }

    @Test
    void lockThatDarkensIsUndoneAndAnUnpluggedCameraComesBack() throws Exception {
        StandIn cameras = new StandIn(folder, JPEG);
        cameras.set(0, "stays-dark", "");
        Process process = live(cameras);

        cameras.awaitSaid("Camera 0 (Stand-in) changes its brightness");
        assertThat(cameras.calls(0)).containsSubsequence("exposure held 1", "exposure held 0");

        cameras.set(1, "unplugged", "");
        cameras.awaitSaid("right camera 1 (Stand-in) has stopped");
        Files.delete(cameras.file(1, "unplugged"));
        cameras.awaitSaid("The cameras are back");
        assertThat(process.isAlive()).isTrue();
    }

    @Test
    void fastRawModeBeatsASlowCompressedOneAndTheExposureCanBeLeftAlone() throws Exception {
        StandIn cameras = new StandIn(folder, "MJPG 320 240 10", "NV12 320 240 60", "RGB3 320 240 30");

        Cli run = cameras.finish(live(cameras, "--frames", 45, "--exposure", "auto"));

        assertThat(run.status()).as(run.err()).isZero();
        Card.assertTouched(folder, 1);
        assertThat(cameras.calls(0)).startsWith("RGB3 30").noneMatch(call -> call.matches("(exposure|balance).*"));
    }

    @Test
    void encodingThatCannotBeDecodedIsNamed() throws Exception {
        StandIn cameras = new StandIn(folder, "NV12 320 240 30");

        Cli run = cameras.finish(live(cameras));

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("sends only NV12").doesNotContain("lens cover");
    }

    @Test
    void fullBusIsBlamedWhenTheSecondStreamIsRefused() throws Exception {
        StandIn cameras = new StandIn(folder, JPEG);
        cameras.set(1, "starved", "");

        Cli run = cameras.finish(live(cameras));

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("right camera 1", "bandwidth");
        assertThat(run.out()).isEmpty();
    }
}
