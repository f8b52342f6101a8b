package org.voxtouch.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.voxtouch.bench.input.Scratch;
import org.voxtouch.bench.input.StandInCameras;
import org.voxtouch.bench.work.GameRun;
import org.voxtouch.vision.pipeline.read.text.Documents;
import org.voxtouch.vision.pipeline.read.text.Node;

/** A user's game on real footage from a cold start, by how it is started. The ways take turns, as a shared machine's pace drifts. */
final class GameRows {
    private static final int RUNS = 3;

    private GameRows() {}

    static void measure(Figures figures, Path footage) throws IOException {
        StandInCameras cameras = LiveRows.cameras(footage);
        List<Node> launcher = new ArrayList<>();
        List<Node> restarted = new ArrayList<>();
        for (int run = 0; run < RUNS; run++) {
            launcher.add(play(List.of(), Scratch.java(Scratch.AVX2), false, footage));
            restarted.add(play(List.of(), Scratch.plainJava(Scratch.AVX2), true, footage));
        }
        double usual = middle(launcher, "p50");
        figures.compare(
                "A game's first frames, with the launcher's options", usual, "its own p99", middle(launcher, "p99"));
        figures.compare(
                "The same with no options and `FullSpeed.restart`", middle(restarted, "p50"), "the launcher's", usual);
        Node plain = play(List.of(), Scratch.plainJava(Scratch.AVX2), false, footage);
        figures.compare("The same without that line", plain.get("p50").number(), "the launcher's", usual);
        Node live = play(cameras.environment(), Scratch.plainJava(Scratch.AVX2), false, cameras.folder());
        figures.note(String.format(
                Locale.ROOT,
                "Without that line and on cameras, a game gets %.1f frames a second, %.0f%% of them with less detail; one takes %.1f ms.",
                live.get("rate").number(),
                live.get("reduced").number(),
                live.get("p50").number()));
    }

    private static double middle(List<Node> runs, String key) {
        return runs.stream().mapToDouble(run -> run.get(key).number()).sorted().toArray()[runs.size() / 2];
    }

    private static Node play(List<Object> environment, List<String> java, boolean restarts, Path folder)
            throws IOException {
        List<Object> command = new ArrayList<>(environment);
        command.addAll(java);
        command.addAll(List.of(GameRun.class.getName(), restarts, folder));
        return Documents.readJson(Files.writeString(Scratch.file("game.json"), Scratch.run(command.toArray())));
    }
}
