package org.voxtouch.vision.testing;

import java.util.ArrayList;
import java.util.List;
import org.voxtouch.vision.input.Notices;

/** Keeps what a user would be told. */
public final class HeardNotices implements Notices {
    private final List<String> messages = new ArrayList<>();

    public List<String> all() {
        return List.copyOf(messages);
    }

    @Override
    public void note(String message) {
        messages.add(message);
    }

    @Override
    public void warn(String message) {
        messages.add(message);
    }
}
