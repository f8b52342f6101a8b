package org.voxtouch.vision.launch;

import java.io.IOException;
import java.util.List;
import org.voxtouch.vision.input.Notices;
import org.voxtouch.vision.pipeline.handoff.Background;

/** Gives a program the Vector API and the compiler's options of the {@code voxtouch} command, however it was started. */
public final class FullSpeed {
    /** Set in the second JVM, to the process id of the first. */
    static final String PARENT = "voxtouch.parent";

    private static final long WATCH_MILLIS = 300;

    private FullSpeed() {}

    /**
     * Call this first in {@code main}, with its arguments. It runs that {@code main} again in a second JVM, which has this one's
     * options, class path, environment and console, and exits with its status. In the second JVM it returns at once. Either
     * ends when the other does. On macOS, a program with LWJGL's GLFW also gets {@code -XstartOnFirstThread}.
     *
     * <p>It also returns at once if the options are there already, if a debugger or a profiler watches this JVM, or if no
     * second JVM can be started. Stereo then says so if it lacks the Vector API.
     */
    public static void restart(String... args) {
        Long parent = Long.getLong(PARENT);
        if (parent != null) {
            Background.thread("voxtouch-parent-watch", () -> exitAfter(parent)).start();
            return;
        }
        List<String> command = StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
                .walk(frames -> frames.filter(frame -> frame.getMethodName().equals("main"))
                        .findFirst())
                .map(main -> JavaCommand.again(main.getDeclaringClass(), List.of(args)))
                .orElse(List.of());
        if (!command.isEmpty()) {
            runAndExit(command);
        }
    }

    private static void runAndExit(List<String> command) {
        ProcessBuilder builder = new ProcessBuilder(command).inheritIO();
        // What these hold is among the command's options already.
        builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        try {
            Process child = builder.start();
            Runtime.getRuntime().addShutdownHook(new Thread(() -> end(child), "voxtouch-child-end"));
            System.exit(child.onExit().join().exitValue());
        } catch (IOException e) {
            Notices.STANDARD_ERROR.warn("Java could not be started again with faster options (" + e.getMessage()
                    + "), so this runs as it is.");
        }
    }

    /** On Windows there is no gentle way to end a process, but Ctrl-C reaches the child by itself, and it watches for the rest. */
    private static void end(Process child) {
        if (child.supportsNormalTermination()) {
            child.destroy();
            child.onExit().join();
        }
    }

    /** An IDE's stop button kills the first JVM outright, and the second would keep the cameras. */
    private static void exitAfter(long parent) {
        try {
            while (ProcessHandle.current()
                    .parent()
                    .filter(now -> now.pid() == parent)
                    .isPresent()) {
                Thread.sleep(WATCH_MILLIS);
            }
            System.exit(1);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
