package org.voxtouch.bench;

import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.voxtouch.bench.input.Scratch;

/** One benchmark, in a JVM of its own with the launcher's collector. Its options for a quick start are left out. */
final class Jmh {
    private final ChainedOptionsBuilder options = new OptionsBuilder()
            .mode(Mode.SampleTime)
            .timeUnit(TimeUnit.MILLISECONDS)
            .forks(1)
            .warmupIterations(1)
            .warmupTime(TimeValue.seconds(1))
            .measurementIterations(1)
            .measurementTime(TimeValue.seconds(1))
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT)
            .jvmArgs(
                    "--add-modules=jdk.incubator.vector",
                    "-Dbench.root=" + Scratch.ROOT,
                    "-XX:+UseSerialGC",
                    "-XX:+IgnoreUnrecognizedVMOptions",
                    "-XX:MinInliningThreshold=0");

    private Jmh() {}

    static Jmh of(Class<?> benchmark, String method) {
        Jmh jmh = new Jmh();
        jmh.options.include(benchmark.getSimpleName() + "\\." + method + "$");
        return jmh;
    }

    Jmh with(String parameter, Object value) {
        options.param(parameter, value.toString());
        return this;
    }

    Jmh flags(String... jvmFlags) {
        options.jvmArgsAppend(jvmFlags);
        return this;
    }

    Jmh on(Path java) {
        options.jvm(java.toString());
        return this;
    }

    Jmh seconds(int warmUp, int measured) {
        options.warmupTime(TimeValue.seconds(warmUp)).measurementTime(TimeValue.seconds(measured));
        return this;
    }

    /** The median. */
    double millis() {
        return run().getPrimaryResult().getStatistics().getPercentile(50);
    }

    private RunResult run() {
        try {
            return new Runner(options.build()).runSingle();
        } catch (RunnerException e) {
            throw new IllegalStateException("A benchmark failed", e);
        }
    }
}
