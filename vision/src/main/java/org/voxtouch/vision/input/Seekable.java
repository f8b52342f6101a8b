package org.voxtouch.vision.input;

/** A source on files, which can go to any of its frames. */
public interface Seekable {
    /** How many frames there are, the skipped ones among them. */
    long frameCount();

    /** Makes the frame with this number, from 0, the next to be read. */
    void seek(long frame);

    /** How many frames are left out: those that could not be read so far, and the {@link #unpairedFrames}. */
    int skippedFrames();

    /** How many frames of one camera have none of the other at the same moment. */
    default int unpairedFrames() {
        return 0;
    }
}
