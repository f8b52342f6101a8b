package org.voxtouch.demo.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.voxtouch.demo.testing.Cli;

/** The command {@code calibrate} without a board, on real films, beside their board calibrations. */
class RealCalibrationTest {
    @TempDir
    Path folder;

    private double[] neckDistances(Path film, Path rig, int first) throws IOException {
        Path file = folder.resolve("skeletons.jsonl");
        Cli.succeed(
                "replay",
                "--left",
                film.resolve("left.avi"),
                "--right",
                film.resolve("right.avi"),
                "--calibration",
                rig,
                "--headless",
                "--scene",
                "wall",
                "--start",
                first,
                "--frames",
                30,
                "--skeletons",
                file);
        return Cli.events(file).stream()
                .mapToDouble(line -> -line.get("joints")
                        .get("neck")
                        .get("position")
                        .children()
                        .get(2)
                        .number())
                .sorted()
                .toArray();
    }

    /** The field of view is 5% more than the board's. At that frame the board puts the man's chest at that distance. */
    @ParameterizedTest
    @CsvSource({"hall-arms, 439mm, 51.6, 40, 2.01m, 10", "two-webcams, 87.2mm, 38.1, 130, 1.91m, 105"})
    void distancesAreWithinSixPerCentOfTheBoards(
            String name, String baseline, double degrees, int frame, String distance, int first) throws IOException {
        Path film = RealFiles.path("people/" + name);
        Path rig = folder.resolve("rig.yml");

        Cli result = Cli.succeed(
                "calibrate",
                "--left",
                film.resolve("left.avi"),
                "--right",
                film.resolve("right.avi"),
                "--baseline",
                baseline,
                "--fov",
                degrees,
                "--at",
                frame,
                "--distance",
                distance,
                "-o",
                rig);

        assertThat(result.out()).containsPattern("good to about \\d+ cm");
        double[] board = neckDistances(film, film.resolve("rig.yml"), first);
        double[] ours = neckDistances(film, rig, first);
        for (double share : new double[] {0.15, 0.5, 0.85}) {
            assertThat(ours[(int) (share * ours.length)] / board[(int) (share * board.length)])
                    .isCloseTo(1, within(0.06));
        }
    }
}
