package org.voxtouch.vision.launch;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.lang.module.ModuleFinder;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Puts together the command line that starts the running program again, with our options. */
final class JavaCommand {
    private static final String VECTORS = "jdk.incubator.vector";

    /** Each of these is tied to one JVM: by its port, its file, or the breakpoints that are set in it. */
    private static final Pattern WATCHED = Pattern.compile(
            "-agentlib:.*|-agentpath:.*|-Xrunjdwp.*|-XX:StartFlightRecording.*|-Dcom\\.sun\\.management\\.jmxremote\\.port=.*");

    /** IntelliJ's link to its stop button, and what native launchers add for themselves. */
    private static final Pattern FIRST_ONLY = Pattern.compile("-javaagent:.*idea_rt\\.jar.*|exit|abort|vfprintf");

    private JavaCommand() {}

    /** Empty if the program should stay in this JVM. */
    static List<String> again(Class<?> main, List<String> args) {
        List<String> given = ManagementFactory.getRuntimeMXBean().getInputArguments();
        List<String> program = program(main);
        if (program.isEmpty()
                || !isWanted(given)
                || ModuleFinder.ofSystem().find(VECTORS).isEmpty()) {
            return List.of();
        }
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        // Ours come first, so that the user's own win.
        command.addAll(ourOptions());
        if (System.getProperty("os.name", "").startsWith("Mac")
                && main.getResource("/org/lwjgl/glfw/GLFW.class") != null) {
            command.add("-XstartOnFirstThread");
        }
        given.stream().filter(option -> !FIRST_ONLY.matcher(option).matches()).forEach(command::add);
        command.add("-D" + FullSpeed.PARENT + "=" + ProcessHandle.current().pid());
        command.addAll(program);
        command.addAll(args);
        return command;
    }

    static boolean isWanted(List<String> given) {
        return !given.containsAll(ourOptions())
                && given.stream().noneMatch(option -> WATCHED.matcher(option).matches());
    }

    /** Those of the launchers, up to their heading for memory: the collector and the heap are the game's to choose. */
    static List<String> ourOptions() {
        try (InputStream file = requireNonNull(JavaCommand.class.getResourceAsStream("jvm.options"))) {
            return Stream.concat(
                            new String(file.readAllBytes(), StandardCharsets.UTF_8)
                                    .lines()
                                    .takeWhile(line -> !line.startsWith("# Memory"))
                                    .filter(line -> line.startsWith("-")),
                            Stream.of("--add-modules=" + VECTORS))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The words that name the program, as it was started; none if that is not known. */
    private static List<String> program(Class<?> main) {
        String classPath = System.getProperty("java.class.path", "");
        String source = System.getProperty("jdk.launcher.sourcefile");
        if (source != null) {
            return List.of("-cp", classPath, source);
        }
        if (main.getModule().isNamed()) {
            return List.of("-cp", classPath, "-m", main.getModule().getName() + "/" + main.getName());
        }
        // The jar's manifest may hold a class path, options, or a launcher of nested jars.
        if (!classPath.isEmpty() && (System.getProperty("sun.java.command", "") + " ").startsWith(classPath + " ")) {
            return List.of("-jar", classPath);
        }
        if (ClassLoader.getSystemClassLoader().equals(main.getClassLoader())) {
            return List.of("-cp", classPath, main.getName());
        }
        // As under Maven's exec:java.
        if (main.getClassLoader() instanceof URLClassLoader loader
                && Stream.of(loader.getURLs()).allMatch(url -> url.getProtocol().equals("file"))) {
            return List.of(
                    "-cp",
                    Stream.of(loader.getURLs())
                            .map(JavaCommand::fileOf)
                            .collect(Collectors.joining(File.pathSeparator)),
                    main.getName());
        }
        return List.of();
    }

    private static String fileOf(URL url) {
        try {
            return Path.of(url.toURI()).toString();
        } catch (URISyntaxException notEscaped) {
            return url.getPath();
        }
    }
}
