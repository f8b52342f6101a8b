package org.voxtouch.demo.cli;

import org.voxtouch.demo.session.Input;
import org.voxtouch.engine.space.Volume;
import org.voxtouch.performer.simulation.Performer;
import org.voxtouch.vision.calibration.Calibration;
import org.voxtouch.vision.pipeline.Pipeline;
import org.voxtouch.vision.pipeline.StereoSensor;
import org.voxtouch.vision.pipeline.stereo.WarmUp;
import org.voxtouch.vision.pipeline.stereo.kernel.Kernel;
import org.voxtouch.vision.settings.Segmentation;
import org.voxtouch.vision.settings.VisionSettings;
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

    @Override
    void prepare() {
        WarmUp.start();
    }

    @Override
    Input open(VisionSettings given) {
        VisionSettings settings = given.withCountdownSeconds(0)
                .withVolume(
                        given.volume() == null && given.segmentation() != Segmentation.AUTO
                                ? Volume.DEFAULT
                                : given.volume());
        Performer performer = new Performer(seed);
        Pipeline pipeline = Pipeline.open(
                new StereoSensor(performer, Calibration.of(performer.rig()), Kernel.fastest(), settings),
                settings,
                options(settings).waitingForModel());
        pipeline.setFocus(Performer.FOCUS, 1);
        return Input.of(pipeline);
    }

    @Override
    long usualHeadlessFrames() {
        return Performer.ROUTINE_FRAMES;
    }
}
