package org.voxtouch.demo.cli;

import org.jspecify.annotations.Nullable;
import org.voxtouch.demo.session.Input;
import org.voxtouch.engine.space.Volume;
import org.voxtouch.performer.Act;
import org.voxtouch.performer.Performers;
import org.voxtouch.vision.settings.Segmentation;
import org.voxtouch.vision.settings.VisionSettings;
import org.voxtouch.vision.stereo.DisparityMatcher;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "demo",
        description = "Run the built-in performer through the whole pipeline. Needs no camera.",
        footer = "  voxtouch demo --scene targets --headless --events hits.jsonl --snapshot last.png")
final class DemoCommand extends RunCommand {
    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "Picks the clothes, the room, the swats, and the cameras' flaws.")
    private long seed;

    @Option(
            names = "--players",
            paramLabel = "N",
            description = "1 or 2 performers (default: 1, and 2 in the scene catch).")
    private @Nullable Integer players;

    @Override
    void prepare() {
        require(players == null || players == 1 || players == 2, "--players must be 1 or 2");
        DisparityMatcher.warmUp();
    }

    private Act act() {
        Act forTwo = isScene("catch") ? Act.CATCH : Act.DUET;
        return (players == null ? forTwo == Act.CATCH : players == 2) ? forTwo : Act.SOLO;
    }

    @Override
    Input open(VisionSettings given) {
        VisionSettings settings = given.withCountdownSeconds(0)
                .withVolume(
                        given.volume() == null && given.segmentation() != Segmentation.AUTO
                                ? Volume.DEFAULT
                                : given.volume());
        return Input.simulated(
                model().open(Performers.cameras(seed, act()), Performers.calibration(seed), settings),
                Performers.LAYOUT);
    }

    @Override
    long usualHeadlessFrames() {
        return Performers.ROUTINE_FRAMES;
    }
}
