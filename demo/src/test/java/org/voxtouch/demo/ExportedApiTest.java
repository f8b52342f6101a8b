package org.voxtouch.demo;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.lang.ArchRule;
import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.voxtouch.vision.AvatarSource;
import org.voxtouch.vision.pipeline.Pipeline;
import org.voxtouch.vision.pipeline.read.text.Numbers;

/** The command runs on the class path, where nothing else keeps it to what the libraries' modules export. */
class ExportedApiTest {
    private static final String DEMO = "org.voxtouch.demo";
    private static final Pattern PACKAGE_NAME = Pattern.compile("org\\.voxtouch(\\.[a-z]+)+(?=\\.[A-Z*])");
    private static final List<ModuleDescriptor> MODULES = new ArrayList<>();

    private static final ArchRule EXPORTED_ONLY = noClasses()
            .should()
            .dependOnClassesThat(describe("are not exported to the command", type -> isHidden(type.getPackageName())));

    /** Uses a package that is exported, one that is lent to the command, and one that is neither. */
    static final class Trespasser {
        static String describe(AvatarSource allowed, Pipeline hidden) {
            return allowed.status() + Numbers.format(1, 0) + hidden.status();
        }
    }

    @BeforeAll
    static void readModules() throws IOException {
        for (URL url : Collections.list(ClassLoader.getSystemResources("module-info.class"))) {
            try (InputStream bytes = url.openStream()) {
                MODULES.add(ModuleDescriptor.read(bytes));
            }
        }
    }

    private static boolean isHidden(String packageName) {
        return packageName.startsWith("org.voxtouch.")
                && !packageName.startsWith(DEMO)
                && MODULES.stream()
                        .flatMap(module -> module.exports().stream())
                        .filter(export -> export.source().equals(packageName))
                        .noneMatch(export ->
                                !export.isQualified() || export.targets().contains(DEMO));
    }

    private static List<String> hiddenPackagesIn(Path source) throws IOException {
        return PACKAGE_NAME
                .matcher(Files.readString(source))
                .results()
                .map(MatchResult::group)
                .filter(ExportedApiTest::isHidden)
                .toList();
    }

    @Test
    void commandUsesOnlyWhatIsExported() {
        EXPORTED_ONLY.check(ArchitectureTest.CODE.that(resideInAPackage(DEMO + "..")));
    }

    /** The compiler copies a constant's value, so only the source shows where it came from. */
    @Test
    void commandTakesNoConstantFromWhatIsNot() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
            assertThat(files.filter(Files::isRegularFile))
                    .isNotEmpty()
                    .allSatisfy(source -> assertThat(hiddenPackagesIn(source)).isEmpty());
        }
    }

    @Test
    void useOfAnInnerPackageFailsBothChecks() throws IOException {
        assertThatThrownBy(() -> EXPORTED_ONLY.check(new ClassFileImporter().importClasses(Trespasser.class)))
                .hasMessageContaining("calls method <" + Pipeline.class.getName() + ".status()>")
                .hasMessageNotContaining("calls method <" + AvatarSource.class.getName())
                .hasMessageNotContaining(Numbers.class.getName());
        assertThat(hiddenPackagesIn(Path.of("src/test/java/org/voxtouch/demo/ExportedApiTest.java")))
                .containsExactly(Pipeline.class.getPackageName());
    }
}
