package org.voxtouch.demo.performer;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.joml.Vector3f;
import org.voxtouch.vision.image.RgbImage;

/** Takes pictures of the room and the body, with its own gain and with sensor noise. */
final class SimulatedWebcam {
    /** Grey levels. A webcam's noise is mostly in brightness, as its compression smooths the colour. */
    private static final float NOISE = 2;

    private static final float COLOR_NOISE = 0.8f;

    private final Eye eye;
    private final float gain;
    private final RgbImage room;
    private final float[] roomDepth;
    private final ShadowGrid shadows;
    private final RgbImage image;
    private final float[] depth;
    private final byte[] seen;
    private final byte[] noise;
    private final Vector3f point = new Vector3f();
    private final Vector3f color = new Vector3f();
    private final Vector3f normal = new Vector3f();

    SimulatedWebcam(Eye eye, float gain, long seed) {
        this.eye = eye;
        this.gain = gain;
        room = new RgbImage(eye.width, eye.height);
        image = new RgbImage(eye.width, eye.height);
        roomDepth = new float[eye.width * eye.height];
        depth = new float[roomDepth.length];
        seen = new byte[roomDepth.length];
        for (int v = 0; v < eye.height; v += 2) {
            traceRoomRow(v);
        }
        for (int v = 1; v < eye.height; v += 2) {
            blend(v * eye.width, (v + 1) * eye.width, 1, eye.width);
        }
        shadows = new ShadowGrid(eye, roomDepth);
        noise = noise(roomDepth.length + roomDepth.length / 4, new SplittableRandom(seed));
    }

    /** Every second pixel each way is traced. The blending between stands for a lens that is focused on the person. */
    private void traceRoomRow(int v) {
        for (int pixel = v * eye.width; pixel < (v + 1) * eye.width; pixel += 2) {
            roomDepth[pixel] = Room.trace(eye.position, eye.ray(pixel, point), color, normal);
            expose(room, pixel);
        }
        blend(v * eye.width + 1, (v + 1) * eye.width, 2, 1);
    }

    /** Fills pixels of the room with the mean of their neighbours at a distance, or with the one before at the border. */
    private void blend(int from, int to, int step, int distance) {
        byte[] bytes = room.bytes();
        for (int pixel = from; pixel < to; pixel += step) {
            int after =
                    pixel + distance < (distance == 1 ? to : roomDepth.length) ? pixel + distance : pixel - distance;
            roomDepth[pixel] = roomDepth[pixel - distance];
            for (int channel = 0; channel < 3; channel++) {
                bytes[3 * pixel + channel] = (byte)
                        (((bytes[3 * (pixel - distance) + channel] & 0xff) + (bytes[3 * after + channel] & 0xff)) / 2);
            }
        }
    }

    private static byte[] noise(int pixels, SplittableRandom random) {
        byte[] noise = new byte[3 * pixels];
        for (int i = 0; i < noise.length; i += 3) {
            float brightness = NOISE * bell(random);
            for (int channel = 0; channel < 3; channel++) {
                noise[i + channel] = (byte) Math.round(brightness + COLOR_NOISE * bell(random));
            }
        }
        return noise;
    }

    /** Close to a standard normal: the number of heads in 64 tosses. */
    private static float bell(SplittableRandom random) {
        return (Long.bitCount(random.nextLong()) - 32) / 4f;
    }

    private void expose(RgbImage into, int pixel) {
        for (int channel = 0; channel < 3; channel++) {
            into.bytes()[3 * pixel + channel] = (byte) Math.min(255, (int) (255 * gain * color.get(channel) + 0.5f));
        }
    }

    /** The same limbs and frame number give the same picture. It is valid until the next. */
    RgbImage shoot(List<Limb> limbs, long frame) {
        room.copyInto(image);
        shadows.cast(limbs);
        shadows.darken(image);
        System.arraycopy(roomDepth, 0, depth, 0, depth.length);
        Arrays.fill(seen, (byte) 0);
        eye.trace(limbs, depth, seen);
        for (int pixel = 0; pixel < seen.length; pixel++) {
            if (seen[pixel] != 0) {
                shade(limbs.get(seen[pixel] - 1), pixel);
            }
        }
        addNoise(3 * new SplittableRandom(frame).nextInt(seen.length / 4));
        return image;
    }

    private void shade(Limb limb, int pixel) {
        limb.toLocal(eye.ray(pixel, point).mul(depth[pixel]).add(eye.position), point);
        Material.light(limb.material.color(point, color), limb.normal(point, normal));
        expose(image, pixel);
    }

    private void addNoise(int offset) {
        byte[] bytes = image.bytes();
        for (int i = 0; i < bytes.length; i++) {
            int level = (bytes[i] & 0xff) + noise[offset + i];
            bytes[i] = (byte) ((level & ~0xff) == 0 ? level : ~level >> 31);
        }
    }
}
