package org.pursuit.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pursuit.experiments.Version;
import org.pursuit.system.support.Launcher;
import org.pursuit.system.support.Outcome;

/** The zip, unpacked outside the checkout in a read-only path with spaces. */
class PackageTest {
    @TempDir
    static Path folder;

    private static Path root;

    @BeforeAll
    static void unpack() throws Exception {
        assumeTrue(Launcher.has("unzip"), "needs unzip, which .ci/run installs");
        String name = "pursuit-" + Version.CURRENT;
        root = folder.resolve("my tools").resolve(name);
        new Launcher(folder)
                .with("ZIP", Launcher.CHECKOUT.resolve("platform/application/target/" + name + ".zip"))
                .shell(
                        "unzip -q \"$ZIP\" -d 'my tools'; chmod -R a-w 'my tools'; mkdir links; ln -s \"$PWD\"/my*/*/bin/pursuit links")
                .succeeded();
    }

    private static Outcome shell(String script) throws Exception {
        return new Launcher(folder)
                .with("PATH", folder.resolve("links") + ":/usr/bin:/bin")
                .shell(script)
                .succeeded();
    }

    @AfterAll
    static void nothingWasWrittenIntoIt() throws Exception {
        if (root != null) {
            assertThat(shell("find 'my tools' -newer links; chmod -R u+w 'my tools'")
                            .out())
                    .isEmpty();
        }
    }

    @Test
    void theDemoWritesAReportThatSaysItIsRendered() throws Exception {
        Outcome outcome = shell("pursuit demo");
        assertThat(outcome.out()).contains("rbpf", "oapft");
        assertThat(outcome.err()).doesNotContain("WARNING");
        assertThat(Files.readString(folder.resolve("pursuit-demo/report.html"))).contains("are rendered scenes");
    }

    @Test
    void itsScriptsAndItsWorkbenchModulesRun() throws Exception {
        assertThat(shell("pursuit run my*/*/scripts/examples/step.groovy; pursuit doctor --workbench")
                        .out())
                .contains("HIDDEN", "my tools", "offers the same");
    }

    @Test
    void everyJarOfOthersHasItsLicenceListed() throws IOException {
        String listed = Files.readString(root.resolve("licences/README.md"));
        try (Stream<Path> files = Files.walk(root)) {
            assertThat(files.map(file -> file.getFileName().toString())
                            .filter(name -> name.matches("(?!.*pursuit|contracts).*\\.jar")))
                    .isNotEmpty()
                    .allSatisfy(jar ->
                            assertThat(listed).contains("`" + jar.replaceFirst("^((org-)?[a-z]+).*", "$1") + "`"));
        }
    }
}
