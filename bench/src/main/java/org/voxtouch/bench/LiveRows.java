package org.voxtouch.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.voxtouch.bench.input.Scratch;
import org.voxtouch.bench.input.StandInCameras;
import org.voxtouch.performer.script.PerformerSettings;
import org.voxtouch.performer.simulation.Performer;
import org.voxtouch.vision.calibration.Calibration;
import org.voxtouch.vision.footage.Footage;
import org.voxtouch.vision.pipeline.read.text.Documents;
import org.voxtouch.vision.pipeline.read.text.Node;

/** The command {@code live} from a cold start, in a small heap and with AVX2, on {@link StandInCameras}. */
final class LiveRows {
    private static final int SECONDS = 20;
    private static final int LONG_SECONDS = 60;
    private static final int RUNS = 3;
    private static final int USUAL_RATE = 30;

    /** The performers' entrance and most of a round. */
    private static final int PERFORMER_SECONDS = 6;

    private LiveRows() {}

    static void measure(Figures figures, List<Path> footage) throws IOException {
        for (Path folder : footage) {
            StandInCameras cameras = cameras(folder);
            for (int run = 0; run < RUNS; run++) {
                measure(figures, String.valueOf(folder.getFileName()), cameras, SECONDS * USUAL_RATE);
            }
        }
        PerformerSettings usual = PerformerSettings.of(0);
        measure(
                figures,
                "two players at 1280x720",
                cameras("two-players", usual.withSize(1280, 720).withPlayers(2)),
                LONG_SECONDS * USUAL_RATE);
        measure(figures, "one player at 60 fps", cameras("fast", usual.withFramesPerSecond(60)), LONG_SECONDS * 60);
    }

    static StandInCameras cameras(Path footage) throws IOException {
        Footage film = Footage.open(footage.resolve("left.avi"), footage.resolve("right.avi"));
        return StandInCameras.load(
                "cameras-" + footage.getFileName(),
                film,
                film.frameCount(),
                Calibration.read(footage.resolve("rig.yml")),
                USUAL_RATE);
    }

    /** Played to and fro, the performers come and go. */
    static StandInCameras cameras(String name, PerformerSettings settings) throws IOException {
        int rate = (int) settings.framesPerSecond();
        return StandInCameras.load(
                "cameras-" + name,
                new Performer(settings),
                (long) PERFORMER_SECONDS * rate,
                Calibration.of(Performer.rigOf(settings)),
                rate);
    }

    /** The start of the command line. */
    static List<Object> live(StandInCameras cameras) {
        List<Object> command = cameras.environment();
        command.addAll(List.of(
                Scratch.SMALL_HEAP, Scratch.LAUNCHER, "live", "--headless", "--calibration", cameras.calibration()));
        return command;
    }

    private static void measure(Figures figures, String name, StandInCameras cameras, int frames) {
        Path report = Scratch.file("report.json");
        List<Object> command = live(cameras);
        command.addAll(List.of("--frames", frames, "--report", report));
        Scratch.run(command.toArray());
        figures.note("`live`, " + name + ": " + describe(Documents.readJson(report)));
    }

    private static String describe(Node report) {
        double frames = report.get("frames").number();
        double dropped = report.get("droppedFrames").number();
        return String.format(
                Locale.ROOT,
                "plays after %.1f s, drops %.1f%%, has less detail in %.0f%%; from arrival to events %.0f ms, with a p99 of %.0f.",
                report.get("startSeconds").number(),
                100 * dropped / (dropped + frames),
                100 * report.get("reducedFrames").number() / frames,
                report.get("latencyMillis").get("p50").number(),
                report.get("latencyMillis").get("p99").number());
    }
}
