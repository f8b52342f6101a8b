package org.voxtouch.performer.webcam;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;
import org.voxtouch.performer.room.Room;
import org.voxtouch.vision.image.RgbImage;

/**
 * The empty room as one camera gives it. A few takes are made once, each with its own noise and compression, and a frame
 * is put together from their strips, so that it costs no more than a copy.
 */
final class Backdrop {
    /** A prime, so that a strip shows every take before it repeats one, whatever its stride. */
    private static final int TAKES = 5;

    /** More than the grain of any surface varies over two pixels. */
    private static final int EDGE_LEVELS = 16;

    final float[] depth;

    private final Eye eye;
    private final RgbImage clean;
    private final RgbImage[] takes = new RgbImage[TAKES];
    private final byte[] noise;
    private final @Nullable Jpeg jpeg;

    /** @param noise for a quarter more pixels than the camera has */
    Backdrop(Eye eye, Room room, float gain, byte[] noise, @Nullable Jpeg jpeg) {
        this.eye = eye;
        this.noise = noise;
        this.jpeg = jpeg;
        clean = new RgbImage(eye.width, eye.height);
        depth = new float[eye.width * eye.height];
        for (int v = 0; v < eye.height; v += 2) {
            traceRow(v, room, gain);
        }
        for (int v = 1; v < eye.height; v += 2) {
            blend(v * eye.width, (v + 1) * eye.width, 1, eye.width);
        }
        smoothEdges(room, gain);
        Arrays.setAll(takes, this::makeTake);
    }

    /** Every second pixel each way is traced. The blending between stands for a lens that is focused on the person. */
    private void traceRow(int v, Room room, float gain) {
        Vector3f ray = new Vector3f();
        Vector3f color = new Vector3f();
        Vector3f scratch = new Vector3f();
        for (int pixel = v * eye.width; pixel < (v + 1) * eye.width; pixel += 2) {
            depth[pixel] = room.trace(eye.position, eye.ray(pixel, ray), color, scratch);
            expose(pixel, color.mul(gain));
        }
        blend(v * eye.width + 1, (v + 1) * eye.width, 2, 1);
    }

    /** Fills pixels with the mean of their neighbours at a distance, or with the one before at the border. */
    private void blend(int from, int to, int step, int distance) {
        byte[] bytes = clean.bytes();
        for (int pixel = from; pixel < to; pixel += step) {
            int after = pixel + distance < (distance == 1 ? to : depth.length) ? pixel + distance : pixel - distance;
            depth[pixel] = depth[pixel - distance];
            for (int channel = 0; channel < 3; channel++) {
                bytes[3 * pixel + channel] = (byte)
                        (((bytes[3 * (pixel - distance) + channel] & 0xff) + (bytes[3 * after + channel] & 0xff)) / 2);
            }
        }
    }

    /** Traces the pixels on sharp edges again, four times each. Steps there would pass for corners. */
    private void smoothEdges(Room room, float gain) {
        byte[] coarse = clean.bytes().clone();
        for (int pixel = eye.width + 1; pixel < depth.length - eye.width - 1; pixel++) {
            int green = 3 * pixel + 1;
            int across = Math.abs((coarse[green - 3] & 0xff) - (coarse[green + 3] & 0xff));
            int down = Math.abs((coarse[green - 3 * eye.width] & 0xff) - (coarse[green + 3 * eye.width] & 0xff));
            if (across + down > EDGE_LEVELS && (pixel + 1) % eye.width > 1) {
                supersample(pixel, room, gain);
            }
        }
    }

    private void supersample(int pixel, Room room, float gain) {
        Vector3f sum = new Vector3f();
        Vector3f ray = new Vector3f();
        Vector3f color = new Vector3f();
        Vector3f scratch = new Vector3f();
        for (int corner = 0; corner < 4; corner++) {
            int diagonal = pixel + (corner % 2 * 2 - 1) + (corner / 2 * 2 - 1) * eye.width;
            room.trace(eye.position, eye.ray(pixel, ray).lerp(eye.ray(diagonal, scratch), 0.35f), color, scratch);
            sum.add(color);
        }
        expose(pixel, sum.mul(gain / 4));
    }

    private void expose(int pixel, Vector3f color) {
        for (int channel = 0; channel < 3; channel++) {
            clean.bytes()[3 * pixel + channel] = Levels.toByte(255 * color.get(channel));
        }
    }

    void paint(RgbImage image, long frame) {
        int stripBytes = 3 * eye.width * Jpeg.TILE_HEIGHT;
        for (int strip = 0, at = 0; at < image.bytes().length; strip++, at += stripBytes) {
            RgbImage take = takes[Math.floorMod(frame * (1 + strip % (TAKES - 1)) + strip, TAKES)];
            System.arraycopy(take.bytes(), at, image.bytes(), at, Math.min(stripBytes, image.bytes().length - at));
        }
    }

    private RgbImage makeTake(int number) {
        RgbImage take = new RgbImage(eye.width, eye.height);
        int offset = 3 * new SplittableRandom(number).nextInt(depth.length / 4);
        for (int top = 0; top < eye.height; top += Jpeg.TILE_HEIGHT) {
            makeStrip(take, top, offset);
        }
        return take;
    }

    private void makeStrip(RgbImage take, int top, int noiseOffset) {
        byte[] bytes = take.bytes();
        int end = 3 * eye.width * Math.min(eye.height, top + Jpeg.TILE_HEIGHT);
        for (int i = 3 * eye.width * top; i < end; i++) {
            bytes[i] = (byte) Math.max(0, Math.min(255, (clean.bytes()[i] & 0xff) + noise[noiseOffset + i]));
        }
        for (int left = 0; jpeg != null && left < eye.width; left += Jpeg.TILE_WIDTH) {
            jpeg.spoil(take, left, top);
        }
    }
}
