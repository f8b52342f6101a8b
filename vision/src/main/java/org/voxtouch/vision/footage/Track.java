package org.voxtouch.vision.footage;

import java.nio.file.Path;
import org.voxtouch.vision.image.RgbImage;
import org.voxtouch.vision.input.InputException;

/** The frames of one camera, in order. */
interface Track extends AutoCloseable {
    long frameCount();

    /** Makes this frame the next. */
    void seek(long frame);

    /**
     * Goes to the next frame; false at the end.
     *
     * @throws InputException if that frame is damaged; the one after it can still be read
     */
    boolean advance();

    RgbImage image();

    long number();

    /** Seconds from the first frame. */
    double time();

    /** The usual seconds between frames. */
    double interval();

    /** The file that the current frame is from. */
    Path file();

    @Override
    void close();
}
