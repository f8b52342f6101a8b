package org.voxtouch.vision.capture;

import com.github.sarxos.webcam.Webcam;
import com.github.sarxos.webcam.WebcamDevice;
import java.awt.Dimension;
import java.awt.image.BufferedImage;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;
import org.voxtouch.vision.image.RgbImage;

/** One opened webcam, whose pictures are read into ours. */
final class OpenCamera implements AutoCloseable {
    private final Webcam webcam;
    private final Dimension size;
    private final ByteBuffer bytes;
    private int[] row = new int[0];

    OpenCamera(WebcamDevice device, Dimension wanted) {
        webcam = new Webcam(device) {};
        // The lock is a file named for the camera, so two of one model would exclude each other.
        webcam.getLock().disable();
        device.setResolution(wanted);
        webcam.open();
        // A driver may have put another size in its place.
        size = webcam.getViewSize();
        bytes = ByteBuffer.allocateDirect(
                device instanceof WebcamDevice.BufferAccess ? 3 * size.width * size.height : 0);
    }

    /** The latest picture, in {@code reusable} if that has its size; null if there is none. It may be an old one. */
    @Nullable
    RgbImage grab(@Nullable RgbImage reusable) {
        if (bytes.capacity() > 0) {
            webcam.getImageBytes(bytes.clear());
            RgbImage image = RgbImage.reuse(reusable, size.width, size.height);
            bytes.clear().get(image.bytes());
            return image;
        }
        BufferedImage picture = webcam.getImage();
        if (picture == null) {
            return null;
        }
        RgbImage image = RgbImage.reuse(reusable, picture.getWidth(), picture.getHeight());
        row = row.length == image.width() ? row : new int[image.width()];
        for (int y = 0; y < image.height(); y++) {
            picture.getRGB(0, y, row.length, 1, row, 0, row.length);
            for (int x = 0; x < row.length; x++) {
                image.setRgb(y * row.length + x, row[x]);
            }
        }
        return image;
    }

    @Override
    public void close() {
        webcam.close();
    }
}
