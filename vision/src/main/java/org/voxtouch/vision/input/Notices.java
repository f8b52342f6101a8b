package org.voxtouch.vision.input;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Where a source tells what it assumed and what went wrong without stopping it. Any thread may call. */
@FunctionalInterface
public interface Notices {
    Notices STANDARD_ERROR = message -> System.err.println(message);
    Notices IGNORED = message -> {};

    void note(String message);

    /** The same, but each message passes only the first time. */
    default Notices once() {
        Set<String> said = ConcurrentHashMap.newKeySet();
        return message -> {
            if (said.add(message)) {
                note(message);
            }
        };
    }

    /** Something that the user should probably mend. */
    default void warn(String message) {
        note("Warning: " + message);
    }
}
