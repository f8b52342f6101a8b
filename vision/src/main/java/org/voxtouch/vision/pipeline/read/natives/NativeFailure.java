package org.voxtouch.vision.pipeline.read.natives;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the true cause from the errors of the system's loader, which JavaCPP, JNA and LWJGL each wrap in their own way. */
public final class NativeFailure {
    private static final Pattern OLD_LINUX =
            Pattern.compile("version [`']((?:GLIBC|GLIBCXX|CXXABI)_[\\d.]+)' not found");
    private static final Pattern OLD_MAC = Pattern.compile("built for (?:macOS|Mac OS X) ([\\d.]+)");
    private static final Pattern LACKING =
            Pattern.compile(": (lib[\\w+-]+\\.so\\.\\d+)[\\d.]*: cannot open shared object file");
    private static final Pattern NOT_EXECUTABLE = Pattern.compile("failed to map segment|Operation not permitted");
    private static final Pattern NO_JAR =
            Pattern.compile("in java\\.library\\.path|not found in resource path|Failed to locate library");

    private NativeFailure() {}

    /**
     * The cause and its mend, in sentences.
     *
     * @param jars what a program needs on its class path for this library
     */
    public static String explain(Throwable failure, String jars) {
        List<Throwable> all = new ArrayList<>();
        collect(failure, all);
        String said = all.stream().map(one -> String.valueOf(one.getMessage())).collect(Collectors.joining("\n"));
        Matcher found = OLD_LINUX.matcher(said);
        if (found.find()) {
            return "This Linux is too old: it lacks " + found.group(1) + ". Use Debian 12, Ubuntu 22.04 or newer.";
        }
        if (found.usePattern(OLD_MAC).reset().find()) {
            return "This macOS is too old. Use macOS " + found.group(1) + " or newer.";
        }
        if (found.usePattern(LACKING).reset().find()) {
            return "This system lacks " + found.group(1) + ". " + install(found.group(1));
        }
        if (NOT_EXECUTABLE.matcher(said).find()) {
            return "The system lets no code run from the folder that it was unpacked into. Mount the home and the temporary folder without noexec.";
        }
        if (said.contains("Can't find dependent libraries")) {
            return "Windows lacks a library that it needs. Install Microsoft's current Visual C++ Redistributable.";
        }
        if (all.stream().anyMatch(ClassNotFoundException.class::isInstance)
                || (NO_JAR.matcher(said).find() && !said.contains("dlopen"))) {
            return "Its jars for " + System.getProperty("os.name") + " on " + System.getProperty("os.arch")
                    + " are missing. Add " + jars + ".";
        }
        return "The system says: "
                + String.valueOf(all.get(all.size() - 1).getMessage())
                        .lines()
                        .findFirst()
                        .orElse("") + ". The manual lists the systems that work.";
    }

    private static String install(String library) {
        return library.matches("lib(va|va-drm|drm)\\.so.*")
                ? "On Debian or Ubuntu, install libva2, libva-drm2 and libdrm2."
                : "Install the package that has it.";
    }

    private static void collect(Throwable failure, List<Throwable> all) {
        if (!all.contains(failure)) {
            all.add(failure);
            Stream.concat(Stream.of(failure.getSuppressed()), Stream.ofNullable(failure.getCause()))
                    .forEach(inner -> collect(inner, all));
        }
    }
}
