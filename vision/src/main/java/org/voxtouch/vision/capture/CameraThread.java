package org.voxtouch.vision.capture;

import com.github.sarxos.webcam.WebcamDevice;
import java.awt.Dimension;
import java.util.Arrays;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.voxtouch.vision.image.RgbImage;
import org.voxtouch.vision.pipeline.read.driver.OpenPnpDevice;
import org.voxtouch.vision.pipeline.read.driver.StreamRequest;

/**
 * Grabs one camera's frames for as long as it runs, and opens the camera again when it has been lost. Drivers give no
 * times and report no failed grab. So a frame is stamped as it arrives, and one that equals the last is no new frame.
 */
final class CameraThread {
    private static final long IDLE_NANOS = 2_000_000;
    private static final long RETRY_NANOS = 300_000_000;
    private static final long LOST_NANOS = 1_500_000_000;

    final CameraInfo info;

    private final Dimension size;
    private final StreamRequest request;
    private final FramePairer pairer;
    private final int side;
    private final long firstFrameNanos;
    private final Thread thread;
    private volatile boolean stopped;
    private volatile @Nullable String refusal;
    private @Nullable RgbImage last;
    private @Nullable RgbImage spare;

    CameraThread(
            Devices.Found camera,
            Dimension size,
            StreamRequest request,
            FramePairer pairer,
            int side,
            double patienceSeconds) {
        this.request = request;
        this.info = camera.info();
        this.size = size;
        this.pairer = pairer;
        this.side = side;
        firstFrameNanos = (long) (patienceSeconds * 1e9);
        thread = new Thread(() -> run(camera.device()), "voxtouch-camera-" + side);
        thread.setDaemon(true);
        thread.start();
    }

    /** Why the camera could not be opened the last time that was tried; null if it could. */
    @Nullable
    String refusal() {
        return refusal;
    }

    private void run(WebcamDevice first) {
        for (boolean again = false; !stopped; again = true) {
            try {
                WebcamDevice device = again ? Devices.findAgain(info) : first;
                if (device != null) {
                    stream(device);
                }
            } catch (RuntimeException e) {
                // Drivers fail in their own ways. All of them mean: try again in a moment.
                Throwable cause = e.getCause() == null ? e : e.getCause();
                refusal = String.valueOf(cause.getMessage());
            }
            LockSupport.parkNanos(stopped ? 0 : RETRY_NANOS);
        }
    }

    private void stream(WebcamDevice device) {
        if (device instanceof OpenPnpDevice ours) {
            ours.setRequest(request);
        }
        try (OpenCamera camera = new OpenCamera(device, size)) {
            refusal = null;
            long deadline = System.nanoTime() + firstFrameNanos;
            while (!stopped && System.nanoTime() - deadline < 0) {
                RgbImage image = camera.grab(spare);
                long now = System.nanoTime();
                if (image == null || !isNew(image)) {
                    spare = image == null ? spare : image;
                    LockSupport.parkNanos(IDLE_NANOS);
                    continue;
                }
                pairer.add(side, image, now);
                spare = last;
                last = image;
                deadline = now + LOST_NANOS;
            }
        }
    }

    /** A buffer that was never filled is all zeros; a real sensor never is. */
    private boolean isNew(RgbImage image) {
        byte[] bytes = image.bytes();
        boolean blank = bytes[0] == 0 && Arrays.equals(bytes, 0, bytes.length - 1, bytes, 1, bytes.length);
        return !blank && (last == null || !Arrays.equals(bytes, last.bytes()));
    }

    void stop() {
        stopped = true;
        LockSupport.unpark(thread);
    }

    /** Waits a while for the camera to close. A driver that hangs is left behind. */
    void join() {
        try {
            thread.join(1000);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
