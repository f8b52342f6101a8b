package org.voxtouch.vision.pipeline.read.driver;

import com.github.sarxos.webcam.WebcamException;
import com.sun.jna.Memory;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.openpnp.capture.library.OpenpnpCaptureLibrary;

/** An open camera. The library calls a stream open even after it is unplugged; only the lack of frames tells. */
final class NativeStream implements AutoCloseable {
    /** Polling for a frame begins after this share of the time that the last ones took to come. */
    private static final double DOZING_SHARE = 0.75;

    private static final long NANOS_PER_MILLI = 1_000_000;
    private static final long PATIENCE_NANOS = 250_000_000;

    /** All that are open. It is also the lock for opening and closing their controls. */
    private static final List<NativeStream> OPEN = new ArrayList<>();

    private final NativeContext context;
    private final int stream;
    private final StreamRequest request;
    private final Controls controls;
    private final @Nullable ExposureLock exposure;
    private final Memory pixels;
    private long arrivalNanos = System.nanoTime();

    /** Near the shortest recent time from frame to frame. */
    private double periodNanos;

    NativeStream(OpenpnpCaptureLibrary library, String id, int width, int height, StreamRequest request) {
        this.request = request;
        context = new NativeContext(library);
        int device = context.ids().indexOf(id);
        List<Format> formats = device < 0
                ? List.of()
                : context.formats(device).stream()
                        .filter(candidate -> candidate.width() == width && candidate.height() == height)
                        .sorted(Format.PREFERENCE)
                        .toList();
        // The library also lists formats that it cannot open, such as RGB on Windows.
        int tried = 0;
        int opened = -1;
        while (opened < 0 && tried < formats.size()) {
            opened = context.openStream(device, formats.get(tried++));
        }
        stream = opened;
        if (stream < 0) {
            context.close();
            throw new WebcamException(device < 0 ? "it is gone" : "the system refused the stream");
        }
        Format format = formats.get(tried - 1);
        if (format.isSlow()) {
            request.notices()
                    .warn(
                            request.label() + " has nothing faster than " + format
                                    + " at this size, which loses quick motion. Choose a faster mode with --size; voxtouch cameras lists them.");
        }
        pixels = new Memory(3L * width * height);
        pixels.clear();
        controls = new Controls(context, stream);
        lockFocus();
        exposure = request.holdExposure() ? new ExposureLock(controls, this::tellOfUndoneLock) : null;
    }

    /** On Apple silicon the library finds controls by the camera's model, so those of two equal cameras are the first's. */
    private void lockFocus() {
        synchronized (OPEN) {
            for (NativeStream other : OPEN) {
                if (controls.steers(other.controls)) {
                    request.notices()
                            .warn(
                                    other.request.label() + " and " + request.label()
                                            + " answer to the same controls, so only one is held still. The other may refocus, which spoils the calibration: turn its autofocus off with its maker's tool.");
                }
            }
            controls.lockFocus();
            OPEN.add(this);
        }
    }

    private void tellOfUndoneLock() {
        request.notices()
                .note(
                        request.label()
                                + " changes its brightness when its exposure is held, so it is left automatic. Keep the light steady; --exposure auto skips the attempt.");
    }

    /** Waits a little for a new frame, and returns the latest as RGB bytes: the old one, if none came. */
    ByteBuffer grab() {
        ByteBuffer frame = pixels.getByteBuffer(0, pixels.size());
        if (context.call(this::capture) && exposure != null) {
            exposure.watch(frame, System.nanoTime());
        }
        return frame;
    }

    private boolean capture() {
        long start = System.nanoTime();
        sleep((long) (arrivalNanos - start + DOZING_SHARE * periodNanos) / NANOS_PER_MILLI);
        while (context.library.Cap_hasNewFrame(context.pointer, stream) == 0) {
            if (System.nanoTime() - start > PATIENCE_NANOS) {
                return false;
            }
            sleep(1);
        }
        long interval = System.nanoTime() - arrivalNanos;
        arrivalNanos += interval;
        periodNanos = Math.min((double) interval, periodNanos + NANOS_PER_MILLI);
        context.library.Cap_captureFrame(context.pointer, stream, pixels, (int) pixels.size());
        return true;
    }

    /** On Windows only a sleep raises the timer's resolution to a millisecond; a timed park lasts up to 15. */
    private static void sleep(long millis) {
        try {
            if (millis > 0) {
                Thread.sleep(millis);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Settings outlast the program, so the automatics are given back. */
    @Override
    public void close() {
        synchronized (OPEN) {
            OPEN.remove(this);
            controls.setAutomatic(Controls.FOCUS, true);
        }
        if (exposure != null) {
            exposure.release();
        }
        context.call(() -> context.library.Cap_closeStream(context.pointer, stream));
        context.close();
    }
}
