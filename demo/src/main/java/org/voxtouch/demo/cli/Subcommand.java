package org.voxtouch.demo.cli;

import static java.util.Objects.requireNonNull;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.voxtouch.vision.input.Notices;
import org.voxtouch.vision.pipeline.read.imagefile.ImageFolders;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** What every subcommand has: its two outputs, and a way to refuse its options. */
abstract class Subcommand implements Callable<Integer> {
    @Spec
    private @Nullable CommandSpec spec;

    abstract void run() throws InterruptedException;

    @Override
    public final Integer call() throws InterruptedException {
        run();
        return 0;
    }

    /** For results. */
    final PrintWriter out() {
        return commandLine().getOut();
    }

    /** For progress and warnings. */
    final Notices notices() {
        return commandLine().getErr()::println;
    }

    /** Ends the command as bad usage unless a condition holds. */
    final void require(boolean condition, String otherwise) {
        if (!condition) {
            throw usage(otherwise);
        }
    }

    final ParameterException usage(String message) {
        return new ParameterException(commandLine(), message);
    }

    final void requireExtension(@Nullable Path file, String option, String... extensions) {
        require(
                file == null || Arrays.asList(extensions).contains(ImageFolders.extension(file)),
                option + " " + file + " must end in ." + String.join(" or .", extensions));
    }

    private CommandLine commandLine() {
        return requireNonNull(spec).commandLine();
    }
}
