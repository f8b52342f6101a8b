package org.voxtouch.demo.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.joml.Matrix3d;
import org.joml.SimplexNoise;
import org.joml.Vector3d;
import org.voxtouch.vision.calibration.Calibration;
import org.voxtouch.vision.camera.Distortion;
import org.voxtouch.vision.camera.Lens;
import org.voxtouch.vision.camera.StereoRig;
import org.voxtouch.vision.image.RgbImage;
import org.voxtouch.vision.image.StereoPair;
import org.voxtouch.vision.pipeline.read.imagefile.OutputFiles;

/** A speckled card at 1.5 m before a speckled wall at 4 m, as any rig sees it. */
public final class Card {
    public static final Lens LENS = new Lens(320, 240, 300, 300, 159.5, 119.5, 0, Distortion.NONE);
    public static final StereoRig RIG = new StereoRig(LENS, LENS, new Matrix3d(), new Vector3d(-0.12, 0, 0));

    /** The card is off the middle, so a picture that is turned or mirrored does not have it at the ball. */
    private static final String SCENE =
            "{volume: {center: [0, 0, -1.7], size: 2.56}, objects: [{name: 'on-card', sphere: 0.06, position: [0.35, 0.25, -1.5]}]}";

    private Card() {}

    public static StereoPair seenBy(StereoRig rig) {
        Matrix3d back = rig.rotation().transpose(new Matrix3d());
        return new StereoPair(
                view(rig.left(), new Matrix3d(), new Vector3d()),
                view(
                        rig.right(),
                        back,
                        back.transform(new Vector3d(rig.translation())).negate()),
                0,
                0);
    }

    private static RgbImage view(Lens lens, Matrix3d turn, Vector3d eye) {
        RgbImage image = new RgbImage(lens.width(), lens.height());
        Vector3d ray = new Vector3d();
        for (int i = 0; i < lens.width() * lens.height(); i++) {
            int row = i / lens.width();
            turn.transform(lens.unproject(i % lens.width(), row, ray));
            Vector3d at = new Vector3d(eye).fma((1.5 - eye.z) / ray.z, ray);
            if (Math.abs(at.x - 0.35) > 0.25 || Math.abs(at.y + 0.25) > 0.25) {
                at.set(eye).fma((4 - eye.z) / ray.z, ray);
            }
            float grain = (float) (lens.fx() / 5 / at.z);
            float level = SimplexNoise.noise(grain * (float) at.x, grain * (float) at.y)
                    + SimplexNoise.noise(grain / 8 * (float) at.x, grain / 8 * (float) at.y);
            image.setRgb(i, 0x010101 * (int) (128 + 55 * level));
        }
        return image;
    }

    public static Path writeRig(Path folder, StereoRig rig) {
        OutputFiles.write(folder.resolve("rig.yml"), Calibration.of(rig).toYaml());
        return folder.resolve("rig.yml");
    }

    /** A command with the options that play the card against a ball on it, and write events and a report into a folder. */
    public static Object[] command(Path folder, Object... start) {
        OutputFiles.write(folder.resolve("scene.json"), SCENE);
        return Stream.concat(
                        Arrays.stream(start),
                        Stream.of(
                                "--headless",
                                "--segment",
                                "range",
                                "--scene",
                                folder.resolve("scene.json"),
                                "--events",
                                folder.resolve("events.jsonl"),
                                "--report",
                                folder.resolve("report.json")))
                .toArray();
    }

    /** Checks that the ball was touched so many times, each at the card's distance. */
    public static void assertTouched(Path folder, int times) throws IOException {
        assertThat(Cli.events(folder.resolve("events.jsonl")))
                .filteredOn(event -> event.get("type").text().equals("begin"))
                .hasSize(times)
                .allSatisfy(event -> assertThat(event.get("point").numbers()[2]).isBetween(-1.57, -1.43));
    }
}
