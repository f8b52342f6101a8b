package org.voxtouch.vision.pipeline.read.imagefile;

import java.nio.file.Path;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.voxtouch.vision.image.RgbImage;
import org.voxtouch.vision.input.InputException;
import org.voxtouch.vision.pipeline.read.text.NumpyArray;
import org.voxtouch.vision.pipeline.read.text.TextFiles;

/** Reads pictures and depth maps. The format is told by the content. */
public final class ImageFiles {
    private ImageFiles() {}

    public static RgbImage readColor(Path file) {
        return readColor(file, null);
    }

    /** Reads into {@code reusable} if that has the picture's size. A JPEG is turned upright as its Exif data asks. */
    public static RgbImage readColor(Path file, @Nullable RgbImage reusable) {
        byte[] bytes = TextFiles.bytes(file, ImageLimits.MAX_FILE_BYTES);
        Orientation orientation = Orientation.ofJpeg(bytes);
        RgbImage stored = toRgb(file, decode(file, bytes), orientation.equals(Orientation.UPRIGHT) ? reusable : null);
        return orientation.apply(stored, reusable);
    }

    private static RgbImage toRgb(Path file, Samples samples, @Nullable RgbImage reusable) {
        if (samples.bits() > 16) {
            throw new InputException(file + " holds floats, not a camera's picture. Use a PNG, JPEG, PGM or PPM.");
        }
        RgbImage image = RgbImage.reuse(reusable, samples.width(), samples.height());
        byte[] bytes = image.bytes();
        int channels = samples.channels();
        int next = channels >= 3 ? 1 : 0;
        float[] row = new float[samples.width() * channels];
        for (int y = 0, out = 0; y < samples.height(); y++) {
            samples.reader().readRow(y, row);
            for (int i = 0; i < row.length; i += channels) {
                for (int channel = 0; channel < 3; channel++) {
                    bytes[out++] = (byte) (((int) row[i + channel * next]) >> (samples.bits() - 8));
                }
            }
        }
        return image;
    }

    /** Reads a picture as it looks on white paper, with what is opaque in it black if anything is transparent. */
    public static RgbImage readInk(Path file) {
        RgbImage image = readColor(file);
        Samples samples = decode(file);
        int channels = samples.channels();
        BitSet clear = new BitSet();
        float[] row = new float[samples.width() * channels];
        for (int y = 0; y < samples.height() && channels % 2 == 0; y++) {
            samples.reader().readRow(y, row);
            for (int x = 0; x < samples.width(); x++) {
                clear.set(y * samples.width() + x, row[(x + 1) * channels - 1] < 1 << (samples.bits() - 1));
            }
        }
        for (int i = 0; i < image.width() * image.height() && !clear.isEmpty(); i++) {
            image.setRgb(i, clear.get(i) ? 0xffffff : 0);
        }
        return image;
    }

    /** Reads into {@code reusable} if that has the map's length. */
    public static DepthImage readDepth(Path file, float @Nullable [] reusable) {
        Samples samples = decode(file);
        if (samples.bits() < 16) {
            throw new InputException(
                    file
                            + " is an 8-bit picture. Its 256 levels show depth to the eye, but hold no distances. Export the depth as 16-bit PNG in millimetres.");
        }
        if (samples.channels() > 2) {
            throw new InputException(
                    file
                            + " has colour channels, but a depth map has one channel. Export the depth as 16-bit grey PNG in millimetres.");
        }
        int width = samples.width();
        int count = width * samples.height();
        float[] values = reusable != null && reusable.length == count ? reusable : new float[count];
        float[] row = new float[width * samples.channels()];
        for (int y = 0; y < samples.height(); y++) {
            samples.reader().readRow(y, row);
            for (int x = 0; x < width; x++) {
                values[y * width + x] = row[x * samples.channels()];
            }
        }
        return new DepthImage(width, samples.height(), values, samples.bits() > 16);
    }

    private static Samples decode(Path file) {
        return decode(file, TextFiles.bytes(file, ImageLimits.MAX_FILE_BYTES));
    }

    private static Samples decode(Path file, byte[] bytes) {
        if (NumpyArray.matches(bytes)) {
            return NumpyImages.decode(file, bytes);
        }
        return Netpbm.matches(bytes) ? Netpbm.decode(file, bytes) : JdkImages.decode(file, bytes);
    }
}
