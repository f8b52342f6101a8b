package org.voxtouch.vision.pipeline.stereo.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.voxtouch.vision.image.RgbImage;

class KernelTest {
    private final PictureKernel fastest = PictureKernel.beside(Kernel.fastest());
    private final PictureKernel scalar = PictureKernel.beside(Kernel.scalar());

    @Property(seed = "5", tries = 100)
    void interpolationEqualsItsTwin(@ForAll long seed) {
        Random random = new Random(seed);
        byte[] bytes = new byte[1024];
        random.nextBytes(bytes);
        byte[] places = new byte[1024];
        for (int i = 0; i < places.length; i++) {
            places[i] = (byte) random.nextInt(fastest.pieceLength());
        }
        int count = 1 + random.nextInt(fastest.pieceLength());
        byte[] fast = new byte[256];
        byte[] plain = new byte[256];
        fastest.interpolate(bytes, 3, 201, places, bytes, 700, fast, 0, count);
        scalar.interpolate(bytes, 3, 201, places, bytes, 700, plain, 0, count);
        assertThat(Arrays.copyOf(fast, count)).isEqualTo(Arrays.copyOf(plain, count));
    }

    @Property(seed = "7", tries = 100)
    void brightnessEqualsItsTwin(@ForAll long seed, @ForAll @IntRange(min = 1, max = 150) int count) {
        byte[] rgb = new byte[3 * count];
        new Random(seed).nextBytes(rgb);
        byte[] fast = new byte[count];
        byte[] plain = new byte[count];
        fastest.brightness(rgb, fast, count);
        scalar.brightness(rgb, plain, count);
        assertThat(fast).isEqualTo(plain);
    }

    @Property(seed = "6", tries = 50)
    void brightnessAndHalvingEqualTheirDefinitions(@ForAll long seed, @ForAll @IntRange(min = 2, max = 21) int width) {
        RgbImage image = new RgbImage(width, 4);
        new Random(seed).nextBytes(image.bytes());
        GrayImage gray = new GrayImage(width, 4).set(image);
        GrayImage half = new GrayImage(width / 2, 2);
        half.setHalved(gray);
        for (int x = 0; x < width; x++) {
            int rgb = image.rgb(3 * width + x);
            assertThat(gray.bytes[gray.index(x, 3)] + 128)
                    .isEqualTo((77 * (rgb >> 16) + 150 * ((rgb >> 8) & 0xff) + 29 * (rgb & 0xff) + 128) >> 8);
        }
        for (int x = 0; x < half.width; x++) {
            int at = gray.index(2 * x, 2);
            assertThat((int) half.bytes[half.index(x, 1)])
                    .isEqualTo((gray.bytes[at]
                                    + gray.bytes[at + 1]
                                    + gray.bytes[at + gray.stride]
                                    + gray.bytes[at + gray.stride + 1]
                                    + 2)
                            >> 2);
        }
    }
}
