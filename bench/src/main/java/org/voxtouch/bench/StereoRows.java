package org.voxtouch.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.voxtouch.bench.input.Inputs;
import org.voxtouch.bench.input.Scratch;
import org.voxtouch.bench.work.StereoBenchmark;

/** Whole-image disparity, beside OpenCV and BoofCV. */
final class StereoRows {
    static final String SGBM = "OpenCV SGBM";

    private StereoRows() {}

    static void measure(Figures figures, @Nullable Path otherJava) throws IOException {
        float[] ours = new StereoBenchmark().prepare(640, 480).voxtouch().toPixels();
        double bm = openCv("bm", 640, 480, 2);
        figures.requireAgreement("OpenCV BM", agreement(ours, Scratch.readFloats("answer")), 0.8);
        figures.requireAgreement(
                "BoofCV SGM",
                agreement(ours, new StereoBenchmark().prepare(640, 480).boofCv().data),
                0.6);
        double sgbm = openCv("sgbm", 640, 480, 2);
        figures.requireAgreement(SGBM, agreement(ours, Scratch.readFloats("answer")), 0.8);

        double millis = disparity().millis();
        figures.headline("Disparity", millis, SGBM, sgbm);
        figures.compare("Disparity", millis, "OpenCV BM", bm);
        figures.headline(
                "Disparity",
                millis,
                "BoofCV SGM",
                Jmh.of(StereoBenchmark.class, "boofCv").millis());
        figures.compare("Disparity, AVX2", disparity().flags("-XX:UseAVX=2").millis(), SGBM, sgbm);
        figures.compare(
                "Disparity, 128-bit vectors",
                disparity().flags("-XX:UseAVX=2", "-XX:MaxVectorSize=16").millis(),
                SGBM,
                sgbm);
        figures.compare(
                "Disparity, scalar",
                disparity().flags("-Dvoxtouch.kernel=scalar").millis(),
                SGBM,
                sgbm);
        if (otherJava != null) {
            figures.compare(
                    "Disparity, the other JDK", disparity().on(otherJava).millis(), SGBM, sgbm);
        }
        figures.compare(
                "Disparity, one thread", disparity().with("threads", 1).millis(), SGBM, openCv("sgbm", 640, 480, 1));
        for (int[] size : new int[][] {{320, 240}, {1280, 720}}) {
            figures.compare(
                    "Disparity, " + size[0] + "x" + size[1],
                    disparity().with("width", size[0]).with("height", size[1]).millis(),
                    SGBM,
                    openCv("sgbm", size[0], size[1], 2));
        }
    }

    private static Jmh disparity() {
        return Jmh.of(StereoBenchmark.class, "voxtouch").seconds(2, 1);
    }

    private static double openCv(String method, int width, int height, int threads) throws IOException {
        return openCv(method, Inputs.pair(width, height), threads, StereoBenchmark.DISPARITIES);
    }

    static double openCv(String method, List<Path> pair, int threads, int disparities) throws IOException {
        return Double.parseDouble(Scratch.run(
                "/usr/bin/python3",
                Scratch.ROOT.resolve("bench/peers/opencv.py"),
                pair.get(0),
                pair.get(1),
                method,
                threads,
                disparities,
                Scratch.file("answer")));
    }

    /** Of the pixels that both know, the share within a pixel of each other. */
    private static double agreement(float[] ours, float[] theirs) {
        return IntStream.range(0, ours.length)
                .filter(i -> Float.isFinite(ours[i]) && theirs[i] >= 0 && theirs[i] < StereoBenchmark.DISPARITIES)
                .map(i -> Math.abs(ours[i] - theirs[i]) <= 1 ? 1 : 0)
                .average()
                .orElse(0);
    }
}
