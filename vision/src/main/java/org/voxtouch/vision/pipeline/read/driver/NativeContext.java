package org.voxtouch.vision.pipeline.read.driver;

import com.sun.jna.Pointer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.openpnp.capture.library.CapFormatInfo;
import org.openpnp.capture.library.OpenpnpCaptureLibrary;

/**
 * One context of the native library. A context lists the cameras once, when it is made, and guards nothing against
 * threads. So every listing and every stream has one of its own, and calls it from one lasting thread.
 */
final class NativeContext implements AutoCloseable {
    final OpenpnpCaptureLibrary library;
    final Pointer pointer;
    private final LastingThread thread = new LastingThread();

    NativeContext(OpenpnpCaptureLibrary library) {
        this.library = library;
        pointer = thread.call(library::Cap_createContext);
    }

    /** Makes calls of the library on this context's thread. */
    <T> T call(Supplier<T> calls) {
        return thread.call(calls);
    }

    String name(int device) {
        return call(() -> text(library.Cap_getDeviceName(pointer, device)));
    }

    /** One for each device. On Linux the nodes of one USB device share theirs, so all after the first get a number. */
    List<String> ids() {
        List<String> given = call(() -> IntStream.range(0, library.Cap_getDeviceCount(pointer))
                .mapToObj(device -> text(library.Cap_getDeviceUniqueID(pointer, device)))
                .toList());
        List<String> ids = new ArrayList<>();
        for (String id : given) {
            int earlier = Collections.frequency(given.subList(0, ids.size()), id);
            ids.add(earlier == 0 ? id : id + "#" + (earlier + 1));
        }
        return ids;
    }

    /** The stream's number, or a negative one. The library prints the format as it opens it, whatever its log level. */
    int openStream(int device, Format format) {
        return call(() -> NativeOutput.silenced(() -> library.Cap_openStream(pointer, device, format.index())));
    }

    /** Without those of no size, which the library lists for cameras that scale freely. */
    List<Format> formats(int device) {
        return call(() -> listFormats(device));
    }

    private List<Format> listFormats(int device) {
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
        call(() -> library.Cap_releaseContext(pointer));
        thread.close();
    }
}
