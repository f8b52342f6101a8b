package org.voxtouch.performer.webcam;

import static org.voxtouch.performer.webcam.Jpeg.TILE_HEIGHT;
import static org.voxtouch.performer.webcam.Jpeg.TILE_WIDTH;

import java.util.Arrays;
import org.joml.Vector3f;
import org.voxtouch.performer.body.Limb;
import org.voxtouch.performer.body.MovingBody;
import org.voxtouch.performer.room.Material;
import org.voxtouch.vision.image.RgbImage;

/** Paints the body over one tile of a picture, as the mean of several moments of the exposure. */
final class BodyPainter {
    private static final int AREA = TILE_WIDTH * TILE_HEIGHT;

    private final Eye eye;
    private final float[] roomDepth;
    private final float gain;

    /** For each pixel of the tile: red, green, blue, and the number of moments at which it saw the body. */
    private final float[] sums = new float[4 * AREA];

    private final int[] pixels = new int[AREA];
    private final float[] depth = new float[AREA];
    private final Limb[] seen = new Limb[AREA];
    private final Vector3f origin = new Vector3f();
    private final Vector3f point = new Vector3f();
    private final Vector3f color = new Vector3f();
    private final Vector3f scratch = new Vector3f();
    private int count;
    private int moments;

    BodyPainter(Eye eye, float[] roomDepth, float gain) {
        this.eye = eye;
        this.roomDepth = roomDepth;
        this.gain = gain;
    }

    /** Starts on the tile with this upper left corner. */
    void begin(int left, int top) {
        count = 0;
        moments = 0;
        for (int v = top; v < Math.min(eye.height, top + TILE_HEIGHT); v++) {
            for (int u = left; u < Math.min(eye.width, left + TILE_WIDTH); u++) {
                pixels[count++] = v * eye.width + u;
            }
        }
        Arrays.fill(sums, 0);
    }

    /** Adds one moment. Bit i of {@code limbs} says that limb i may be in the tile. */
    void expose(MovingBody body, long limbs, double seconds) {
        for (int i = 0; i < count; i++) {
            depth[i] = roomDepth[pixels[i]];
        }
        for (long rest = limbs; rest != 0; rest &= rest - 1) {
            trace(body.limb(Long.numberOfTrailingZeros(rest), seconds));
        }
        for (int i = 0; i < count; i++) {
            if (depth[i] < roomDepth[pixels[i]]) {
                shade(i);
            }
        }
        moments++;
    }

    private void trace(Limb limb) {
        limb.toLocal(eye.position, origin);
        for (int i = 0; i < count; i++) {
            float t = limb.intersect(origin, eye.ray(pixels[i], point), scratch);
            if (t < depth[i]) {
                depth[i] = t;
                seen[i] = limb;
            }
        }
    }

    private void shade(int i) {
        Limb limb = seen[i];
        limb.toLocal(eye.ray(pixels[i], point).mul(depth[i]).add(eye.position), point);
        Material.light(limb.material.color(point, color), limb.normal(point, scratch));
        sums[4 * i] += color.x;
        sums[4 * i + 1] += color.y;
        sums[4 * i + 2] += color.z;
        sums[4 * i + 3]++;
    }

    /** Lays what was exposed over the room's picture, with noise. Returns whether any of the body showed. */
    boolean finish(RgbImage image, byte[] noise, int noiseOffset) {
        byte[] bytes = image.bytes();
        float scale = 255 * gain / moments;
        boolean showed = false;
        for (int i = 0; i < count; i++) {
            float cover = sums[4 * i + 3] / moments;
            for (int channel = 0, at = 3 * pixels[i]; cover > 0 && channel < 3; channel++, at++) {
                bytes[at] = Levels.toByte(scale * sums[4 * i + channel]
                        + cover * noise[noiseOffset + at]
                        + (1 - cover) * (bytes[at] & 0xff));
                showed = true;
            }
        }
        return showed;
    }
}
