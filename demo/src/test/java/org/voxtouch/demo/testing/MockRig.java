package org.voxtouch.demo.testing;

import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.voxtouch.performer.simulation.Performer;
import org.voxtouch.vision.calibration.Calibration;
import org.voxtouch.vision.image.RgbImage;
import org.voxtouch.vision.image.StereoPair;
import org.voxtouch.vision.pipeline.read.imagefile.OutputFiles;

/** Two mock cameras that film the performer at 320x240: the empty room until told to enter, then the routine. */
public final class MockRig {
    public final MockCamera left;
    public final MockCamera right;
    public final Path calibration;

    /** What is done to the right camera's pictures. */
    public volatile UnaryOperator<RgbImage> fault = UnaryOperator.identity();

    private final List<StereoPair> frames;
    private volatile long entry = Long.MAX_VALUE;

    public MockRig(Path folder) {
        Performer performer = new Performer(1, 320, 240);
        frames = IntStream.range(-8, 100)
                .mapToObj(i -> performer.frame(i < 0 ? i : 48 + 2 * i).copyInto(null))
                .toList();
        calibration = folder.resolve("rig.yml");
        OutputFiles.write(calibration, Calibration.of(performer.rig()).toYaml());
        long start = System.nanoTime();
        left = new MockCamera("Webcam", start, 30, frame -> pair(frame).left());
        right = new MockCamera(
                "Webcam",
                start + 3_000_000,
                30,
                frame -> fault.apply(pair(frame).right()));
        MockCamera.install(left, right);
    }

    private StereoPair pair(long frame) {
        return frames.get((int) (frame < entry ? frame % 8 : 8 + (frame - entry) % 96));
    }

    public void enter() {
        entry = left.currentFrame();
    }

    public static RgbImage brightened(RgbImage image, double gain) {
        RgbImage copy = image.copyInto(null);
        byte[] bytes = copy.bytes();
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) Math.min(255, (int) (gain * (bytes[i] & 0xff) + 0.5));
        }
        return copy;
    }

    public static RgbImage lowered(RgbImage image, int rows) {
        RgbImage copy = image.copyInto(null);
        int shift = 3 * image.width() * Math.abs(rows);
        System.arraycopy(
                image.bytes(), rows > 0 ? 0 : shift, copy.bytes(), rows > 0 ? shift : 0, copy.bytes().length - shift);
        return copy;
    }
}
