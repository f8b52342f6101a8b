package org.voxtouch.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.voxtouch.bench.input.Scratch;
import org.voxtouch.bench.work.SolidBenchmark;
import org.voxtouch.bench.work.WorldBenchmark;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The one command. */
@Command(
        name = "bench/run",
        mixinStandardHelpOptions = true,
        description = "Measures Voxtouch beside its peers. Fails if their answers differ.")
public final class Bench implements Callable<Integer> {
    enum Part {
        FOOTAGE,
        GAME,
        LIVE,
        STEREO,
        OCTREE,
        WORLD,
        SOLID,
        START,
        SOAK
    }

    @Parameters(
            paramLabel = "PART",
            description = "footage, game, live, stereo, octree, world, solid, start or soak (default: all but soak).")
    private List<Part> parts = List.copyOf(EnumSet.range(Part.FOOTAGE, Part.START));

    @Option(
            names = "--depth",
            paramLabel = "FOLDER",
            description = "A recording whose first frame gives the points (default: the performer).")
    private @Nullable Path recording;

    @Option(
            names = "--footage",
            paramLabel = "FOLDER",
            description =
                    "Real footage of a person: left.avi, right.avi and rig.yml. Only live uses more than the first (default: none).")
    private List<Path> footage = new ArrayList<>();

    @Option(names = "--minutes", paramLabel = "N", description = "How long soak runs (default: 60).")
    private int minutes = 60;

    @Option(names = "--other-java", paramLabel = "FILE", description = "The java of a second JDK, for more rows.")
    private @Nullable Path otherJava;

    public static void main(String[] args) {
        System.exit(new CommandLine(new Bench())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .execute(args));
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        // The launcher builds the command if it must, which is not to be timed.
        Scratch.run(Scratch.LAUNCHER, "--version");
        Figures figures = new Figures();
        for (Part part : parts) {
            switch (part) {
                case FOOTAGE, GAME, LIVE, SOAK -> measureFootage(figures, part);
                case STEREO -> StereoRows.measure(figures, otherJava);
                case OCTREE -> OctreeRows.measure(figures, recording);
                case WORLD -> measureWorld(figures);
                case SOLID ->
                    figures.compare(
                            "Vertices of a turned solid",
                            Jmh.of(SolidBenchmark.class, "basisVectors").millis(),
                            "a matrix per vertex",
                            Jmh.of(SolidBenchmark.class, "matrixPerVertex").millis());
                case START -> measureStart(figures);
            }
        }
        figures.printNotes();
        Files.writeString(Scratch.file("speed.svg"), figures.chart());
        return figures.allAgree() ? 0 : 1;
    }

    private void measureFootage(Figures figures, Part part) throws IOException, InterruptedException {
        if (footage.isEmpty()) {
            System.err.println("Left out for lack of --footage: " + part.name().toLowerCase(Locale.ROOT));
            return;
        }
        switch (part) {
            case GAME -> GameRows.measure(figures, footage.get(0));
            case LIVE -> LiveRows.measure(figures, footage);
            case SOAK -> Soak.run(figures, footage.get(0), minutes);
            default -> FootageRows.measure(figures, footage.get(0), otherJava);
        }
    }

    private static void measureWorld(Figures figures) {
        for (String method : List.of("step", "stepAndContacts")) {
            double few = Jmh.of(WorldBenchmark.class, method)
                    .seconds(3, 2)
                    .with("bodies", 10)
                    .millis();
            for (int bodies : new int[] {1000, 10_000}) {
                double millis = Jmh.of(WorldBenchmark.class, method)
                        .seconds(3, 2)
                        .with("bodies", bodies)
                        .millis();
                figures.compare(
                        (method.equals("step") ? "Step, " : "Step and all contact points, ") + bodies + " bodies",
                        millis,
                        "10 bodies",
                        few);
            }
        }
    }

    private static void measureStart(Figures figures) {
        double[] millis = new double[5];
        for (int i = 0; i < millis.length; i++) {
            long start = System.nanoTime();
            Scratch.run(Scratch.LAUNCHER, "demo", "--headless", "--frames", 1);
            millis[i] = (System.nanoTime() - start) / 1e6;
        }
        Arrays.sort(millis);
        figures.compare("Launch, one frame, exit", millis[millis.length / 2], "the aim", 3000);
    }
}
