package org.voxtouch.vision.testing;

import java.util.function.LongConsumer;
import org.voxtouch.engine.depth.DepthFrame;
import org.voxtouch.engine.depth.DepthSource;
import org.voxtouch.vision.input.Seekable;

/** A made-up room as a film on files. */
record SeekableRoom(DepthSource room, long frameCount, LongConsumer goTo) implements DepthSource, Seekable {
    @Override
    public DepthFrame read() {
        return room.read();
    }

    @Override
    public void seek(long target) {
        goTo.accept(target);
    }

    @Override
    public int skippedFrames() {
        return 0;
    }

    @Override
    public void close() {}
}
