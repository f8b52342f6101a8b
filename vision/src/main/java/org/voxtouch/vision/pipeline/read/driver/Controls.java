package org.voxtouch.vision.pipeline.read.driver;

import java.nio.IntBuffer;
import java.util.OptionalInt;
import java.util.function.ToIntFunction;
import org.openpnp.capture.library.OpenpnpCaptureLibrary;

/** The controls of an open camera. One that lacks a control answers with an error, which does no harm. */
final class Controls {
    static final int EXPOSURE = OpenpnpCaptureLibrary.CAPPROPID_EXPOSURE;
    static final int WHITE_BALANCE = OpenpnpCaptureLibrary.CAPPROPID_WHITEBALANCE;
    static final int FOCUS = OpenpnpCaptureLibrary.CAPPROPID_FOCUS;

    private final NativeContext context;
    private final int stream;

    Controls(NativeContext context, int stream) {
        this.context = context;
        this.stream = stream;
    }

    OptionalInt value(int control) {
        return ask(answer -> context.library.Cap_getProperty(context.pointer, stream, control, answer));
    }

    void setValue(int control, int value) {
        context.call(() -> context.library.Cap_setProperty(context.pointer, stream, control, value));
    }

    /** False too if the camera lacks the control. */
    boolean isAutomatic(int control) {
        return ask(answer -> context.library.Cap_getAutoProperty(context.pointer, stream, control, answer))
                        .orElse(0)
                != 0;
    }

    void setAutomatic(int control, boolean on) {
        context.call(() -> context.library.Cap_setAutoProperty(context.pointer, stream, control, on ? 1 : 0));
    }

    /** Focus changes the focal length, so it must be where it was at calibration: at its far end, always. */
    void lockFocus() {
        setAutomatic(FOCUS, false);
        ask(least -> context.library.Cap_getPropertyLimits(
                        context.pointer, stream, FOCUS, least, IntBuffer.allocate(1), IntBuffer.allocate(1)))
                .ifPresent(farthest -> setValue(FOCUS, farthest));
    }

    /** Whether this camera's controls really steer another, whose focus is locked. It may leave either focus unlocked. */
    boolean steers(Controls other) {
        if (other.isAutomatic(FOCUS)) {
            return false;
        }
        setAutomatic(FOCUS, true);
        return other.isAutomatic(FOCUS);
    }

    private OptionalInt ask(ToIntFunction<IntBuffer> question) {
        IntBuffer answer = IntBuffer.allocate(1);
        return context.call(() -> question.applyAsInt(answer)) == OpenpnpCaptureLibrary.CAPRESULT_OK
                ? OptionalInt.of(answer.get(0))
                : OptionalInt.empty();
    }
}
