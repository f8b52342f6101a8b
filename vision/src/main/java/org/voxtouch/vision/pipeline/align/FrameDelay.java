package org.voxtouch.vision.pipeline.align;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.voxtouch.vision.image.RgbImage;
import org.voxtouch.vision.image.StereoPair;

/** Holds back the pictures of the film that is ahead by whole frames, until the other has their partners. */
final class FrameDelay {
    private final Deque<RgbImage> held = new ArrayDeque<>();
    private @Nullable RgbImage released;
    private int frames;
    private boolean waits;

    /** By how many frames the right film is taken to be ahead; negative if the left one is. */
    int frames() {
        return frames;
    }

    void setFrames(int ahead) {
        frames = ahead;
        clear();
    }

    /** Forgets the pictures, as after a seek. */
    void clear() {
        held.clear();
    }

    /** Whether the last pair's true partner came before the first that was held. The oldest stood in for it. */
    boolean waits() {
        return waits;
    }

    /** The pair with its true partner. It is valid until the next. */
    StereoPair pair(StereoPair given) {
        waits = frames != 0 && held.size() < Math.abs(frames);
        if (frames == 0) {
            return given;
        }
        held.addLast((frames > 0 ? given.right() : given.left()).copyInto(released));
        released = waits ? null : held.removeFirst();
        RgbImage partner = released == null ? held.getFirst() : released;
        return new StereoPair(
                frames > 0 ? given.left() : partner,
                frames > 0 ? partner : given.right(),
                given.time(),
                given.number());
    }
}
