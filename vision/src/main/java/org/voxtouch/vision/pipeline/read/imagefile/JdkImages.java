package org.voxtouch.vision.pipeline.read.imagefile;

import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.awt.image.Raster;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.Locale;
import java.util.zip.CRC32;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.voxtouch.vision.input.InputException;

/** PNG, JPEG, BMP and TIFF through the JDK, made strict: a cut or altered file is an error, not a half-grey picture. */
final class JdkImages {
    private static final long PNG_SIGNATURE = 0x89504e470d0a1a0aL;
    private static final int PNG_END = 0x49454e44;

    private JdkImages() {}

    static Samples decode(Path file, byte[] bytes) {
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
            TiffPredictor predictor = new TiffPredictor(bytes);
            Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
            if (!readers.hasNext()) {
                throw new InputException(file + (bytes.length == 0 ? " is empty" : " is not a picture that can be read")
                        + ". Use PNG, JPEG, TIFF (not BigTIFF), PGM, PPM, PFM or .npy.");
            }
            BufferedImage image = read(file, bytes, readers.next(), in);
            predictor.undo(image.getRaster());
            return samples(image);
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The JDK's decoders throw all kinds of unchecked exceptions on damaged data.
            throw ImageLimits.damaged(file, "it cannot be decoded (" + e.getMessage() + ")");
        }
    }

    private static BufferedImage read(Path file, byte[] bytes, ImageReader reader, ImageInputStream in)
            throws IOException {
        try {
            reader.setInput(in, true, true);
            ImageLimits.check(file, reader.getWidth(0), reader.getHeight(0));
            if (bytes.length > 8 && ByteBuffer.wrap(bytes).getLong() == PNG_SIGNATURE) {
                checkChunks(file, ByteBuffer.wrap(bytes));
            }
            reader.addIIOReadWarningListener((source, warning) -> {
                if (warning.contains("Truncated")
                        || warning.toLowerCase(Locale.ROOT).contains("premature")) {
                    throw ImageLimits.damaged(file, "it is cut short");
                }
            });
            return reader.read(0);
        } finally {
            reader.dispose();
        }
    }

    /** The JDK does not look at a PNG's checksums. */
    private static void checkChunks(Path file, ByteBuffer png) {
        CRC32 crc = new CRC32();
        for (int at = 8; ; ) {
            int length = png.limit() - at < 12 ? -1 : png.getInt(at);
            if (length < 0 || length > png.limit() - at - 12) {
                throw ImageLimits.damaged(file, "it is cut short");
            }
            crc.reset();
            crc.update(png.slice(at + 4, length + 4));
            if ((int) crc.getValue() != png.getInt(at + 8 + length)) {
                throw ImageLimits.damaged(file, "its checksum is wrong");
            }
            if (png.getInt(at + 4) == PNG_END) {
                return;
            }
            at += length + 12;
        }
    }

    /** Reads the raster itself where it can, because getRGB would bend grey values through a colour profile. */
    private static Samples samples(BufferedImage image) {
        int width = image.getWidth();
        Raster raster = image.getRaster();
        int bits = raster.getSampleModel().getSampleSize(0);
        if (!(image.getColorModel() instanceof IndexColorModel)
                && bits >= 8
                && image.getColorModel().getNumColorComponents() <= 3) {
            int[] whole = new int[width * raster.getNumBands()];
            return new Samples(width, image.getHeight(), raster.getNumBands(), bits, (y, dest) -> {
                if (bits > 16) {
                    raster.getPixels(0, y, width, 1, dest);
                    return;
                }
                raster.getPixels(0, y, width, 1, whole);
                for (int i = 0; i < whole.length; i++) {
                    dest[i] = whole[i];
                }
            });
        }
        return new Samples(width, image.getHeight(), 4, 8, (y, dest) -> {
            for (int x = 0; x < width; x++) {
                int rgb = image.getRGB(x, y);
                dest[4 * x] = (rgb >> 16) & 0xff;
                dest[4 * x + 1] = (rgb >> 8) & 0xff;
                dest[4 * x + 2] = rgb & 0xff;
                dest[4 * x + 3] = rgb >>> 24;
            }
        });
    }
}
