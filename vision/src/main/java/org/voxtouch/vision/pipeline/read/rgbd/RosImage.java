package org.voxtouch.vision.pipeline.read.rgbd;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.voxtouch.vision.image.RgbImage;

/**
 * A sensor_msgs/Image. It is a view of its message's bytes.
 *
 * @param step bytes from one row to the next
 * @param metresPerUnit which newer RealSense libraries append; 0 if it is not there
 */
record RosImage(int width, int height, String encoding, int step, ByteBuffer pixels, float metresPerUnit) {
    /** For each encoding of colour, the places of red, green and blue in a pixel, and its bytes. */
    private static final Map<String, List<Integer>> CHANNELS = Map.of(
            "rgb8", List.of(0, 1, 2, 3),
            "bgr8", List.of(2, 1, 0, 3),
            "rgba8", List.of(0, 1, 2, 4),
            "bgra8", List.of(2, 1, 0, 4),
            "mono8", List.of(0, 0, 0, 1));

    static RosImage parse(ByteBuffer message) throws IOException {
        skipHeader(message);
        int height = message.getInt();
        int width = message.getInt();
        String encoding = BagRecord.text(BagRecord.block(message)).toLowerCase(Locale.ROOT);
        ByteOrder order = message.get() == 0 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
        int step = message.getInt();
        ByteBuffer pixels = BagRecord.block(message).order(order);
        return new RosImage(
                width, height, encoding, step, pixels, message.remaining() == Float.BYTES ? message.getFloat() : 0);
    }

    /** A count, a time and the name of a frame of reference. */
    static void skipHeader(ByteBuffer message) throws IOException {
        BagRecord.take(message, 12);
        BagRecord.block(message);
    }

    boolean holdsFloats() {
        return encoding.equals("32fc1");
    }

    boolean isDepth() {
        return holdsFloats() || encoding.matches("mono16|16uc1|z16");
    }

    boolean isColor() {
        return CHANNELS.containsKey(encoding) || encoding.matches("yuyv|uyvy|yuv422(_yuy2)?");
    }

    private void check(boolean encoded, int wantedWidth, int wantedHeight, int pixelBytes) throws IOException {
        if (!encoded || width != wantedWidth || height != wantedHeight) {
            throw new IOException("its size or its encoding is not the first frame's");
        }
        if (step < width * pixelBytes || (long) step * height > pixels.limit()) {
            throw new IOException("it is cut short");
        }
    }

    float[] toDepth(int wantedWidth, int wantedHeight, float[] dest) throws IOException {
        boolean floats = holdsFloats();
        check(isDepth(), wantedWidth, wantedHeight, floats ? 4 : 2);
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                dest[y * width + x] = floats ? pixels.getFloat(y * step + 4 * x) : pixels.getChar(y * step + 2 * x);
            }
        }
        return dest;
    }

    RgbImage toRgb(RgbImage dest) throws IOException {
        List<Integer> channels = CHANNELS.get(encoding);
        int pixelBytes = channels == null ? 2 : channels.get(3);
        check(isColor() && (channels != null || width % 2 == 0), dest.width(), dest.height(), pixelBytes);
        if (channels == null) {
            return fromYuv(dest);
        }
        for (int channel = 0; channel < 3; channel++) {
            int place = channels.get(channel);
            for (int y = 0; y < height; y++) {
                for (int x = 0; x < width; x++) {
                    dest.bytes()[3 * (y * width + x) + channel] = pixels.get(y * step + x * pixelBytes + place);
                }
            }
        }
        return dest;
    }

    /** BT.601 in its video range. Two pixels share their U and V. */
    private RgbImage fromYuv(RgbImage dest) {
        int luma = encoding.equals("yuyv") || encoding.endsWith("yuy2") ? 0 : 1;
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                int shared = y * step + 4 * (x / 2) + 1 - luma;
                float level = 1.164f * ((pixels.get(y * step + 2 * x + luma) & 0xff) - 16);
                int u = (pixels.get(shared) & 0xff) - 128;
                int v = (pixels.get(shared + 2) & 0xff) - 128;
                dest.setRgb(
                        y * width + x,
                        (clamp(level + 1.596f * v) << 16)
                                | (clamp(level - 0.392f * u - 0.813f * v) << 8)
                                | clamp(level + 2.017f * u));
            }
        }
        return dest;
    }

    private static int clamp(float level) {
        return Math.max(0, Math.min(255, Math.round(level)));
    }
}
