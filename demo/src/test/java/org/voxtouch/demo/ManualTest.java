package org.voxtouch.demo;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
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

    /** A snippet is a piece of one example, under the imports of that example which the piece needs. */
    @ParameterizedTest
    @MethodSource("pages")
    void javaComesFromTheExamplesWithItsImports(Path page) throws IOException {
        List<String> examples = new ArrayList<>();
        for (Path source : files("examples", ".java")) {
            examples.add(Files.readString(source));
        }
        for (String snippet : found(page, "```java\n(.*?)```")) {
            String code = snippet.replaceAll("import .*;", "");
            assertThat(examples).as(snippet).anySatisfy(example -> {
                assertThat(example).containsIgnoringWhitespaces(code);
                assertThat(imports(snippet)).isEqualTo(importsUsed(example, code));
            });
        }
    }

    private static List<String> imports(String source) {
        return source.lines().filter(line -> line.startsWith("import ")).toList();
    }

    private static List<String> importsUsed(String example, String code) {
        List<String> words = List.of(code.split("\\W+", -1));
        return imports(example).stream()
                .filter(line -> words.contains(line.substring(line.lastIndexOf('.') + 1, line.length() - 1)))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("pages")
    void linksLeadSomewhere(Path page) throws IOException {
        assertThat(found(page, "]\\(([^)#]+)"))
                .allSatisfy(link -> assertThat(page.resolveSibling(link)).exists());
    }
}
