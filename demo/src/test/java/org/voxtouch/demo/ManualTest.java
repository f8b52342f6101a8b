package org.voxtouch.demo;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ManualTest {
    private static final Path ROOT = Path.of("..");

    static List<Path> pages() throws IOException {
        return Stream.concat(
                        files("docs", ".md").stream(),
                        Stream.of(ROOT.resolve("README.md"), ROOT.resolve("CONTRIBUTING.md")))
                .toList();
    }

    private static List<Path> files(String folder, String ending) throws IOException {
        try (Stream<Path> all = Files.walk(ROOT.resolve(folder))) {
            return all.filter(file -> file.toString().endsWith(ending)).toList();
        }
    }

    private static List<String> found(Path page, String pattern) throws IOException {
        return Pattern.compile(pattern, Pattern.DOTALL)
                .matcher(Files.readString(page))
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("pages")
    void javaComesFromTheExamples(Path page) throws IOException {
        StringBuilder examples = new StringBuilder();
        for (Path source : files("examples", ".java")) {
            examples.append(Files.readString(source));
        }
        assertThat(found(page, "```java\n(.*?)```"))
                .allSatisfy(code -> assertThat(examples).containsIgnoringWhitespaces(code));
    }

    @ParameterizedTest
    @MethodSource("pages")
    void linksLeadSomewhere(Path page) throws IOException {
        assertThat(found(page, "]\\(([^)#]+)"))
                .allSatisfy(link -> assertThat(page.resolveSibling(link)).exists());
    }
}
