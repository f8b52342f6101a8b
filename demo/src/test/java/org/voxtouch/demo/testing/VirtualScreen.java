package org.voxtouch.demo.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** An X server with no screen, and keys for it. Outside CI, a test is skipped where Xvfb or xdotool is missing. */
public final class VirtualScreen implements AutoCloseable {
    public final String display;
    private final Process server;

    public VirtualScreen() throws IOException {
        assumeTrue(
                System.getenv("CI") != null
                        || (Files.exists(Path.of("/usr/bin/Xvfb")) && Files.exists(Path.of("/usr/bin/xdotool"))),
                "Xvfb and xdotool are not installed");
        server = new ProcessBuilder(
                        "Xvfb", "-displayfd", "1", "-noreset", "-screen", "0", "800x600x24", "-nolisten", "tcp")
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        display = ":" + server.inputReader().readLine();
    }

    /** Runs xdotool. */
    public void send(String words) throws IOException, InterruptedException {
        ProcessBuilder builder =
                new ProcessBuilder(("xdotool " + words).split(" ")).redirectOutput(ProcessBuilder.Redirect.DISCARD);
        builder.environment().put("DISPLAY", display);
        assertThat(builder.start().waitFor()).as(words).isZero();
    }

    @Override
    public void close() {
        server.destroy();
    }
}
