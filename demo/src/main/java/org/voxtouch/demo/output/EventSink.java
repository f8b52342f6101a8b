package org.voxtouch.demo.output;

import java.util.List;
import org.voxtouch.engine.ContactEvent;
import org.voxtouch.engine.World;

/** Somewhere that each frame's events go. */
public interface EventSink extends AutoCloseable {
    void accept(long frame, List<ContactEvent> events, World world);

    @Override
    void close();
}
