package org.voxtouch.vision.input;

/** Where a source tells what it assumed and what went wrong without stopping it. Any thread may call. */
@FunctionalInterface
public interface Notices {
    Notices STANDARD_ERROR = message -> System.err.println(message);
    Notices IGNORED = message -> {};

    void note(String message);

    /** Something that the user should probably mend. */
    default void warn(String message) {
        note("Warning: " + message);
    }
}
