package org.voxtouch.demo.remote;

/** Why something that came in was ignored. */
enum Fault {
    MALFORMED("malformed"),
    UNKNOWN_ADDRESS("unknownAddress"),
    BAD_ARGUMENTS("badArguments"),
    TOO_MANY_OBJECTS("tooManyObjects"),
    CROWDED_OUT("crowdedOut"),
    NAME_TAKEN("nameTaken"),
    FLOOD("flood");

    /** In the report. */
    final String key;

    Fault(String key) {
        this.key = key;
    }
}
