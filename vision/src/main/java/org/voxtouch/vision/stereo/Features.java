package org.voxtouch.vision.stereo;

import org.voxtouch.vision.kernel.GrayImage;
import org.voxtouch.vision.kernel.Kernel;

/** What is compared of each pixel of one image, laid out like the image. */
final class Features {
    final GrayImage image;
    final byte[] census;
    final byte[] slopes;

    Features(GrayImage image) {
        this.image = image;
        census = new byte[image.bytes.length];
        slopes = new byte[image.bytes.length];
    }

    void update(Kernel kernel) {
        int count = (image.width + Kernel.BLOCK - 1) / Kernel.BLOCK * Kernel.BLOCK;
        for (int y = 0; y < image.height; y++) {
            kernel.census(image.bytes, census, image.index(0, y), count, image.stride);
            kernel.slopes(image.bytes, slopes, image.index(0, y), count, image.stride);
        }
    }
}
