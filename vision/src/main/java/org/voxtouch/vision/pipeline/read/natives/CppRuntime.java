package org.voxtouch.vision.pipeline.read.natives;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * Microsoft's C++ runtime. Many JDKs for Windows bring a copy, which Java loads first and every later library then gets. Code
 * from a newer compiler loads against an older copy without an error, and crashes the process at its first mutex.
 */
public final class CppRuntime {
    private static final String FILE = "msvcp140.dll";

    /** Starts a file's VS_FIXEDFILEINFO. The structure's own version follows, and then the file's minor and major one. */
    private static final int SIGNATURE = 0xfeef04bd;

    private CppRuntime() {}

    /**
     * Why a library cannot run in a Java, with the mend; null if nothing speaks against it.
     *
     * @param leastMinor the library needs version 14.this
     */
    public static @Nullable String objection(Path javaHome, int leastMinor) {
        Path file = javaHome.resolve("bin").resolve(FILE);
        OptionalInt minor = minorVersion(file);
        return minor.isEmpty() || minor.getAsInt() >= leastMinor
                ? null
                : "This Java brings its own C++ runtime, " + file + ", in version 14." + minor.getAsInt()
                        + ", and would crash: it takes 14." + leastMinor
                        + ". Use a newer build of Java, or the archive of Voxtouch that has its own.";
    }

    private static OptionalInt minorVersion(Path file) {
        try {
            ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN);
            for (int at = 0; at + 12 <= bytes.limit(); at += Integer.BYTES) {
                if (bytes.getInt(at) == SIGNATURE && bytes.getShort(at + 10) == 14) {
                    return OptionalInt.of(bytes.getShort(at + 8));
                }
            }
            return OptionalInt.empty();
        } catch (IOException none) {
            return OptionalInt.empty();
        }
    }
}
