package org.voxtouch.demo.cli;

import com.sun.jna.Function;
import com.sun.jna.Pointer;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import picocli.CommandLine;

/** The console that the command was started from, and what Windows does to text on its way in and out. */
final class Terminal {
    private static final boolean IS_WINDOWS = System.getProperty("os.name", "").startsWith("Windows");

    private Terminal() {}

    /** Whether standard error is a console. The shell script tells; on Windows, Java does. */
    @SuppressWarnings("SystemConsoleNull") // From Java 25 on it is null again without a console.
    static boolean isInteractive() {
        return Boolean.getBoolean("voxtouch.terminal")
                || (IS_WINDOWS && System.getProperty("sun.stderr.encoding") != null)
                || (IS_WINDOWS && Runtime.version().feature() >= 25 && System.console() != null);
    }

    /**
     * A writer in the encoding that the stream's reader expects: a console of Windows has a code page of its own.
     *
     * @param name stdout or stderr
     */
    static PrintWriter writer(PrintStream stream, String name) {
        String encoding = IS_WINDOWS
                ? System.getProperty("sun." + name + ".encoding", System.getProperty(name + ".encoding"))
                : null;
        return new PrintWriter(
                stream,
                true,
                encoding != null && Charset.isSupported(encoding)
                        ? Charset.forName(encoding)
                        : Charset.defaultCharset());
    }

    /** The arguments as they were typed. On Windows, Java's launcher has replaced each letter that the system's code page lacks. */
    static String[] typed(String[] args) {
        try {
            return IS_WINDOWS ? restore(args, windowsArguments()) : args;
        } catch (LinkageError withoutJna) {
            return args;
        }
    }

    /** @param whole the process's whole command line. It is passed over where the launcher has changed more, as by a wildcard */
    static String[] restore(String[] args, List<String> whole) {
        String[] restored = args.clone();
        for (int i = 0; i < args.length && args.length <= whole.size(); i++) {
            String typed = whole.get(whole.size() - args.length + i);
            String given = args[i];
            boolean isSame = typed.length() == given.length()
                    && IntStream.range(0, typed.length())
                            .allMatch(at -> typed.charAt(at) > '~' || typed.charAt(at) == given.charAt(at));
            restored[i] = isSame ? typed : given;
        }
        return restored;
    }

    private static List<String> windowsArguments() {
        Pointer line = Function.getFunction("kernel32", "GetCommandLineW").invokePointer(new Object[0]);
        int[] count = new int[1];
        Pointer words = Function.getFunction("shell32", "CommandLineToArgvW").invokePointer(new Object[] {line, count});
        return words == null ? List.of() : List.of(words.getWideStringArray(0, count[0]));
    }

    /** For picocli, whose own message would be the exception's. */
    static Path path(String name) {
        try {
            return Path.of(name);
        } catch (InvalidPathException e) {
            throw new CommandLine.TypeConversionException(describe(e));
        }
    }

    static String describe(InvalidPathException e) {
        return e.getInput() + " cannot be a file's name here: " + e.getReason()
                + (IS_WINDOWS ? ". Rename it." : ". Use a UTF-8 locale, or rename it.");
    }
}
