package org.voxtouch.demo.cli;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;

/** Other people's recordings, which are not part of the project. */
final class RealFiles {
    private RealFiles() {}

    static Path path(String name) {
        String root = System.getenv("VOXTOUCH_DATA");
        assumeTrue(root != null, "VOXTOUCH_DATA is not set, so there is no real data");
        return Path.of(root, name);
    }
}
