package org.voxtouch.demo.clip;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.voxtouch.performer.simulation.Performer;
import org.voxtouch.vision.image.RgbImage;

class OctreePaletteTest {
    private static double squaredError(int a, int b) {
        return IntStream.of(0, 8, 16)
                .mapToDouble(shift -> Math.pow(((a >> shift) & 0xff) - ((b >> shift) & 0xff), 2))
                .sum();
    }

    @Test
    void hasFarLessErrorThanAUniformPaletteOfTheSameSize() {
        RgbImage picture = new Performer(0, 320, 240).frame(80).left();
        int[] colors = IntStream.range(0, 320 * 240).map(picture::rgb).toArray();
        OctreePalette octree = new OctreePalette();
        Arrays.stream(colors).forEach(octree::add);
        int[] palette = octree.reduce(256);

        double ours = Arrays.stream(colors)
                .mapToDouble(rgb -> squaredError(rgb, palette[octree.indexOf(rgb)]))
                .sum();
        double uniform = Arrays.stream(colors)
                .mapToDouble(rgb -> squaredError(rgb, (rgb & 0xe0e0c0) | 0x101020))
                .sum();
        assertThat(palette).hasSizeBetween(249, 256);
        assertThat(ours).isLessThan(uniform / 5);
    }

    @Test
    void fewColoursAreKeptExactlyAndNoneGivesNone() {
        OctreePalette octree = new OctreePalette();
        assertThat(new OctreePalette().reduce(255)).isEmpty();
        IntStream.of(0x7b58cc, 0, 0xffffff).forEach(octree::add);
        assertThat(octree.reduce(3)[octree.indexOf(0x7b58cc)]).isEqualTo(0x7b58cc);
    }
}
