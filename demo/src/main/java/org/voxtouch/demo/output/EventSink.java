package org.voxtouch.demo.output;

import java.util.List;
import org.voxtouch.engine.ContactEvent;
import org.voxtouch.engine.World;

/** Somewhere that each frame's events go. */
public interface EventSink extends AutoCloseable {
    void accept(long frame, List<ContactEvent> events, World world);

    /** Takes the ends of the open contacts, when the world is given up for a new one after a frame. */
    default void endGame(long frame, List<ContactEvent> ends, World world) {
        accept(frame, ends, world);
    }

    @Override
    void close();
}
