package org.voxtouch.vision.input;

/** A source on files, which can go to any of its frames. */
public interface Seekable {
    /** How many frames there are. For a video it is what the file's header says. */
    long frameCount();

    /** Makes the frame with this number, from 0, the next to be read. */
    void seek(long frame);

    /** How many frames could not be read so far, and were left out. */
    int skippedFrames();
}
