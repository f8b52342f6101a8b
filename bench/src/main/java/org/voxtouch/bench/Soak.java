package org.voxtouch.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.voxtouch.bench.input.Scratch;
import org.voxtouch.bench.input.StandInCameras;
import org.voxtouch.performer.script.PerformerSettings;

/**
 * Runs {@code live} and {@code replay --loop} side by side in small heaps, and notes their memory and threads each minute. In
 * {@code live} two performers come and go, the scene restarts each minute, and a camera is unplugged twice.
 */
final class Soak {
    private static final Pattern USED = Pattern.compile("Total +\\d+ +(\\d+)");
    private static final int UNPLUGGED_SECONDS = 5;

    /** Over the second half, memory may exceed the most of the first by this share, and by no thread more than a background task's. */
    private static final double MOST_GROWTH = 0.1;

    private static final int PASSING_THREADS = 2;

    /** In megabytes: the heap after a collection, and all that the process holds. */
    private record Sample(double heap, double resident, double threads) {}

    private Soak() {}

    static void run(Figures figures, Path footage, int minutes) throws IOException, InterruptedException {
        StandInCameras cameras =
                LiveRows.cameras("soak", PerformerSettings.of(0).withPlayers(2));
        Path scene = FootageRows.scene();
        List<Object> command = LiveRows.live(cameras);
        command.addAll(List.of("--scene", scene, "--events", Scratch.file("soak.jsonl")));
        Process live = Scratch.start("live.log", command.toArray());
        Process loop = Scratch.start(
                "loop.log",
                "env",
                Scratch.SMALL_HEAP,
                Scratch.LAUNCHER,
                "replay",
                "--headless",
                "--loop",
                "--scene",
                "targets",
                "--left",
                footage.resolve("left.avi"),
                "--right",
                footage.resolve("right.avi"),
                "--calibration",
                footage.resolve("rig.yml"));
        List<Sample> ofLive = new ArrayList<>();
        List<Sample> ofLoop = new ArrayList<>();
        try {
            for (int minute = 1; minute <= minutes; minute++) {
                if (minute == minutes / 3 || minute == 2 * minutes / 3) {
                    Files.createFile(cameras.unplugged());
                }
                TimeUnit.SECONDS.sleep(UNPLUGGED_SECONDS);
                Files.deleteIfExists(cameras.unplugged());
                Files.setLastModifiedTime(scene, FileTime.from(Instant.now()));
                TimeUnit.SECONDS.sleep(60 - UNPLUGGED_SECONDS);
                ofLive.add(sample(live));
                ofLoop.add(sample(loop));
                System.err.println(
                        "Minute " + minute + ": live " + ofLive.get(minute - 1) + ", loop " + ofLoop.get(minute - 1));
            }
        } finally {
            live.destroy();
            loop.destroy();
        }
        judge(figures, "`live`", ofLive);
        judge(figures, "`replay --loop`", ofLoop);
    }

    /** Fails if the process has ended. */
    private static Sample sample(Process process) throws IOException {
        String status = Files.readString(Path.of("/proc", String.valueOf(process.pid()), "status"));
        String classes = Scratch.run(
                Path.of(System.getProperty("java.home"), "bin", "jcmd"), process.pid(), "GC.class_histogram");
        return new Sample(
                number(USED, classes) / (1 << 20),
                number(Pattern.compile("VmRSS:\\s+(\\d+)"), status) / (1 << 10),
                number(Pattern.compile("Threads:\\s+(\\d+)"), status));
    }

    private static double number(Pattern pattern, String text) {
        return Double.parseDouble(
                pattern.matcher(text).results().findFirst().orElseThrow().group(1));
    }

    private static void judge(Figures figures, String name, List<Sample> samples) {
        Sample first = most(samples.subList(0, samples.size() / 2));
        Sample second = most(samples.subList(samples.size() / 2, samples.size()));
        figures.note(String.format(
                Locale.ROOT,
                "%s, the most in each half of %d minutes: %.0f and %.0f MB of heap, %.0f and %.0f MB in all, %.0f and %.0f threads.",
                name,
                samples.size(),
                first.heap,
                second.heap,
                first.resident,
                second.resident,
                first.threads,
                second.threads));
        figures.require(
                second.heap <= (1 + MOST_GROWTH) * first.heap
                        && second.resident <= (1 + MOST_GROWTH) * first.resident
                        && second.threads <= first.threads + PASSING_THREADS,
                name + " grows");
    }

    private static Sample most(List<Sample> samples) {
        return samples.stream()
                .reduce((a, b) -> new Sample(
                        Math.max(a.heap, b.heap), Math.max(a.resident, b.resident), Math.max(a.threads, b.threads)))
                .orElseThrow();
    }
}
