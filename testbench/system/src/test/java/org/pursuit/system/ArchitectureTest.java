package org.pursuit.system;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pursuit.api.Plugins;
import org.pursuit.files.Folders;
import org.pursuit.system.support.Launcher;

/** The lines that docs/architecture.md draws. */
@Tag("quick")
class ArchitectureTest {
    /** Each group may use those before it. */
    private static final List<String> GROUPS =
            List.of("platform/api", "platform/engine", "platform/io", "platform/analysis", "platform/fronts");

    private static final int MOST_FILES = 24;
    private static final List<String> SOURCES = sources();
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(location -> !location.contains("test-classes")
                    && !location.contains("contracts")
                    && !location.contains("benchmarks"))
            .importPackages("org.pursuit");

    /** It needs the NetBeans Platform, so it is not on the tests' class path. */
    private static final JavaClasses WORKBENCH =
            new ClassFileImporter().importPath(Launcher.CHECKOUT.resolve("platform/fronts/workbench/target/classes"));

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
                .resideOutsideOfPackage("org.pursuit.workbench..")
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
                        "org.pursuit.media",
                        "org.pursuit.networks",
                        "org.pursuit.trackers.baselines",
                        "org.pursuit.detectors.cascade",
                        "org.pursuit.segmenters",
                        "org.pursuit.reports")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.bytedeco..")
                .check(PRODUCT);
    }

    @Test
    void pluginsAreFoundByIdAndNeverImported() {
        List<String> modules = SOURCES.stream()
                .filter(file -> !file.startsWith("platform/"))
                .map(file -> file.split("/src/")[0])
                .distinct()
                .toList();
        assertThat(modules).contains("modules/trackers/rbpf", "feature-plugins/hog");
        for (String module : modules) {
            classes()
                    .that()
                    .resideInAnyPackage(packagesIn(module))
                    .should()
                    .onlyHaveDependentClassesThat()
                    .resideInAnyPackage(packagesIn(module))
                    .check(PRODUCT);
        }
    }

    @Test
    void theHostsGroupsDependOneWay() {
        for (int group = 0; group < GROUPS.size() - 1; group++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packagesIn(GROUPS.get(group)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(
                            packagesIn(GROUPS.subList(group + 1, GROUPS.size()).toArray(String[]::new)))
                    .check(PRODUCT);
        }
        assertThat(packagesIn("platform")).containsExactlyInAnyOrder(packagesIn(GROUPS.toArray(String[]::new)));
    }

    @Test
    void pluginsKnowNeitherTheAnalysisNorTheFronts() {
        noClasses()
                .that()
                .resideInAnyPackage(packagesIn("modules"))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packagesIn("platform/analysis", "platform/fronts"))
                .check(PRODUCT);
    }

    @Test
    void noPackageButTheApiOutgrowsAGlance() {
        assertThat(SOURCES.stream()
                        .filter(file -> !file.startsWith("platform/api/"))
                        .collect(Collectors.groupingBy(ArchitectureTest::packageOf, Collectors.counting())))
                .allSatisfy((name, files) -> assertThat(files).as(name).isLessThanOrEqualTo(MOST_FILES));
    }

    @Test
    void onlyTheFrontsReachTheGlobalLookup() {
        noClasses()
                .that()
                .resideOutsideOfPackages("org.pursuit.cli", "org.pursuit.workbench..")
                .should()
                .callMethod(Plugins.class, "installed")
                .check(PRODUCT);
    }

    @Test
    void modulesHaveNoCycles() {
        slices().matching("org.pursuit.(*)..").should().beFreeOfCycles().check(PRODUCT);
    }

    /** Nearly every class of its module uses each of these, so one import in the other direction ties them all together. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "experiments.RunEnvironment",
                "experiments.Clip",
                "workbench.Workbench",
                "workbench.widgets.Dialogs",
                "workbench.widgets.Widgets"
            })
    void aSharedClassIsInNoCycle(String name) {
        String shared = "org.pursuit." + name;
        Map<String, Set<String>> uses = Stream.concat(PRODUCT.stream(), WORKBENCH.stream())
                .collect(Collectors.groupingBy(
                        ArchitectureTest::fileOf,
                        Collectors.flatMapping(
                                type -> type.getDirectDependenciesFromSelf().stream()
                                        .map(dependency -> fileOf(dependency.getTargetClass())),
                                Collectors.toSet())));
        assertThat(uses).containsKey(shared);
        Set<String> reached = new HashSet<>(Set.of(shared));
        for (Deque<String> waiting = new ArrayDeque<>(reached); !waiting.isEmpty(); ) {
            uses.getOrDefault(waiting.remove(), Set.of()).stream()
                    .filter(reached::add)
                    .forEach(waiting::add);
        }
        reached.remove(shared);
        assertThat(reached)
                .noneMatch(other -> uses.getOrDefault(other, Set.of()).contains(shared));
    }

    private static String fileOf(JavaClass type) {
        return type.getBaseComponentType().getName().replaceFirst("\\$.*", "");
    }

    /** The rules follow the folders, so a new module is under them at once. */
    private static String[] packagesIn(String... folders) {
        return SOURCES.stream()
                .filter(file -> Stream.of(folders).anyMatch(folder -> file.startsWith(folder + "/")))
                .map(ArchitectureTest::packageOf)
                .distinct()
                .toArray(String[]::new);
    }

    private static String packageOf(String file) {
        return file.replaceFirst(".*/src/main/java/(.*)/[^/]*", "$1").replace('/', '.');
    }

    private static List<String> sources() {
        return Stream.of("platform", "modules", "feature-plugins")
                .map(Launcher.CHECKOUT::resolve)
                .flatMap(ArchitectureTest::filesIn)
                .map(file -> Launcher.CHECKOUT.relativize(file).toString().replace('\\', '/'))
                .filter(file -> file.matches(".*/src/main/java/.*/[A-Z]\\w*\\.java"))
                .toList();
    }

    private static Stream<Path> filesIn(Path folder) {
        return Folders.list(folder, entry -> !entry.endsWith("target")).stream()
                .flatMap(entry -> Files.isDirectory(entry) ? filesIn(entry) : Stream.of(entry));
    }
}
