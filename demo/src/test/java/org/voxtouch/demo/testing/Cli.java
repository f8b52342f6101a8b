package org.voxtouch.demo.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.voxtouch.demo.cli.Main;
import org.voxtouch.demo.gl.Display;
import org.voxtouch.vision.pipeline.read.text.Documents;
import org.voxtouch.vision.pipeline.read.text.Node;

/** Runs the command line in this JVM. */
public record Cli(int status, String out, String err) {
    public static Cli run(Object... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.run(
                new PrintWriter(out),
                new PrintWriter(err),
                Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
        return new Cli(status, out.toString(), err.toString());
    }

    public static Cli succeed(Object... args) {
        Cli result = run(args);
        assertThat(result.status).as(result.err).isZero();
        return result;
    }

    /** The command line in a JVM of its own. */
    public static ProcessBuilder process(Object... args) {
        List<String> command = new ArrayList<>();
        command.addAll(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx256m",
                "--add-modules=jdk.incubator.vector",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        Arrays.stream(args).map(String::valueOf).forEach(command::add);
        return new ProcessBuilder(command).redirectErrorStream(true);
    }

    /** Waits for something that another thread or process does, and fails if it never happens. */
    public static void await(String what, BooleanSupplier condition) {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(60);
        while (!condition.getAsBoolean()) {
            assertThat(deadline - System.nanoTime())
                    .as("time left to wait for %s", what)
                    .isPositive();
            LockSupport.parkNanos(20_000_000);
        }
    }

    public static List<Node> events(Path file) throws IOException {
        Path list = Files.writeString(
                file.resolveSibling("list.json"), "[" + String.join(",", Files.readAllLines(file)) + "]");
        return Documents.readJson(list).children();
    }

    public static void assumeOpenGl() {
        try (Display display = Display.offscreen()) {
            assertThat(display.handle()).isNotZero();
        } catch (Display.Unavailable e) {
            assumeTrue(System.getenv("CI") != null, "There is no OpenGL here: " + e.getMessage());
            throw new AssertionError("CI must have OpenGL", e);
        }
    }
}
