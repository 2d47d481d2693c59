package org.pursuit.system.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;
import org.pursuit.api.Box;
import org.pursuit.api.FrameStream;
import org.pursuit.api.Truth;
import org.pursuit.files.Folders;
import org.pursuit.scenes.Scenes;
import org.pursuit.system.support.HeadlessFront;
import org.pursuit.system.support.Launcher;
import org.pursuit.system.support.Outcome;
import org.pursuit.system.support.Samples;
import org.pursuit.system.support.TinyNetworks;
import org.pursuit.system.support.UiDriver;
import org.pursuit.workspace.LiveRun;
import org.pursuit.workspace.OpenSequence;
import org.pursuit.workspace.TrackerDesign;
import org.pursuit.workspace.Workspace;
import org.pursuit.workspace.WorkspaceFile;

/**
 * The two promises, held against what each release offered and wrote. Those files are never edited. The values that differ
 * between releases are in a properties file beside each folder.
 */
@ParameterizedClass
@MethodSource("releases")
class ReleaseTest {
    @Parameter
    Path release;

    @TempDir
    Path folder;

    private final Properties expected = new Properties();

    @BeforeEach
    void readExpectedValues() throws IOException {
        expected.load(
                new StringReader(Files.readString(release.resolveSibling(release.getFileName() + ".properties"))));
    }

    static List<Path> releases() {
        return Folders.list(
                Launcher.CHECKOUT.resolve("testbench/system/src/test/resources/releases"), Files::isDirectory);
    }

    @Test
    void itsSignaturesStand() throws IOException {
        assertThat(ApiSignatures.breaks(
                        Files.readAllLines(release.resolve("api.txt")), ApiSignatures.of(Launcher.INSTALLATION)))
                .isEmpty();
    }

    @Test
    void aLostMethodAndANewAbstractOneAreBreaksButANewTypeIsNot() {
        assertThat(ApiSignatures.breaks(
                        List.of("A: public interface A", "A: public default int old()"),
                        Set.of("A: public interface A", "A: public abstract int next()", "B: public abstract int b()")))
                .containsExactly(
                        "gone: A: public default int old()", "to be implemented: A: public abstract int next()");
    }

    @Test
    void itsNamesAreStillOffered() throws IOException {
        List<String> gone = new ArrayList<>(Files.readAllLines(release.resolve("names.txt")));
        gone.removeAll(OfferedNames.all());
        assertThat(gone).isEmpty();
    }

    @Test
    void itsScriptsRun() throws IOException {
        Path data = folder.resolve("data");
        Samples.votWithDepth(data.resolve("first"), 6);
        Samples.votWithDepth(data.resolve("second"), 7);
        assertThat(Folders.list(release.resolve("scripts"), Files::isRegularFile))
                .isNotEmpty()
                .allSatisfy(script -> assertThat(Outcome.of("run", script, data, folder.resolve(Folders.stem(script)))
                                .succeeded()
                                .err())
                        .doesNotContain(" failed on "));
    }

    @Test
    void itsPluginsInstallAndRun() throws Exception {
        Launcher launcher = new Launcher(folder).with("RELEASE", release);
        Files.write(folder.resolve("black.old-format"), new byte[2 * 3 * 64 * 48]);
        Files.writeString(
                folder.resolve("parts.groovy"),
                "tracker('parts') { prior 'old-prior'; feature 'old-feature'; detector 'old-detector' }");
        List<String> kinds = List.of(expected.getProperty("plugins").split(" "));
        assertThat(Folders.list(release.resolve("nbm"), Files::isRegularFile))
                .map(nbm -> Folders.stem(nbm).replace("old-", ""))
                .isEqualTo(kinds);
        List<String> trackers = new ArrayList<>(List.of("old-tracker", "parts.groovy"));
        if (kinds.contains("recipe")) {
            trackers.add("old-recipe");
        }
        if (kinds.contains("network")) {
            TinyNetworks.means(folder.resolve("means.onnx"), 32);
            Files.writeString(
                    folder.resolve("tiny-net.groovy"),
                    "tracker('tiny-net') { feature 'old-network', model: 'means.onnx'; particles 20 }");
            trackers.add("tiny-net.groovy");
        }
        assertThat(launcher.shell("for nbm in \"$RELEASE\"/nbm/*; do pursuit plugin install \"$nbm\"; done;"
                                + " pursuit compare scene:pillar --trackers " + String.join(",", trackers)
                                + " --seeds 1"
                                + " --backend old-backend --out out;"
                                + " pursuit track black.old-format --tracker acpf --box 9,9,20,20")
                        .succeeded()
                        .out())
                .contains("old-metric", "parts", "\n2,1,");
        assertThat(Samples.tracks(folder.resolve("out")).values())
                .hasSameSizeAs(trackers)
                .allSatisfy(rows -> assertThat(rows).hasLineCount(91));
        Path track = Path.of("runs/old-tracker/rendered-pillar/seed-1/track.csv");
        assertThat(boxes(folder.resolve("out").resolve(track)))
                .isEqualTo(boxes(release.resolve("result-folder").resolve(track)));
    }

    @Test
    void itsGeneratedProjectBuildsAndPassesTheContract() throws Exception {
        copy("project");
        assertThat(new Launcher(folder)
                        .with("INSTALLATION", Launcher.INSTALLATION)
                        .shell("cd project; mvn -B test \"-Dpursuit.installation=$INSTALLATION\"")
                        .succeeded()
                        .out())
                .containsPattern("Tests run: [1-9]\\d*, Failures: 0");
    }

