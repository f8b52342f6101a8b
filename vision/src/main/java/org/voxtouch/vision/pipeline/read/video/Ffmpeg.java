package org.voxtouch.vision.pipeline.read.video;

import java.nio.file.Path;
import java.util.function.Supplier;
import org.voxtouch.vision.input.InputException;

/** The way into anything that needs FFmpeg, which may be missing or too new for the system. */
public final class Ffmpeg {
    private Ffmpeg() {}

    /**
     * Runs something that loads FFmpeg.
     *
     * @param instead what the user can do without it, to follow "or"
     */
    public static <T> T load(Path file, String instead, Supplier<T> action) {
        try {
            return action.get();
        } catch (LinkageError e) {
            throw new InputException(
                    file + " needs FFmpeg, which could not be loaded ("
                            + String.valueOf(e.getMessage()).lines().findFirst().orElse("")
                            + "). It takes org.bytedeco:ffmpeg with this platform's natives, and macOS 15, Linux with glibc 2.35 or 64-bit Windows. Use such a system, or "
                            + instead + ".",
                    e);
        }
    }
}
