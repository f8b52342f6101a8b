package org.voxtouch.demo.performer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.voxtouch.performer.script.PerformerSettings;
import org.voxtouch.performer.simulation.Performer;
import org.voxtouch.vision.image.RgbImage;
import org.voxtouch.vision.image.StereoPair;

/** The performer before a rig that nods at 6.5 Hz, as on a springy floor. */
class ShakingRigTest {
    private static RgbImage lowered(RgbImage image, double pixels) {
        RgbImage moved = image.copyInto(null);
        int whole = (int) Math.floor(pixels);
        int stride = 3 * image.width();
        for (int i = 0; i < moved.bytes().length; i++) {
            int row = i / stride - whole;
            int own = image.bytes()[Math.max(0, Math.min(image.height() - 1, row)) * stride + i % stride] & 0xff;
            int above = image.bytes()[Math.max(0, Math.min(image.height() - 1, row - 1)) * stride + i % stride] & 0xff;
            moved.bytes()[i] = (byte) Math.round(own + (pixels - whole) * (above - own));
        }
        return moved;
    }

    @ParameterizedTest
    @CsvSource({"0.45, false", "0.9, true"})
    void emptyRoomHasNoAvatarAndANodBeyondHalfADegreeIsNamed(double degrees, boolean isNamed) {
        Performer performer = new Performer(PerformerSettings.flawless(0));
        double amplitude = Math.toRadians(degrees) * performer.rig().left().fy();
        try (Show show = new Show(performer)) {
            show.script = frame -> -20 - frame;
            show.fault = pair -> {
                double pixels = amplitude * Math.sin(41 * pair.time());
                return new StereoPair(
                        lowered(pair.left(), pixels), lowered(pair.right(), pixels), pair.time(), pair.number());
            };

            IntStream.range(0, 30)
                    .forEach(i -> assertThat(show.pipeline.read().depth()).containsOnly(0));

            assertThat(show.notes.stream().anyMatch(note -> note.contains("rig shakes")))
                    .isEqualTo(isNamed);
        }
    }
}
