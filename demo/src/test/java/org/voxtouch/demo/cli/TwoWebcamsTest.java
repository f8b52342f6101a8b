package org.voxtouch.demo.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.vision.AvatarSource;
import org.voxtouch.vision.calibration.Calibration;
import org.voxtouch.vision.footage.Footage;
import org.voxtouch.vision.settings.VisionSettings;

/** A real man before two real webcams, which are out of step, repeat pictures, and have drifted from their calibration. */
class TwoWebcamsTest {
    private static final int STANDS_UP = 66;
    private static final int STANDS = 105;

    @ParameterizedTest
    @CsvSource({"left.avi, right.avi, false", "right.avi, left.avi, true"})
    void manStaysWholeAsHeStandsUp(String left, String right, boolean swapped) throws IOException {
        Path folder = RealFiles.path("people/two-webcams");
        List<String> notes = new ArrayList<>();
        DoubleSummaryStatistics covered = new DoubleSummaryStatistics();
        try (AvatarSource source = AvatarSource.fromStereo(
                Footage.open(folder.resolve(left), folder.resolve(right)),
                Calibration.read(folder.resolve("rig.yml")),
                VisionSettings.DEFAULT.withNotices(notes::add))) {
            for (DepthFrame frame = source.read(); frame.number() <= STANDS; frame = source.read()) {
                Path mask = folder.resolve(String.format(Locale.ROOT, "masks/%04d.png", frame.number()));
                if (frame.number() >= STANDS_UP && Files.exists(mask)) {
                    covered.accept(covered(frame, mask));
                }
            }
        }
        System.out.println(">> Covered as he stands up, from " + left + ": " + covered);
        assertThat(covered.getCount()).isGreaterThan(10);
        assertThat(covered.getMin()).isGreaterThan(0.7);
        assertThat(covered.getAverage()).isGreaterThan(0.9);
        assertThat(notes.stream().anyMatch(note -> note.contains("swapped"))).isEqualTo(swapped);
        assertThat(notes).noneMatch(note -> note.contains("turned") || note.contains("Recalibrate"));
    }

    /** The share of a model-labelled mask that has depth. */
    private static double covered(DepthFrame frame, Path mask) throws IOException {
        int[] labels = ImageIO.read(mask.toFile()).getRaster().getSamples(0, 0, 640, 480, 0, (int[]) null);
        return IntStream.range(0, labels.length)
                .filter(i -> labels[i] == 255)
                .mapToDouble(i -> frame.depth()[i] > 0 ? 1 : 0)
                .average()
                .orElseThrow();
    }
}
