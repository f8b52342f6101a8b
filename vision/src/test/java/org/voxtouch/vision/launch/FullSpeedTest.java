package org.voxtouch.vision.launch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.voxtouch.vision.stereo.DisparityMatcher;

class FullSpeedTest {
    /** Tells what it was given, and exits with 7, or waits to be killed. */
    public static final class Game {
        public static void main(String[] args) throws InterruptedException {
            FullSpeed.restart(args);
            System.out.println(DisparityMatcher.kernelName() + " " + System.getProperty("level") + " " + List.of(args));
            Thread.sleep(args.length == 0 ? Long.MAX_VALUE : 0);
            System.exit(7);
        }

        private Game() {}
    }

    private static Process start(String... words) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Dlevel=two words",
                "-cp",
                System.getProperty("java.class.path")));
        command.addAll(List.of(words));
        return new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
    }

    @Test
    void gameRunsOnceWithVectorsAndKeepsItsOptionsArgumentsAndStatus() throws IOException, InterruptedException {
        Process game = start(Game.class.getName(), "a b", "", "@c");

        assertThat(game.inputReader().lines())
                .singleElement()
                .asString()
                .startsWith("vector-")
                .endsWith("two words [a b, , @c]");
        assertThat(game.waitFor()).isEqualTo(7);
    }

    @Test
    void gameThatIsOneSourceFileIsRestartedToo(@TempDir Path folder) throws IOException {
        Path source = Files.writeString(
                folder.resolve("One.java"),
                "class One { public static void main(String[] args) { " + FullSpeed.class.getName()
                        + ".restart(args); System.out.println(" + DisparityMatcher.class.getName()
                        + ".kernelName()); } }");

        assertThat(start(source.toString()).inputReader().lines())
                .singleElement()
                .asString()
                .startsWith("vector-");
    }

    @Test
    void killingTheFirstJvmEndsTheSecond() throws IOException {
        Process game = start(Game.class.getName());
        assertThat(game.inputReader().readLine()).startsWith("vector-");
        ProcessHandle second = game.children().findFirst().orElseThrow();

        game.destroyForcibly();

        assertThat(second.onExit()).succeedsWithin(Duration.ofMinutes(1));
    }

    @Test
    void debuggedOrTunedJvmIsLeftAlone() {
        assertThat(JavaCommand.isWanted(List.of("-Xmx1g", "--add-modules=jdk.incubator.vector")))
                .isTrue();
        assertThat(JavaCommand.isWanted(List.of("-agentlib:jdwp=transport=dt_socket")))
                .isFalse();
        assertThat(JavaCommand.isWanted(JavaCommand.ourOptions())).isFalse();
        assertThat(JavaCommand.ourOptions())
                .contains("-XX:MinInliningThreshold=0")
                .noneMatch(option -> option.endsWith("GC"));
    }
}
