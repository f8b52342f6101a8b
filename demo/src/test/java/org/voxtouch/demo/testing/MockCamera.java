package org.voxtouch.demo.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.github.sarxos.webcam.Webcam;
import com.github.sarxos.webcam.WebcamDevice;
import com.github.sarxos.webcam.WebcamDriver;
import com.github.sarxos.webcam.WebcamException;
import java.awt.Dimension;
import java.awt.image.BufferedImage;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongFunction;
import org.voxtouch.vision.image.RgbImage;

/** A camera for webcam-capture that plays pictures in real time, and can be made to fail as real ones do. */
public final class MockCamera implements WebcamDevice, WebcamDevice.BufferAccess {
    public volatile boolean plugged = true;

    /** As when the bus is full: it opens, and no frame ever comes. */
    public volatile boolean starved;

    private final String name;
    private final Dimension size;
    private final long startNanos;
    private final long periodNanos;
    private final LongFunction<RgbImage> pictures;
    private volatile boolean open;

    /** Frame n is taken at the start plus n periods. */
    public MockCamera(String name, long startNanos, double framesPerSecond, LongFunction<RgbImage> pictures) {
        this.name = name;
        this.startNanos = startNanos;
        this.pictures = pictures;
        periodNanos = (long) (1e9 / framesPerSecond);
        size = new Dimension(pictures.apply(0).width(), pictures.apply(0).height());
    }

    public static void install(MockCamera... cameras) {
        Webcam.setDriver(new WebcamDriver() {
            @Override
            public List<WebcamDevice> getDevices() {
                return Arrays.stream(cameras)
                        .filter(camera -> camera.plugged)
                        .map(WebcamDevice.class::cast)
                        .toList();
            }

            @Override
            public boolean isThreadSafe() {
                return true;
            }
        });
    }

    public long currentFrame() {
        return Math.max(0, (System.nanoTime() - startNanos) / periodNanos);
    }

    /** A failed grab throws nothing: the buffer just stays as it was. */
    @Override
    public void getImageBytes(ByteBuffer target) {
        long next = currentFrame() + 1;
        while (currentFrame() < next) {
            LockSupport.parkNanos(startNanos + next * periodNanos - System.nanoTime());
        }
        if (plugged && !starved) {
            target.put(pictures.apply(next).bytes());
        }
    }

    @Override
    public ByteBuffer getImageBytes() {
        ByteBuffer bytes = ByteBuffer.allocate(3 * size.width * size.height);
        getImageBytes(bytes);
        return bytes.clear();
    }

    @Override
    public BufferedImage getImage() {
        BufferedImage image = new BufferedImage(size.width, size.height, BufferedImage.TYPE_3BYTE_BGR);
        image.getRaster()
                .setDataElements(0, 0, size.width, size.height, getImageBytes().array());
        return image;
    }

    @Override
    public String getName() {
        return name;
    }

    @Override
    public Dimension[] getResolutions() {
        return new Dimension[] {size};
    }

    @Override
    public Dimension getResolution() {
        return size;
    }

    @Override
    public void setResolution(Dimension wanted) {
        assertThat(wanted).isEqualTo(size);
    }

    @Override
    public void open() {
        if (!plugged) {
            throw new WebcamException("no such device");
        }
        open = true;
    }

    @Override
    public void close() {
        open = false;
    }

    @Override
    public void dispose() {
        close();
    }

    @Override
    public boolean isOpen() {
        return open;
    }
}
