package org.pursuit.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pursuit.api.PluginKind;
import org.pursuit.experiments.Version;
import org.pursuit.system.support.Launcher;
import org.pursuit.system.support.Manual;
import org.pursuit.system.support.Outcome;
import org.pursuit.system.support.Samples;
import org.pursuit.system.support.TinyNetworks;
import org.pursuit.system.support.UiDriver;

/** An outsider's way with a plugin, outside the checkout. */
class PluginsTest {
    @TempDir
    Path folder;

    @Test
    void theManualsFeatureIsGeneratedBuiltInstalledUsedAndRemoved() throws Exception {
        Launcher launcher = new Launcher(folder);
        List<String> steps = Manual.examples("plugins.md", "sh");
        assertThat(launcher.shell(steps.get(0)).succeeded().out())
                .contains("Tests run: 9, Failures: 0", "redness", "frame,id,x");
        assertThat(Files.readString(
                        folder.resolve("redness/src/main/java/plugins/redness_feature/RednessFeature.java")))
                .contains(Manual.examples("plugins.md", "java").get(1).indent(4));
        assertThat(launcher.pursuit("doctor", "--workbench").succeeded().out())
                .contains("1 modules installed", "offers the same");
        launcher.shell(steps.get(1)).succeeded();
        launcher.pursuit("track", "scene:clutter", "--tracker", "red.groovy")
                .wasRefusedWith("unknown feature 'redness'");
    }

    @Test
    void everyKindBuildsAndABrokenOrIncompatibleOneIsSkipped() throws Exception {
        Launcher launcher = new Launcher(folder);
        List<String> kinds = Stream.concat(
                        Stream.of(PluginKind.values()).map(PluginKind::id), Stream.of("recipe", "network"))
                .filter(kind -> !kind.equals("feature"))
                .toList();
        Files.writeString(
                folder.resolve("pom.xml"),
                "<project><modelVersion>4.0.0</modelVersion><groupId>t</groupId><artifactId>t</artifactId><version>1</version><packaging>pom</packaging><modules>"
                        + kinds.stream()
                                .map(kind -> "<module>my-" + kind + "</module>")
                                .collect(Collectors.joining()) + "</modules></project>");
        TinyNetworks.means(Files.createDirectory(folder.resolve("export")).resolve("means.onnx"), 32);
        Files.writeString(
                folder.resolve("net.groovy"),
                "tracker('tiny-net') { feature 'my-network', model: 'model:my-model/embedding.onnx'; particles 20 }");
        String each = "for k in " + String.join(" ", kinds) + "; do ";
        launcher.shell(each + "pursuit plugin new my-$k --kind $k; done; mvn -B package; " + each
                        + "pursuit plugin install my-$k/target/my-$k.nbm; done")
                .succeeded();
        launcher.pursuit("track", "scene:clutter", "--tracker", "net.groovy")
                .wasRefusedWith("'pursuit models add my-model FOLDER'");
        launcher.pursuit("models", "add", "my-model", "export").succeeded();
        Samples.video(folder.resolve("clip.mp4"), 4);
        Files.writeString(folder.resolve("list.my-format"), "clip.mp4\n");
        assertThat(launcher.pursuit("track", "list.my-format", "--tracker", "acpf", "--box", "102,91,44,56")
                        .succeeded()
                        .out())
                .hasLineCount(5);
        assertThat(launcher.pursuit(
                                "compare",
                                "scene:clutter",
                                "--trackers",
                                "my-tracker,my-recipe,net.groovy",
                                "--backend",
                                "my-backend",
                                "--out",
                                "out")
                        .succeeded()
                        .out())
                .contains("my-metric", "my-recipe", "tiny-net");

        Files.writeString(jarOf("metric"), "no jar");
        try (FileSystem jar = FileSystems.newFileSystem(jarOf("prior"))) {
            Path manifest = jar.getPath("META-INF/MANIFEST.MF");
            Files.writeString(manifest, Files.readString(manifest).replace("api > " + Version.CURRENT, "api > 9.0.0"));
        }
        Outcome listed = launcher.pursuit("list").succeeded();
        assertThat(listed.err())
                .contains("skipped the plugin my-metric", "skipped the plugin my-prior", "needs Pursuit 9.0.0")
                .hasLineCount(2);
        assertThat(listed.out()).contains("my-detector", "my-format", "rbpf").doesNotContain("my-metric", "my-prior");
        assertThat(launcher.pursuit("doctor", "--workbench").out())
                .containsPattern("FAIL +Plugins")
                .containsPattern("ok +Workbench");
        launcher.pursuit("plugin", "remove", "my-metric").succeeded();
        launcher.pursuit("plugin", "install", "my-prior/target/my-prior.nbm").succeeded();
        assertThat(launcher.pursuit("list").succeeded().err()).isEmpty();
    }

    @Test
    void thePluginManagerAndTheCommandLineSeeEachOthersPlugins() throws Exception {
        Launcher launcher = new Launcher(Files.createDirectory(folder.resolve("shell")))
                .with("PURSUIT_HOME", folder.resolve("home"));
        launcher.shell("pursuit plugin new seeker --kind tracker; cd seeker; mvn -B package -DskipTests")
                .succeeded();
        try (UiDriver ui = new UiDriver(folder, "scene:clutter")) {
            ui.menu("Tools", "Plugins…");
            // The manager picks a tab of its own once it has loaded.
            Launcher.await(
                    () -> ui.tries("click", "JTabbedPane", "from a File") && ui.tries("click", "Add Plugins..."));
            ui.say("set", "chooser", folder.resolve("shell/seeker/target/seeker.nbm"));
            for (String button : List.of(
                    "Install",
                    "Next >",
                    "I accept the terms in all of the license agreements.",
                    "Install",
                    "Continue",
                    "Finish")) {
                ui.say("click", button);
            }
            Launcher.await(() -> !ui.shows("Finish"));
            ui.say("click", "Close");
            ui.say("click", "trackers", "seeker", 0);
            ui.say("key", "F5");
            ui.await("runs", "seeker\\|AUC 0\\.[5-9]");
            assertThat(launcher.pursuit("list").out()).contains("seeker");
            ui.quit();
        }
        launcher.pursuit("plugin", "install", "seeker/target/seeker.nbm").succeeded();
        assertThat(folder.resolve("home/workbench/modules")).isEmptyDirectory();
        try (UiDriver ui = new UiDriver(folder, "scene:clutter")) {
            ui.await("trackers", "seeker");
            ui.menu("Tools", "Plugins…");
            ui.clickUntil("Uninstall", "true", "UnitTable", "seeker", 0);
            ui.say("click", "Uninstall");
            ui.await("Cancel", "true");
            ui.say("click", "Uninstall");
            ui.say("click", "Finish");
            ui.await("trackers", "(?s)^(?!.*seeker)");
            ui.await("sequences", "rendered-clutter");
            assertThat(launcher.pursuit("list").succeeded().out()).doesNotContain("seeker");
            ui.quit();
        }
    }

    private Path jarOf(String kind) {
        return folder.resolve(
                "home/plugins/plugins.my_" + kind + "_" + kind + "/modules/plugins-my_" + kind + "_" + kind + ".jar");
    }
}
