package org.voxtouch.vision.pipeline.read.imagefile;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.voxtouch.vision.image.RgbImage;

class OrientationTest {
    /** The corner that Exif says the stored top left is shown at, as a share of the way across and down. */
    @ParameterizedTest
    @CsvSource({
        "1, 32, 0, 0",
        "2, 32, 1, 0",
        "3, 32, 1, 1",
        "4, 32, 0, 1",
        "5, 16, 0, 0",
        "6, 16, 1, 0",
        "7, 16, 1, 1",
        "8, 16, 0, 1"
    })
    void jpegIsTurnedAsItsExifDataAsks(short code, int width, int across, int down, @TempDir Path folder)
            throws IOException {
        BufferedImage stored = new BufferedImage(32, 16, BufferedImage.TYPE_3BYTE_BGR);
        IntStream.range(0, 64).forEach(i -> stored.setRGB(i % 8, i / 8, 0xffffff));
        ByteArrayOutputStream plain = new ByteArrayOutputStream();
        ImageIO.write(stored, "jpg", plain);
        int afterJfif = 20;
        ByteBuffer jpeg = ByteBuffer.allocate(plain.size() + 36).put(plain.toByteArray(), 0, afterJfif);
        jpeg.put(HexFormat.of()
                .parseHex("ffe10022" + "457869660000" + "4d4d002a00000008" + "0001" + "0112000300000001"));
        jpeg.putShort(code).put(new byte[6]).put(plain.toByteArray(), afterJfif, plain.size() - afterJfif);

        RgbImage image = ImageFiles.readColor(Files.write(folder.resolve("a.jpg"), jpeg.array()));

        assertThat(image.width()).isEqualTo(width);
        assertThat(image.rgb(down * (image.height() - 1) * width + across * (width - 1)) & 0xff)
                .isGreaterThan(240);
    }
}
