package org.voxtouch.performer.webcam;

import java.util.Arrays;
import java.util.List;
import org.joml.Matrix3f;
import org.joml.Matrix3fc;
import org.joml.Vector3f;
import org.voxtouch.performer.body.Limb;
import org.voxtouch.performer.room.Room;
import org.voxtouch.vision.image.RgbImage;

/** The soft shadow that the body casts on the room, as one camera sees it: worked out on a grid, and interpolated. */
final class ShadowGrid {
    private static final int PITCH = 8;
    private static final float DARKNESS = 0.3f;
    private static final float PENUMBRA_METRES = 0.07f;

    /** Thinner limbs cast nothing that would show. */
    private static final float THINNEST_METRES = 0.04f;

    /** Looks from the lamp, so that a shadow is a matter of two dimensions. */
    private static final Matrix3fc TO_LAMP_VIEW = new Matrix3f().setLookAlong(Room.TO_LAMP, new Vector3f(0, 1, 0));

    private final int columns;
    private final Vector3f[] points;
    private final float[] light;

    ShadowGrid(Eye eye, float[] roomDepth) {
        columns = eye.width / PITCH + 2;
        points = new Vector3f[columns * (eye.height / PITCH + 2)];
        light = new float[points.length];
        Arrays.setAll(points, i -> {
            int pixel = Math.min(eye.height - 1, i / columns * PITCH) * eye.width
                    + Math.min(eye.width - 1, i % columns * PITCH);
            return eye.ray(pixel, new Vector3f())
                    .mul(roomDepth[pixel])
                    .add(eye.position)
                    .mul(TO_LAMP_VIEW)
                    .mul(1, 1, 0);
        });
    }

    void cast(List<Limb> limbs) {
        Arrays.fill(light, 1);
        for (Limb limb : limbs) {
            if (limb.widest() >= THINNEST_METRES) {
                cast(limb);
            }
        }
    }

    private void cast(Limb limb) {
        Vector3f start = new Vector3f(limb.start).mul(TO_LAMP_VIEW).mul(1, 1, 0);
        Vector3f axis = new Vector3f(limb.end).mul(TO_LAMP_VIEW).mul(1, 1, 0).sub(start);
        Vector3f offset = new Vector3f();
        float reach = limb.widest() + PENUMBRA_METRES;
        for (int i = 0; i < points.length; i++) {
            float along = points[i].sub(start, offset).dot(axis) / (axis.lengthSquared() + 1e-9f);
            if (offset.fma(along < 0 ? 0 : along > 1 ? -1 : -along, axis).lengthSquared() < reach * reach) {
                light[i] = Math.min(
                        light[i], 1 - DARKNESS * Math.min(1, (reach - offset.length()) / (2 * PENUMBRA_METRES)));
            }
        }
    }

    /** Darkens a picture of the room. */
    void darken(RgbImage image) {
        for (int top = 0; top < image.height(); top += PITCH) {
            for (int left = 0; left < image.width(); left += PITCH) {
                int at = top / PITCH * columns + left / PITCH;
                if (light[at] + light[at + 1] + light[at + columns] + light[at + columns + 1] < 4) {
                    darken(image, left, top, at);
                }
            }
        }
    }

    private void darken(RgbImage image, int left, int top, int at) {
        byte[] bytes = image.bytes();
        for (int v = top; v < Math.min(image.height(), top + PITCH); v++) {
            float first = light[at] + (light[at + columns] - light[at]) * (v - top) / PITCH;
            float last = light[at + 1] + (light[at + columns + 1] - light[at + 1]) * (v - top) / PITCH;
            for (int u = left; u < Math.min(image.width(), left + PITCH); u++) {
                float share = first + (last - first) * (u - left) / PITCH;
                for (int i = 3 * (v * image.width() + u), end = i + 3; i < end; i++) {
                    bytes[i] = (byte) ((bytes[i] & 0xff) * share + 0.5f);
                }
            }
        }
    }
}
