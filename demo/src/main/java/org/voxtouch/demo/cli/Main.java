package org.voxtouch.demo.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Objects;
import org.voxtouch.demo.setup.Screen;
import org.voxtouch.solids.SolidException;
import org.voxtouch.vision.input.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;

/** The entry point. Exit status: 0 done, 1 bad input or device, 2 bad usage. */
@Command(
        name = "voxtouch",
        description = "Real-time collisions between a person, seen by two webcams, and virtual objects.",
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        scope = CommandLine.ScopeType.INHERIT,
        sortOptions = false,
        abbreviateSynopsis = true,
        usageHelpWidth = 100,
        footerHeading = "%nExample:%n",
        footer = "  voxtouch demo",
        subcommands = {
            DemoCommand.class,
            LiveCommand.class,
            ReplayCommand.class,
            CamerasCommand.class,
            CalibrateCommand.class,
            RigCommand.class,
            RoomCommand.class,
            DisparityCommand.class,
            SolidCommand.class
        })
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        // macOS hangs in ImageIO beside GLFW unless AWT knows that it has no screen.
        System.setProperty("java.awt.headless", "true");
        // Both libraries would otherwise use sun.misc.Unsafe, which newer JDKs warn of.
        System.setProperty("joml.nounsafe", "true");
        if (Runtime.version().feature() >= 25) {
            System.setProperty("org.lwjgl.system.memoryBackend", "ffm");
        }
        VectorModule.load();
        PrintWriter out = Terminal.writer(System.out, "stdout");
        PrintWriter err = Terminal.writer(System.err, "stderr");
        System.exit(Interrupt.around(() -> run(out, err, Terminal.typed(args))));
    }

    /** Runs a command with results to {@code out} and all else to {@code err}, and returns its exit status. */
    public static int run(PrintWriter out, PrintWriter err, String... args) {
        CommandLine command = new CommandLine(new Main())
                .setOut(out)
                .setErr(err)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .registerConverter(Path.class, Terminal::path)
                .registerConverter(Size.class, Size::parse)
                .setParameterExceptionHandler((e, unused) -> badUsage(e))
                .setExecutionExceptionHandler((e, failed, unused) -> failure(e, err));
        if (args.length == 0) {
            command.usage(err);
            return CommandLine.ExitCode.USAGE;
        }
        try {
            int status = command.execute(args);
            if (out.checkError()) {
                err.println(
                        "Error: Standard output cannot be written, so the result is lost. Check the pipe, or the free space where it goes.");
                return Math.max(status, 1);
            }
            return status;
        } catch (OutOfMemoryError e) {
            err.println("Error: Java ran out of memory. Give it more, as in JAVA_OPTS=-Xmx2g, or use smaller images.");
            return 1;
        } finally {
            out.flush();
            err.flush();
        }
    }

    private static int badUsage(ParameterException e) {
        PrintWriter err = e.getCommandLine().getErr();
        err.println("Error: " + e.getMessage());
        CommandLine.UnmatchedArgumentException.printSuggestions(e, err);
        err.println("See " + e.getCommandLine().getCommandSpec().qualifiedName() + " --help.");
        return CommandLine.ExitCode.USAGE;
    }

    /** Anything but bad input is a fault of ours, and its trace is what a report of it needs. */
    private static int failure(Exception e, PrintWriter err) throws Exception {
        if (e instanceof java.nio.file.InvalidPathException path) {
            err.println("Error: " + Terminal.describe(path));
            return 1;
        }
        if (!(e instanceof InputException || e instanceof Screen.Cancelled || e instanceof SolidException)) {
            throw e;
        }
        err.println("Error: " + e.getMessage());
        return 1;
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {
                "voxtouch "
                        + Objects.requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "(unpackaged)")
            };
        }
    }
}
