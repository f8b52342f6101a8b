package org.voxtouch.bench;

import static java.util.Objects.requireNonNull;
import static org.voxtouch.bench.StereoRows.SGBM;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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

    /** The command's own report starts cold. */
    private static final int COMMAND_FRAMES = 950;

    /** Someone counts as found if they fill this share of the picture. */
    private static final double LEAST_FILLED = 0.05;

    private static final String FRAME = "Real frame";

    private FootageRows() {}

    static void measure(Figures figures, Path folder, @Nullable Path otherJava) throws IOException {
        double sgbm = StereoRows.openCv("sgbm", firstPair(folder), 2, DISPARITIES);
        Node usual = play(figures, folder, Scratch.java(), Quality.FULL, true);
        double median = usual.get("p50").number();
        figures.headline(FRAME, median, SGBM, sgbm);
        figures.compare(FRAME, median, "its own p99", usual.get("p99").number());
        figures.compare(
                FRAME,
                median,
                "the mean by the clock, with decoding",
                usual.get("clock").number());
        figures.compare(
                FRAME,
                median,
                "processor time, with decoding",
                usual.get("processor").number());
        figures.compare(
                "Contact step, someone filling "
                        + Math.round(100 * usual.get("fullestFilled").number()) + "% of the picture",
                usual.get("fullestContacts").number(),
                "the whole of those frames",
                usual.get("fullestFrame").number());
        Node small = play(figures, folder, Scratch.java(), Quality.FAST, true);
        figures.compare(FRAME + ", `--quality fast`", small.get("p50").number(), SGBM, sgbm);
        figures.note("A frame allocates " + Math.round(usual.get("bytes").number()) + " bytes on all threads, and "
                + Math.round(small.get("bytes").number()) + " with `--quality fast`.");
        Node bare = play(figures, folder, Scratch.java(), Quality.FULL, false);
        figures.compare(FRAME + ", `--no-pose`", bare.get("p50").number(), SGBM, sgbm);

        Map<String, List<String>> others = new LinkedHashMap<>();
        others.put("AVX2", Scratch.java("-XX:UseAVX=2"));
        others.put("128-bit vectors", Scratch.java("-XX:UseAVX=2", "-XX:MaxVectorSize=16"));
        if (otherJava != null) {
            others.put("the other JDK", Scratch.java(otherJava));
        }
        for (Map.Entry<String, List<String>> other : others.entrySet()) {
            Node run = play(figures, folder, other.getValue(), Quality.FULL, true);
            figures.compare(FRAME + ", " + other.getKey(), run.get("p50").number(), SGBM, sgbm);
        }
        Node cold = replay(folder).get("frameMillis");
        figures.compare(
                "`replay` from a cold start",
                cold.get("p50").number(),
                "its own p99",
                cold.get("p99").number());
    }

    private static Node play(Figures figures, Path folder, List<String> java, Quality quality, boolean hasModel)
            throws IOException {
        List<Object> command = new ArrayList<>(java);
        command.addAll(List.of(FilmRun.class.getName(), folder, quality, hasModel, WARM_PASSES, PASSES));
        Node run = Documents.readJson(Files.writeString(Scratch.file("film.json"), Scratch.run(command.toArray())));
        figures.require(run.get("leastFilled").number() >= LEAST_FILLED, "The person was lost in a frame");
        return run;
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
