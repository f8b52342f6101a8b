package org.voxtouch.vision.driver;

import com.sun.jna.Pointer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.openpnp.capture.library.CapFormatInfo;
import org.openpnp.capture.library.OpenpnpCaptureLibrary;

/**
 * One context of the native library. A context lists the cameras once, when it is made, and guards nothing against
 * threads. So every listing and every stream has one of its own.
 */
final class NativeContext implements AutoCloseable {
    final OpenpnpCaptureLibrary library;
    final Pointer pointer;

    NativeContext(OpenpnpCaptureLibrary library) {
        this.library = library;
        pointer = library.Cap_createContext();
    }

    int deviceCount() {
        return library.Cap_getDeviceCount(pointer);
    }

    String name(int device) {
        return text(library.Cap_getDeviceName(pointer, device));
    }

    String id(int device) {
        return text(library.Cap_getDeviceUniqueID(pointer, device));
    }

    /** Without those of no size, which the library lists for cameras that scale freely. */
    List<Format> formats(int device) {
        List<Format> formats = new ArrayList<>();
        for (int i = 0; i < library.Cap_getNumFormats(pointer, device); i++) {
            CapFormatInfo info = new CapFormatInfo();
            if (library.Cap_getFormatInfo(pointer, device, i, info) == OpenpnpCaptureLibrary.CAPRESULT_OK
                    && info.width > 0
                    && info.height > 0) {
                byte[] code = ByteBuffer.allocate(4)
                        .order(ByteOrder.LITTLE_ENDIAN)
                        .putInt(info.fourcc)
                        .array();
                formats.add(new Format(
                        i,
                        info.width,
                        info.height,
                        info.fps,
                        new String(code, StandardCharsets.ISO_8859_1).replaceAll("[^ -~]", "?")));
            }
        }
        return formats;
    }

    private static String text(@Nullable Pointer string) {
        return string == null ? "" : string.getString(0, "UTF-8").strip();
    }

    @Override
    public void close() {
        library.Cap_releaseContext(pointer);
    }
}
