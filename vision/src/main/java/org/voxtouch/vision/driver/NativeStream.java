package org.voxtouch.vision.driver;

import com.github.sarxos.webcam.WebcamException;
import com.sun.jna.Memory;
import com.sun.jna.ptr.IntByReference;
import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.openpnp.capture.library.OpenpnpCaptureLibrary;

/** An open camera. The library calls a stream open even after it is unplugged; only the lack of frames tells. */
final class NativeStream implements AutoCloseable {
    private static final long POLL_NANOS = 500_000;
    private static final long PATIENCE_NANOS = 250_000_000;

    /** The camera's own automatics have settled after about this many frames, and are then held. */
    private static final int SETTLING_FRAMES = 30;

    private final NativeContext context;
    private final int stream;
    private final Memory pixels;
    private int frames;

    NativeStream(OpenpnpCaptureLibrary library, String id, int width, int height) {
        context = new NativeContext(library);
        int device = IntStream.range(0, context.deviceCount())
                .filter(i -> context.id(i).equals(id))
                .findFirst()
                .orElse(-1);
        Optional<Format> format = device < 0
                ? Optional.empty()
                : context.formats(device).stream()
                        .filter(candidate -> candidate.width() == width && candidate.height() == height)
                        .min(Format.PREFERENCE);
        stream = format.isEmpty()
                ? -1
                : library.Cap_openStream(context.pointer, device, format.get().index());
        if (stream < 0) {
            context.close();
            throw new WebcamException(device < 0 ? "it is gone" : "the system refused the stream");
        }
        pixels = new Memory(3L * width * height);
        pixels.clear();
        lockFocus();
    }

    /** Focus changes the focal length, so it must be where it was at calibration: at its far end, always. */
    private void lockFocus() {
        IntByReference farthest = new IntByReference();
        int focus = OpenpnpCaptureLibrary.CAPPROPID_FOCUS;
        context.library.Cap_setAutoProperty(context.pointer, stream, focus, 0);
        if (context.library.Cap_getPropertyLimits(
                        context.pointer, stream, focus, farthest, new IntByReference(), new IntByReference())
                == OpenpnpCaptureLibrary.CAPRESULT_OK) {
            context.library.Cap_setProperty(context.pointer, stream, focus, farthest.getValue());
        }
        setAutomatics(true);
    }

    /** A camera that lacks a control answers with an error, which does no harm. */
    private void setAutomatics(boolean on) {
        for (int property :
                new int[] {OpenpnpCaptureLibrary.CAPPROPID_EXPOSURE, OpenpnpCaptureLibrary.CAPPROPID_WHITEBALANCE}) {
            context.library.Cap_setAutoProperty(context.pointer, stream, property, on ? 1 : 0);
        }
    }

    /** Waits a little for a new frame, and returns the latest as RGB bytes: the old one, if none came. */
    ByteBuffer grab() {
        long start = System.nanoTime();
        while (context.library.Cap_hasNewFrame(context.pointer, stream) == 0) {
            if (System.nanoTime() - start > PATIENCE_NANOS) {
                return pixels.getByteBuffer(0, pixels.size());
            }
            LockSupport.parkNanos(POLL_NANOS);
        }
        context.library.Cap_captureFrame(context.pointer, stream, pixels, (int) pixels.size());
        if (++frames == SETTLING_FRAMES) {
            setAutomatics(false);
        }
        return pixels.getByteBuffer(0, pixels.size());
    }

    /** Settings outlast the program, so the automatics are given back. */
    @Override
    public void close() {
        setAutomatics(true);
        context.library.Cap_setAutoProperty(context.pointer, stream, OpenpnpCaptureLibrary.CAPPROPID_FOCUS, 1);
        context.library.Cap_closeStream(context.pointer, stream);
        context.close();
    }
}
