package org.voxtouch.bench;

import static java.util.Objects.requireNonNull;
import static org.voxtouch.bench.StereoRows.SGBM;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.voxtouch.bench.input.Scratch;
import org.voxtouch.bench.work.FilmRun;
import org.voxtouch.vision.footage.Footage;
import org.voxtouch.vision.image.StereoPair;
import org.voxtouch.vision.pipeline.read.imagefile.ImageEncoder;
import org.voxtouch.vision.pipeline.read.text.Documents;
import org.voxtouch.vision.pipeline.read.text.Node;
import org.voxtouch.vision.settings.Quality;

/** Real footage, from images to the events of ten bodies, beside OpenCV's disparity alone. */
final class FootageRows {
    private static final int DISPARITIES = 160;

    /** Of the film: as many as Java needs to finish compiling, and as many as give a p99. */
    private static final int WARM_PASSES = 5;

    private static final int PASSES = 3;
    private static final int USUAL_RUNS = 5;

    /** The command's own report starts cold. */
    private static final int COMMAND_FRAMES = 950;

    /** Someone counts as found if they fill this share of the picture. */
    private static final double LEAST_FILLED = 0.05;

    private static final String FRAME = "Real frame";

    /** A run's figures, and the peer's milliseconds: the mean of just before and just after, as a shared machine's pace drifts. */
    private record Run(Node facts, double peer) {
        double get(String name) {
            return facts.get(name).number();
        }
    }

    private final Figures figures;
    private final Path folder;
    private final List<Path> pair;

    private FootageRows(Figures figures, Path folder) throws IOException {
        this.figures = figures;
        this.folder = folder;
        pair = firstPair(folder);
    }

    static void measure(Figures figures, Path folder, @Nullable Path otherJava) throws IOException {
        FootageRows rows = new FootageRows(figures, folder);
        rows.measureUsual();
        rows.measureOthers(otherJava);
        Node cold = replay(folder).get("frameMillis");
        figures.compare(
                "`replay` from a cold start",
                cold.get("p50").number(),
                "its own p99",
                cold.get("p99").number());
    }

    private void measureUsual() throws IOException {
        List<Run> runs = new ArrayList<>();
        for (int i = 0; i < USUAL_RUNS; i++) {
            runs.add(play(Scratch.java(Scratch.AVX2), Quality.FULL, true, true));
        }
        runs.sort(Comparator.comparingDouble(run -> run.peer / run.get("p50")));
        Run usual = runs.get(USUAL_RUNS / 2);
        double median = usual.get("p50");
        figures.headline(FRAME, median, SGBM, usual.peer);
        compare(", the worst of " + USUAL_RUNS + " runs", runs.get(0));
        compare(", the best", runs.get(USUAL_RUNS - 1));
        figures.compare(FRAME, median, "its own p99", usual.get("p99"));
        figures.compare(
                "Contact step, someone filling " + Math.round(100 * usual.get("fullestFilled")) + "% of the picture",
                usual.get("fullestContacts"),
                "the whole of those frames",
                usual.get("fullestFrame"));

        Run decoding = play(Scratch.java(Scratch.AVX2), Quality.FULL, true, false);
        compare(", while the next is decoded", decoding);
        figures.compare(FRAME, median, "the mean by the clock, with decoding", decoding.get("clock"));
        figures.compare(FRAME, median, "processor time, with decoding", decoding.get("processor"));

        Run small = play(Scratch.java(Scratch.AVX2), Quality.FAST, true, true);
        compare(", `--quality fast`", small);
        figures.note("A frame allocates " + Math.round(usual.get("bytes")) + " bytes on all threads, and "
                + Math.round(small.get("bytes")) + " with `--quality fast`.");
    }

    private void measureOthers(@Nullable Path otherJava) throws IOException {
        compare(", `--no-pose`", play(Scratch.java(Scratch.AVX2), Quality.FULL, false, true));
        compare(", the widest vectors", play(Scratch.java(), Quality.FULL, true, true));
        compare(
                ", 128-bit vectors",
                play(Scratch.java(Scratch.AVX2, "-XX:MaxVectorSize=16"), Quality.FULL, true, true));
        if (otherJava != null) {
            compare(", the other JDK", play(Scratch.java(otherJava), Quality.FULL, true, true));
        }
    }

    private void compare(String variant, Run run) {
        figures.compare(FRAME + variant, run.get("p50"), SGBM, run.peer);
    }

    private Run play(List<String> java, Quality quality, boolean hasModel, boolean isDecoded) throws IOException {
        List<Object> command = new ArrayList<>(java);
        command.addAll(List.of(FilmRun.class.getName(), folder, quality, hasModel, WARM_PASSES, PASSES, isDecoded));
        double before = StereoRows.openCv("sgbm", pair, 2, DISPARITIES);
        Node facts = Documents.readJson(Files.writeString(Scratch.file("film.json"), Scratch.run(command.toArray())));
        figures.require(facts.get("leastFilled").number() >= LEAST_FILLED, "The person was lost in a frame");
        return new Run(facts, (before + StereoRows.openCv("sgbm", pair, 2, DISPARITIES)) / 2);
    }

    private static List<Path> firstPair(Path folder) throws IOException {
        try (Footage footage = Footage.open(folder.resolve("left.avi"), folder.resolve("right.avi"))) {
            StereoPair pair = requireNonNull(footage.read());
            return List.of(
                    Files.write(Scratch.file("real-left.png"), ImageEncoder.png(pair.left())),
                    Files.write(Scratch.file("real-right.png"), ImageEncoder.png(pair.right())));
        }
    }

    /** A scene file with the same ten bodies. */
    static Path scene() throws IOException {
        return Files.writeString(
                Scratch.file("row.json"),
                IntStream.range(0, FilmRun.BODIES)
                        .mapToObj(i -> "{sphere: " + FilmRun.RADIUS + ", position: [0, 0, " + FilmRun.placeOf(i) + "]}")
                        .collect(Collectors.joining(", ", "{objects: [", "]}")));
    }

    /** Returns the run's report. */
    private static Node replay(Path folder) throws IOException {
        Path report = Scratch.file("report.json");
        List<Object> command = new ArrayList<>(List.of(Scratch.LAUNCHER, "replay", "--headless", "--loop"));
        command.addAll(List.of("--left", folder.resolve("left.avi"), "--right", folder.resolve("right.avi")));
        command.addAll(List.of("--calibration", folder.resolve("rig.yml"), "--frames", COMMAND_FRAMES, "--threads", 2));
        command.addAll(List.of("--scene", scene(), "--report", report));
        Scratch.run(command.toArray());
        return Documents.readJson(report);
    }
}
