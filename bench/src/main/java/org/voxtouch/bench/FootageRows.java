package org.voxtouch.bench;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.voxtouch.bench.input.Scratch;
import org.voxtouch.vision.footage.Footage;
import org.voxtouch.vision.image.StereoPair;
import org.voxtouch.vision.pipeline.read.imagefile.ImageEncoder;
import org.voxtouch.vision.pipeline.read.text.Documents;
import org.voxtouch.vision.pipeline.read.text.Node;

/** The command itself on real footage, from images to the events of ten bodies, beside OpenCV's disparity alone. */
final class FootageRows {
    private static final int DISPARITIES = 160;

    /** The film is played round and round, so that the median is of compiled code. */
    private static final int FRAMES = 950;

    private FootageRows() {}

    static void measure(Figures figures, Path folder) throws IOException {
        double sgbm = StereoRows.openCv("sgbm", firstPair(folder), 2, DISPARITIES);
        Node frames = replay(folder).get("frameMillis");
        figures.headline("Real frame", frames.get("p50").number(), StereoRows.SGBM, sgbm);
        figures.compare(
                "Real frame",
                frames.get("p50").number(),
                "its own p99",
                frames.get("p99").number());
        Node bare = replay(folder, "--no-pose").get("frameMillis");
        figures.compare("Real frame, `--no-pose`", bare.get("p50").number(), StereoRows.SGBM, sgbm);
    }

    private static List<Path> firstPair(Path folder) throws IOException {
        try (Footage footage = Footage.open(folder.resolve("left.avi"), folder.resolve("right.avi"))) {
            StereoPair pair = requireNonNull(footage.read());
            return List.of(
                    Files.write(Scratch.file("real-left.png"), ImageEncoder.png(pair.left())),
                    Files.write(Scratch.file("real-right.png"), ImageEncoder.png(pair.right())));
        }
    }

    /** Returns the run's report. */
    private static Node replay(Path folder, String... options) throws IOException {
        String row = IntStream.range(0, 10)
                .mapToObj(i -> "{sphere: 0.05, position: [0, 0, " + (-0.6 - 0.15 * i) + "]}")
                .collect(Collectors.joining(", ", "{objects: [", "]}"));
        Path report = Scratch.file("report.json");
        List<Object> command =
                new ArrayList<>(List.of(Scratch.ROOT.resolve("voxtouch"), "replay", "--headless", "--loop"));
        command.addAll(List.of("--left", folder.resolve("left.avi"), "--right", folder.resolve("right.avi")));
        command.addAll(List.of("--calibration", folder.resolve("rig.yml"), "--frames", FRAMES, "--threads", 2));
        command.addAll(List.of("--scene", Files.writeString(Scratch.file("row.json"), row), "--report", report));
        command.addAll(List.of(options));
        Scratch.run(command.toArray());
        return Documents.readJson(report);
    }
}
