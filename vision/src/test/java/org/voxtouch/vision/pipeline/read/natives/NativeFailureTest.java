package org.voxtouch.vision.pipeline.read.natives;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NativeFailureTest {
    /** As JavaCPP throws it: the search of the library path comes last, and the loader's own error is its cause. */
    private static Throwable wrapped(String cause) {
        return new UnsatisfiedLinkError("no jnithing in java.library.path: /usr/lib")
                .initCause(new UnsatisfiedLinkError(cause));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "/x/libjnithing.so: /lib/libc.so.6: version `GLIBC_2.34' not found (required by /x) | too old: it lacks GLIBC_2.34",
                "/x/libjnithing.so: /lib/libstdc++.so.6: version `GLIBCXX_3.4.30' not found | lacks GLIBCXX_3.4.30",
                "dlopen(/x/libjnithing.dylib): Symbol not found: _a (which was built for Mac OS X 15.0) | Use macOS 15.0",
                "/x/libjniavutil.so: libva-drm.so.2: cannot open shared object file: No such file | install libva2",
                "/x/libjnithing.so: failed to map segment from shared object | noexec",
                "C:/x/jnithing.dll: Can't find dependent libraries | Visual C++"
            })
    void systemsFaultIsNotBlamedOnTheJars(String cause, String expected) {
        assertThat(NativeFailure.explain(wrapped(cause), "the thing"))
                .contains(expected)
                .doesNotContain("the thing");
    }

    @Test
    void missingJarsAreNamed() {
        assertThat(List.of(
                        new UnsatisfiedLinkError("no jnithing in java.library.path: /usr/lib"),
                        new NoClassDefFoundError("a/Thing").initCause(new ClassNotFoundException("a.Thing"))))
                .allSatisfy(error ->
                        assertThat(NativeFailure.explain(error, "the thing")).endsWith("Add the thing."));
    }

    @ParameterizedTest
    @CsvSource({"29, true", "36, true", "40, false", "44, false"})
    void javaWithAnOldCppRuntimeIsRefused(short minor, boolean isRefused, @TempDir Path home) throws IOException {
        assertThat(CppRuntime.objection(home, 40)).isNull();
        ByteBuffer file =
                ByteBuffer.allocate(256).order(ByteOrder.LITTLE_ENDIAN).position(128);
        file.putInt(0xfeef04bd).putInt(0x10000).putShort(minor).putShort((short) 14);
        Files.write(Files.createDirectory(home.resolve("bin")).resolve("msvcp140.dll"), file.array());

        assertThat(String.valueOf(CppRuntime.objection(home, 40)).contains("version 14." + minor))
                .isEqualTo(isRefused);
    }
}
