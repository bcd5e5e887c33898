package org.lcdsmith.tests;

import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.type;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;

/** The rules of docs/architecture.md that manifests cannot state. */
class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter().importPackages("org.lcdsmith");

    /** EMF's and Xtext's generated packages refer to each other, and are left out. */
    @Test
    void packagesHaveNoCycle() {
        JavaClasses written = new ClassFileImporter()
                .withImportOption(location -> !location.contains("/lcdsmith/model/")
                        && !location.contains("/antlr/")
                        && !location.contains("/lcdsmith/tests/"))
                .importPackages("org.lcdsmith");
        slices().matching("org.lcdsmith.(**)").should().beFreeOfCycles().check(written);
    }

    @Test
    void aProgramIsFreeOfEmf() {
        noClasses()
                .that()
                .resideInAPackage("..compiler.program..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.eclipse.emf..", "org.lcdsmith.model..")
                .check(CLASSES);
    }

    @Test
    void onlyWholeFilesWritesToDisk() {
        noClasses()
                .that()
                .resideOutsideOfPackages("org.lcdsmith.files", "org.lcdsmith.tests..")
                .should()
                .callMethodWhere(target(owner(type(Files.class)))
                        .and(target(nameMatching("write.*|newOutputStream|newBufferedWriter|copy|move"))))
                .check(CLASSES);
    }

    @Test
    void theEmulatorReadsNoClock() {
        noClasses()
                .that()
                .resideInAPackage("org.lcdsmith.emulator..")
                .should()
                .callMethod(System.class, "nanoTime")
                .orShould()
                .callMethod(System.class, "currentTimeMillis")
                .check(CLASSES);
    }
}
