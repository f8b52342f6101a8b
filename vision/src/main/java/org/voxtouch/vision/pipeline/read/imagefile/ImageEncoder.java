package org.voxtouch.vision.pipeline.read.imagefile;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.charset.StandardCharsets;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.voxtouch.vision.image.RgbImage;

/** Turns pictures and maps into the bytes of a file. */
public final class ImageEncoder {
    /** For a PNG, the JDK takes this as deflate level 1. */
    private static final float QUALITY = 0.88f;

    private ImageEncoder() {}

    public static byte[] png(RgbImage image) {
        BufferedImage bgr = new BufferedImage(image.width(), image.height(), BufferedImage.TYPE_3BYTE_BGR);
        bgr.getRaster().setDataElements(0, 0, image.width(), image.height(), image.bytes());
        return encode(bgr);
    }

    /** A 16-bit grey PNG of unsigned values. */
    public static byte[] png(int width, int height, short[] values) {
        BufferedImage gray = new BufferedImage(width, height, BufferedImage.TYPE_USHORT_GRAY);
        gray.getRaster().setDataElements(0, 0, width, height, values);
        return encode(gray);
    }

    public static byte[] pfm(int width, int height, float[] values) {
        byte[] header = ("Pf\n" + width + " " + height + "\n-1.0\n").getBytes(StandardCharsets.US_ASCII);
        ByteBuffer file = ByteBuffer.allocate(header.length + 4 * values.length)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(header);
        FloatBuffer rows = file.asFloatBuffer();
        for (int y = height - 1; y >= 0; y--) {
            rows.put(values, y * width, width);
        }
        return file.array();
    }

    private static byte[] encode(BufferedImage image) {
        ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
        ImageWriteParam settings = writer.getDefaultWriteParam();
        settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
        settings.setCompressionQuality(QUALITY);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            writer.setOutput(out);
            writer.write(null, new IIOImage(image, null, null), settings);
        } catch (IOException e) {
            throw new UncheckedIOException("writing to memory cannot fail", e);
        } finally {
            writer.dispose();
        }
        return bytes.toByteArray();
    }
}
