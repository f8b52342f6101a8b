package org.voxtouch.vision.pipeline.read.imagefile;

import java.util.HashSet;
import java.util.Set;
import org.voxtouch.vision.input.InputException;
import org.voxtouch.vision.input.Notices;

/** Names each frame that cannot be read, once however often it is passed, and counts them. */
public final class SkippedFrames {
    private static final int MOST_NAMED = 20;

    private final Notices notices;
    private final Set<Long> numbers = new HashSet<>();

    public SkippedFrames(Notices notices) {
        this.notices = notices;
    }

    public synchronized void add(long frame, InputException cause) {
        if (numbers.add(frame) && numbers.size() <= MOST_NAMED) {
            notices.warn(cause.getMessage() + " The frame is skipped."
                    + (numbers.size() == MOST_NAMED ? " Any more are only counted." : ""));
        }
    }

    public synchronized int count() {
        return numbers.size();
    }
}
