package org.voxtouch.vision.footage;

import java.nio.file.Path;
import org.voxtouch.vision.image.RgbImage;

/** The frames of one camera, numbered from 0. */
interface Track extends AutoCloseable {
    /**
     * The picture, which is valid until the next call.
     *
     * @throws InputException if that frame is damaged; others can still be read
     */
    RgbImage read(int frame);

    /** The file that a frame is from. */
    Path file(int frame);

    @Override
    void close();
}