    @Test
    void itsResultFoldersAreScoredAsBefore() throws IOException {
        List<String> scores = new ArrayList<>();
        for (Path results : Folders.list(release, entry -> Folders.name(entry).startsWith("result-folder"))) {
            String name = Folders.name(results);
            Path again = folder.resolve(name + "-again");
            String script = """
                    r = load(args[0])
                    r.ranking().each { t -> (r.scores(t) + [score: r.score(t)]).each { k, v -> printf('%s/%s/%s=%.3f%n', args[2], t, k, v) } }
                    r.report(args[1])
                    """;
            scores.add(Outcome.withInput(script, "console", copy(name), again, name)
                    .succeeded()
                    .out());
            assertThat(Samples.tracks(again)).hasSize(2).isEqualTo(Samples.tracks(results));
        }
        assertThat(expected.stringPropertyNames())
                .filteredOn(key -> key.startsWith("result-folder"))
                .isNotEmpty()
                .allSatisfy(key -> assertThat(String.join("", scores)).contains(key + "=" + expected.get(key)));
    }

    @Test
    void itsWorkspaceOpensWhole() throws Exception {
        Path stored = release.resolve("work.pursuit");
        try (HeadlessFront front = new HeadlessFront(folder.resolve("drafts"))) {
            Workspace workspace = front.workspace();
            WorkspaceFile.open(workspace, stored, () -> {});
            front.until(() -> workspace.current().isPresent() || !front.failures.isEmpty());
            assertThat(front.failures).isEmpty();
            assertThat(withoutVersion(WorkspaceFile.snapshot(workspace, stored).get()))
                    .isEqualTo(withoutVersion(Files.readString(stored)));
            assertHasItsTargets(workspace.current().orElseThrow());
            TrackerDesign design = workspace
                    .current()
                    .orElseThrow()
                    .liveRuns()
                    .get(0)
                    .setup()
                    .orElseThrow()
                    .design();
            assertThat(design.variant(workspace.environment().plugins())
                            .settings(workspace.environment().plugins())
                            .asMap())
                    .containsEntry("memory.share", 0.1)
                    .containsKey("colour.weight")
                    .doesNotContainKey("hog.weight");
        }
    }

    @Test
    void itsLabelDraftComesBack() throws Exception {
        List<OpenSequence> recovered = new ArrayList<>();
        try (HeadlessFront front = new HeadlessFront(copy("home/drafts"))) {
            front.workspace().recover(recovered::addAll);
            front.until(() -> !recovered.isEmpty() || !front.failures.isEmpty());
            assertThat(front.failures).isEmpty();
        }
        Truth truth = recovered.get(0).labels().truth();
        assertThat(truth.at(2).box()).isEqualTo(new Box(10, 20, 30, 40));
        assertThat(truth.at(5).isHidden()).isTrue();
        assertThat(recovered.get(0).labels().keyFrames(1)).contains(2, 5);
        assertHasItsTargets(recovered.get(0));
    }

    @Test
    void itsTrainedModelsFindWhatTheyFound() throws IOException {
        Samples.colour(folder.resolve("isc.png"), Samples.frames(20).get(19));
        try (FrameStream frames = Scenes.named("talk", 1).openFrom(2)) {
            Samples.colour(folder.resolve("skin-hair.png"), frames.next());
        }
        for (String id : List.of("isc", "skin-hair")) {
            Path model = release.resolve("models/" + id + ".model");
            assertThat(Outcome.of("detect", folder.resolve(id + ".png"), "--detector", id, "--set", "model=" + model)
                            .succeeded()
                            .out()
                            .replace(folder + "/", ""))
                    .isEqualTo(Files.readString(release.resolve("models/" + id + ".csv")));
        }
    }

    @Test
    void itsHomeFolderOpensWithItsPluginAndItsWindows() throws Exception {
        copy("home");
        assertThat(new Launcher(folder)
                        .pursuit("track", "scene:pillar", "--tracker", "old-tracker")
                        .succeeded()
                        .out())
                .hasLineCount(91);
        try (UiDriver ui = new UiDriver(folder)) {
            ui.await("trackers", "old-tracker");
            ui.await("sequences", "rendered-pillar\\|unsaved");
            ui.quit();
        }
    }

    private void assertHasItsTargets(OpenSequence sequence) {
        assertThat(sequence.targets().all().stream()
                        .map(target -> target.name() + target.keys().keySet())
                        .collect(Collectors.joining(" ")))
                .isEqualTo(expected.get("targets"));
        assertThat(sequence.liveRuns().stream()
                        .filter(LiveRun::isLinked)
                        .map(run -> run.name() + run.track().ids())
                        .collect(Collectors.joining(" ")))
                .isEqualTo(expected.get("keyed-runs"));
    }

    /** Columns may be added after these. */
    private static List<List<String>> boxes(Path track) throws IOException {
        return Files.readAllLines(track).stream()
                .map(row -> List.of(row.split(",")).subList(0, 8))
                .toList();
    }

    private static JsonNode withoutVersion(String workspace) throws IOException {
        return ((ObjectNode) new ObjectMapper().readTree(workspace)).without("version");
    }

    private Path copy(String part) throws IOException {
        try (Stream<Path> files = Files.walk(release.resolve(part))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path target = folder.resolve(release.relativize(file));
                Files.createDirectories(target.getParent());
                Files.copy(file, target);
            }
        }
        return folder.resolve(part);
    }
}
