package org.voxtouch.vision.pipeline.read.video;

import java.nio.file.Path;
import java.util.function.Supplier;
import org.voxtouch.vision.input.InputException;
import org.voxtouch.vision.pipeline.read.natives.NativeFailure;

/** The way into anything that needs FFmpeg, which may be missing or too new for the system. */
public final class Ffmpeg {
    private Ffmpeg() {}

    /**
     * Runs something that loads FFmpeg.
     *
     * @param instead what the user can do without it, to follow "Or"
     */
    public static <T> T load(Path file, String instead, Supplier<T> action) {
        try {
            return action.get();
        } catch (LinkageError e) {
            throw new InputException(
                    file + " needs FFmpeg, which could not be loaded. "
                            + NativeFailure.explain(e, "org.bytedeco:ffmpeg with this platform's natives") + " Or "
                            + instead + ".",
                    e);
        }
    }
}
