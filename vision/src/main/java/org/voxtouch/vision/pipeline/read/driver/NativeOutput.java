package org.voxtouch.vision.pipeline.read.driver;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Keeps what the native library prints off standard output, which is for results. It points C's {@code stdout} at the
 * null device for the while. Java writes to the descriptor itself, so nothing of its own is lost.
 */
final class NativeOutput {
    private static final @Nullable Pointer STDOUT = variable();
    private static @Nullable Pointer nowhere;
    private static @Nullable Pointer saved;
    private static int callers;

    private NativeOutput() {}

    /** Null on Windows, whose C library has no such variable. */
    private static @Nullable Pointer variable() {
        try {
            return Platform.isWindows()
                    ? null
                    : NativeLibrary.getProcess().getGlobalVariableAddress(Platform.isMac() ? "__stdoutp" : "stdout");
        } catch (UnsatisfiedLinkError e) {
            return null;
        }
    }

    static int silenced(IntSupplier call) {
        enter();
        try {
            return call.getAsInt();
        } finally {
            leave();
        }
    }

    private static synchronized void enter() {
        if (STDOUT != null && nowhere == null) {
            nowhere = NativeLibrary.getProcess().getFunction("fopen").invokePointer(new Object[] {"/dev/null", "w"});
        }
        if (callers++ == 0 && STDOUT != null && nowhere != null) {
            saved = STDOUT.getPointer(0);
            STDOUT.setPointer(0, nowhere);
        }
    }

    private static synchronized void leave() {
        if (--callers == 0 && STDOUT != null && saved != null) {
            STDOUT.setPointer(0, saved);
        }
    }
}
