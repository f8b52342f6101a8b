package org.voxtouch.bench.input;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The build folder, where inputs and answers pass between processes. */
public final class Scratch {
    public static final Path ROOT = Path.of(System.getProperty("bench.root", "."));

    public static final Path LAUNCHER = ROOT.resolve("voxtouch");

    /** Most users' processors have no wider vectors. */
    public static final String AVX2 = "-XX:UseAVX=2";

    /** The launcher's environment for that, and for a small heap. */
    public static final String SMALL_HEAP = "JAVA_OPTS=-Xmx256m " + AVX2;

    private Scratch() {}

    /** The start of a command that runs a class of the benchmarks as an IDE would, with no options of ours. */
    public static List<String> plainJava(String option) {
        return List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                option,
                "-cp",
                System.getProperty("java.class.path"));
    }

    /** Starts a program, whose output goes to a file. */
    public static Process start(String log, Object... command) throws IOException {
        return new ProcessBuilder(Arrays.stream(command).map(String::valueOf).toList())
                .redirectErrorStream(true)
                .redirectOutput(file(log).toFile())
                .start();
    }

    /** The start of a command that runs a class of the benchmarks in this Java, with the launcher's options. */
    public static List<String> java(String... options) {
        return java(Path.of(System.getProperty("java.home"), "bin", "java"), options);
    }

    public static List<String> java(Path java, String... options) {
        List<String> words = new ArrayList<>(List.of(java.toString(), "-cp", System.getProperty("java.class.path")));
        words.add("@" + ROOT.resolve("demo/src/main/bin/jvm.options"));
        words.addAll(List.of("--add-modules=jdk.incubator.vector", "-Dbench.root=" + ROOT));
        words.addAll(List.of(options));
        return words;
    }

    public static Path file(String name) {
        return ROOT.resolve("bench/target/measure").resolve(name);
    }

    public static void writeFloats(String name, float[] values) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(Float.BYTES * values.length).order(ByteOrder.nativeOrder());
        bytes.asFloatBuffer().put(values);
        Files.write(file(name), bytes.array());
    }

    public static float[] readFloats(String name) throws IOException {
        byte[] bytes = Files.readAllBytes(file(name));
        float[] values = new float[bytes.length / Float.BYTES];
        ByteBuffer.wrap(bytes).order(ByteOrder.nativeOrder()).asFloatBuffer().get(values);
        return values;
    }

    /** Runs a program to its end, and returns what it printed. */
    public static String run(Object... command) {
        List<String> words = Arrays.stream(command).map(String::valueOf).toList();
        try {
            Process process = new ProcessBuilder(words)
                    .redirectError(file("errors.log").toFile())
                    .start();
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            if (process.onExit().join().exitValue() != 0) {
                throw new IOException(words + " failed: " + Files.readString(file("errors.log")));
            }
            return output.strip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
