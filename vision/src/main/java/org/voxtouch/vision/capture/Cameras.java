package org.voxtouch.vision.capture;

import java.util.List;
import java.util.function.Supplier;
import org.voxtouch.vision.input.InputException;
import org.voxtouch.vision.pipeline.read.natives.NativeFailure;

/** The cameras that are plugged in. */
public final class Cameras {
    /** What to tell someone who has none. */
    public static final String NONE_FOUND =
            "No camera was found. Plug two in and allow this program to use them, or try Voxtouch without any: voxtouch demo";

    private Cameras() {}

    /**
     * Lists them afresh.
     *
     * @throws InputException if the camera libraries cannot be loaded
     */
    public static List<CameraInfo> list() {
        return withLibraries(
                () -> Devices.list().stream().map(Devices.Found::info).toList());
    }

    static <T> T withLibraries(Supplier<T> action) {
        Cameras.class.getModule().addReads(ClassLoader.getSystemClassLoader().getUnnamedModule());
        Cameras.class
                .getModule()
                .addExports(
                        "org.voxtouch.vision.pipeline.read.driver",
                        ClassLoader.getSystemClassLoader().getUnnamedModule());
        try {
            return action.get();
        } catch (LinkageError e) {
            throw new InputException(
                    "The camera libraries could not be loaded. "
                            + NativeFailure.explain(e, "webcam-capture and openpnp-capture-java to the class path"),
                    e);
        }
    }
}
