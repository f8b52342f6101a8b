package org.voxtouch.vision.pipeline.read.driver;

import com.github.sarxos.webcam.WebcamDevice;
import com.github.sarxos.webcam.WebcamDriver;
import java.util.List;
import java.util.stream.IntStream;
import org.openpnp.capture.library.OpenpnpCaptureLibrary;

/** Lists the cameras afresh at each call. */
public final class OpenPnpDriver implements WebcamDriver {
    private final OpenpnpCaptureLibrary library;

    public OpenPnpDriver() {
        this(OpenpnpCaptureLibrary.INSTANCE);
    }

    OpenPnpDriver(OpenpnpCaptureLibrary library) {
        this.library = library;
        // It would print an error for every control that a camera lacks.
        library.Cap_setLogLevel(0);
    }

    @Override
    public List<WebcamDevice> getDevices() {
        try (NativeContext context = new NativeContext(library)) {
            List<String> ids = context.ids();
            return IntStream.range(0, ids.size())
                    .<WebcamDevice>mapToObj(
                            i -> new OpenPnpDevice(library, context.name(i), ids.get(i), context.formats(i)))
                    .toList();
        }
    }

    /** Otherwise webcam-capture grabs all cameras on one thread, and one that stalls holds up the other. */
    @Override
    public boolean isThreadSafe() {
        return true;
    }
}
