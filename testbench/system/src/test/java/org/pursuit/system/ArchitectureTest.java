package org.pursuit.system;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.pursuit.api.Plugins;

/** The lines that docs/architecture.md draws. */
class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(location -> !location.contains("test-classes")
                    && !location.contains("contracts")
                    && !location.contains("benchmarks"))
            .importPackages("org.pursuit");

    @Test
    void theApiAndTheFeaturesKnowOnlyTheApi() {
        for (String module : List.of("org.pursuit.api", "org.pursuit.features..")) {
            classes()
                    .that()
                    .resideInAPackage(module)
                    .should()
                    .onlyDependOnClassesThat()
                    .resideInAnyPackage(
                            module, "org.pursuit.api", "java..", "org.jspecify..", "org.openide.util..", "org.ejml..")
                    .check(PRODUCT);
        }
    }

    @Test
    void onlyTheWorkbenchKnowsSwing() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.pursuit.workbench")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.awt..", "javax.swing..")
                .check(PRODUCT);
    }

    @Test
    void openCvStaysInMediaPeersDetectorsAndReports() {
        noClasses()
                .that()
                .resideOutsideOfPackages(
                        "org.pursuit.media", "org.pursuit.baselines", "org.pursuit.detectors", "org.pursuit.reports")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.bytedeco..")
                .check(PRODUCT);
    }

    @Test
    void pluginsAreFoundByIdAndNeverImported() {
        for (String module : List.of(
                "rbpf",
                "oapft",
                "mpfdma",
                "multihead",
                "defaulttracker",
                "detectors",
                "baselines",
                "priors",
                "backend",
                "features")) {
            String inside = "org.pursuit." + module + "..";
            classes()
                    .that()
                    .resideInAPackage(inside)
                    .should()
                    .onlyHaveDependentClassesThat()
                    .resideInAPackage(inside)
                    .check(PRODUCT);
        }
    }

    @Test
    void onlyTheFrontsReachTheGlobalLookup() {
        noClasses()
                .that()
                .resideOutsideOfPackages("org.pursuit.cli", "org.pursuit.workbench")
                .should()
                .callMethod(Plugins.class, "installed")
                .check(PRODUCT);
    }

    @Test
    void modulesHaveNoCycles() {
        slices().matching("org.pursuit.(*)..").should().beFreeOfCycles().check(PRODUCT);
    }
}
