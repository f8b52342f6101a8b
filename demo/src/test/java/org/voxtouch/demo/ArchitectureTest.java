package org.voxtouch.demo;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
    static final JavaClasses CODE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.voxtouch");

    @Test
    void packagesHaveNoCircles() {
        slices().matching("org.voxtouch.(**)").should().beFreeOfCycles().check(CODE);
    }

    @Test
    void engineUsesOnlyJomlAndHasNoFilesOrThreadsOfItsOwn() {
        classes()
                .that()
                .resideInAPackage("org.voxtouch.engine..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "org.voxtouch.engine..",
                        "org.joml",
                        "org.jspecify..",
                        "java.lang..",
                        "java.nio",
                        "java.util",
                        "java.util.function",
                        "java.util.stream",
                        "java.util.concurrent.locks",
                        "")
                .check(CODE);
        noClasses()
                .that()
                .resideInAPackage("org.voxtouch.engine..")
                .should()
                .callMethod(Thread.class, "start")
                .check(CODE);
    }

    /** The rest must load without that module, and the launchers know these classes by their names. */
    @Test
    void vectorApiStaysInKernels() {
        noClasses()
                .that()
                .haveNameNotMatching("org\\.voxtouch\\.vision\\.pipeline\\..*(VectorKernel|CellVectors)")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("jdk.incubator..")
                .check(CODE);
    }

    @ParameterizedTest
    @CsvSource({
        "boofcv.., ..vision.(board|selfcalibration)",
        "org.bytedeco.tensorflowlite.., org.voxtouch.pose",
        "org.voxtouch.pose.., org.voxtouch.pose",
        "org.ode4j.., ..demo.physics",
        "org.openpnp.., ..vision.pipeline.read.driver"
    })
    void eachHeavyLibraryStaysInItsAdapter(String library, String adapter) {
        noClasses()
                .that()
                .resideOutsideOfPackage(adapter)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(library)
                .check(CODE);
    }

    @Test
    void gameKnowsNothingOfDrawingAndNobodyOfTheEnginesInsides() {
        noClasses()
                .that()
                .resideInAnyPackage("..demo.session", "..demo.game", "..demo.scene", "..demo.picture")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.lwjgl..", "..demo.gl", "..demo.render", "..demo.window")
                .check(CODE);
        noClasses()
                .that()
                .resideOutsideOfPackage("org.voxtouch.engine..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("..engine.surface", "..engine.tracking", "..engine.people", "..engine.contact")
                .check(CODE);
    }
}
