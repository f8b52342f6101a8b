package org.voxtouch.vision.recording;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.depth.Intrinsics;
import org.voxtouch.engine.skeleton.Skeleton;
import org.voxtouch.vision.image.RgbImage;
import org.voxtouch.vision.image.StereoPair;
import org.voxtouch.vision.pipeline.read.imagefile.ImageEncoder;

/** A frame waiting to be written. An avatar covers little of the image, so only its own pixels are held. */
final class PackedFrame {
    private static final int PART_SHIFT = Short.SIZE;
    private static final int OWNER_SHIFT = PART_SHIFT + Byte.SIZE;

    final Intrinsics intrinsics;
    final double time;
    final long number;
    final @Nullable StereoPair cameras;
    final @Nullable List<Skeleton> skeletons;

    /** For each pixel with a depth: its index, its millimetres with its body part and owner above them, and its colour. */
    private final int[] pixels;

    private final boolean colored;
    private final boolean labelled;
    private final boolean owned;

    /** Rounds the frame's depth, in place, to what will be read back. */
    PackedFrame(DepthFrame frame, long number, @Nullable StereoPair cameras) {
        intrinsics = frame.intrinsics();
        time = frame.time();
        this.number = number;
        this.cameras = cameras == null ? null : cameras.copyInto(null);
        float[] depth = frame.depth();
        int[] colors = frame.colors();
        colored = colors != null;
        byte[] parts = frame.parts();
        labelled = parts != null;
        byte[] owners = frame.owners();
        owned = owners != null;
        skeletons = frame.skeletons();
        pixels = new int[3 * round(depth)];
        for (int i = 0, at = 0; at < pixels.length; i++) {
            if (depth[i] != 0) {
                pixels[at++] = i;
                pixels[at++] = Math.round(depth[i] * Manifest.UNITS_PER_METRE)
                        | (parts == null ? 0 : (parts[i] & 0xff) << PART_SHIFT)
                        | (owners == null ? 0 : owners[i] << OWNER_SHIFT);
                pixels[at++] = colors == null ? 0 : colors[i];
            }
        }
    }

    private static int round(float[] depth) {
        int known = 0;
        for (int i = 0; i < depth.length; i++) {
            float units = (float) Math.rint(depth[i] * Manifest.UNITS_PER_METRE);
            depth[i] = units > 0 && units <= 0xffff ? units / Manifest.UNITS_PER_METRE : 0;
            known += depth[i] != 0 ? 1 : 0;
        }
        return known;
    }

    /** The memory that it holds, in kilobytes. */
    int kilobytes() {
        return 1
                + (4 * pixels.length + (cameras == null ? 0 : 2 * cameras.left().bytes().length)) / 1024;
    }

    byte[] depthPng() {
        return grayPng(0, 0xffff);
    }

    byte @Nullable [] partsPng() {
        return labelled ? grayPng(PART_SHIFT, 0xff) : null;
    }

    byte @Nullable [] ownersPng() {
        return owned ? grayPng(OWNER_SHIFT, 0xff) : null;
    }

    private byte[] grayPng(int shift, int mask) {
        short[] values = new short[intrinsics.pixelCount()];
        for (int at = 0; at < pixels.length; at += 3) {
            values[pixels[at]] = (short) ((pixels[at + 1] >> shift) & mask);
        }
        return ImageEncoder.png(intrinsics.width(), intrinsics.height(), values);
    }

    byte @Nullable [] colorPng() {
        if (!colored) {
            return null;
        }
        RgbImage image = new RgbImage(intrinsics.width(), intrinsics.height());
        for (int at = 0; at < pixels.length; at += 3) {
            image.setRgb(pixels[at], pixels[at + 2]);
        }
        return ImageEncoder.png(image);
    }
}
