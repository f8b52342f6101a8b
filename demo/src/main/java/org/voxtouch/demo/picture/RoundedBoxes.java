package org.voxtouch.demo.picture;

import java.util.Arrays;
import org.joml.Quaternionf;
import org.joml.Quaternionfc;
import org.joml.Vector3fc;
import org.voxtouch.engine.shape.Box;
import org.voxtouch.engine.shape.Capsule;
import org.voxtouch.engine.shape.Shape;

/** A batch of rounded boxes, which spheres and capsules are too, in the layout that the shader reads. */
public final class RoundedBoxes {
    /** Centre and radius, rotation, half the core's sides, colour and glow. */
    public static final int FLOATS = 15;

    private static final Quaternionfc UNTURNED = new Quaternionf();
    private static final float BEVEL = 0.07f;

    private float[] data = new float[64 * FLOATS];
    private int length;

    public float[] data() {
        return data;
    }

    public int count() {
        return length / FLOATS;
    }

    public void clear() {
        length = 0;
    }

    /** Adds a built-in shape; any other is shown as its bounding sphere. */
    public void add(Shape shape, Vector3fc center, Quaternionfc rotation, int color, float glow) {
        put(center.x(), center.y(), center.z());
        if (shape instanceof Box box) {
            float bevel = BEVEL * Math.min(box.width(), Math.min(box.height(), box.depth()));
            finish(
                    bevel,
                    rotation,
                    box.width() / 2 - bevel,
                    box.height() / 2 - bevel,
                    box.depth() / 2 - bevel,
                    color,
                    glow);
        } else if (shape instanceof Capsule capsule) {
            finish(capsule.radius(), rotation, 0, capsule.length() / 2, 0, color, glow);
        } else {
            finish(shape.boundingRadius(), rotation, 0, 0, 0, color, glow);
        }
    }

    public void addCube(float x, float y, float z, float side, int color) {
        put(x, y, z);
        finish(0, UNTURNED, side / 2, side / 2, side / 2, color, 0);
    }

    /** A box with sharp edges. */
    public void addBlock(Vector3fc center, Vector3fc sides, Quaternionfc rotation, int color, float glow) {
        put(center.x(), center.y(), center.z());
        finish(0, rotation, sides.x() / 2, sides.y() / 2, sides.z() / 2, color, glow);
    }

    private void finish(
            float radius, Quaternionfc rotation, float halfX, float halfY, float halfZ, int color, float glow) {
        data[length++] = radius;
        put(rotation.x(), rotation.y(), rotation.z());
        data[length++] = rotation.w();
        put(halfX, halfY, halfZ);
        put(((color >> 16) & 0xff) / 255f, ((color >> 8) & 0xff) / 255f, (color & 0xff) / 255f);
        data[length++] = glow;
    }

    private void put(float x, float y, float z) {
        if (length + FLOATS > data.length) {
            data = Arrays.copyOf(data, 2 * data.length);
        }
        data[length++] = x;
        data[length++] = y;
        data[length++] = z;
    }
}
