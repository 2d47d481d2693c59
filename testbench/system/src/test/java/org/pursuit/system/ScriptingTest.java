package org.pursuit.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.pursuit.api.FeaturePlugin;
import org.pursuit.api.Plugins;
import org.pursuit.evaluation.Protocol;
import org.pursuit.evaluation.Trial;
import org.pursuit.experiments.Progress;
import org.pursuit.experiments.Results;
import org.pursuit.experiments.RunEnvironment;
import org.pursuit.scripting.ScriptConsole;
import org.pursuit.scripting.Scripts;
import org.pursuit.system.support.Launcher;
import org.pursuit.system.support.Manual;
import org.pursuit.system.support.Outcome;
import org.pursuit.system.support.Samples;

class ScriptingTest {
    @TempDir
    static Path data;

    @TempDir
    Path folder;

    @BeforeAll
    static void writeFootage() throws IOException {
        Samples.votWithDepth(data.resolve("first"), 6);
        Samples.votWithDepth(data.resolve("second"), 7);
    }

    private Outcome run(String text) throws IOException {
        return Outcome.of("run", Files.writeString(folder.resolve("mine.groovy"), text), data, folder.resolve("out"));
    }

    private static Path script(String name) {
        return Launcher.CHECKOUT.resolve("scripts/" + name + ".groovy");
    }

    static List<String> manualExamples() throws IOException {
        return Manual.examples("scripting.md", "groovy");
    }

    @ParameterizedTest(name = "example {index}")
    @MethodSource("manualExamples")
    void theManualsExamplesRunAndPrint(String example) throws IOException {
        assertThat(run(example).succeeded().out()).isNotBlank();
    }

    @Test
    void theFirstExampleAlsoRunsLineByLineInTheConsole() throws IOException {
        assertThat(Outcome.withInput(manualExamples().get(0), "console", data, folder)
                        .succeeded()
                        .out())
                .containsPattern("\\d +mine +0\\.\\d+");
        assertThat(folder.resolve("report.html")).exists();
    }

    @ParameterizedTest
    @CsvSource({
        "examples/compose, mine",
        "examples/step, HIDDEN",
        "examples/sweep, particles=800",
        "default-ablation, no-re-detection",
        "oapft-features, BCDEGST",
        "oapft-tune, texture.learning-rate",
        "oapft-fit-projection, Fitted to 13 boxes"
    })
    void eachScriptRunsOnADataset(String name, String word) {
        assertThat(Outcome.of("run", script(name), data, folder, 1).succeeded().out())
                .contains(word)
                .doesNotContain("rendered");
    }

    /** A cell of a script's table, against the score of the stored runs behind it. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "rbpf-ablation|ablation.csv|one shared model|published clear|clear|published, one shared model|otb|1",
                "mpfdma-table1|table1.csv|pf-detector|first as published||pf-detector as published|pose|100",
                "mpfdma-memory|memory.csv|mpfdma|every 30th frame||mpfdma, every 30th frame|pose|100",
                "oapft-table2|table2.csv|D|AUC as published|published/D|D-equal|ptb|100"
            })
    void aPapersTableHoldsOurResults(
            String name,
            String file,
            String row,
            String column,
            String runs,
            String tracker,
            String protocol,
            int scale)
            throws IOException {
        Outcome.of("run", script(name), data, folder, 1).succeeded();
        List<List<String>> cells = Files.readAllLines(folder.resolve(file)).stream()
                .map(line -> List.of(line.split(",", -1)))
                .toList();
        List<List<Trial>> trials = Results.open(Samples.environment(), runs == null ? folder : folder.resolve(runs))
                .trials(tracker);
        double score =
                Protocol.named(protocol).headlineScore(column.startsWith("first") ? trials.subList(0, 1) : trials);
        assertThat(score).isPositive();
        assertThat(cells)
                .filteredOn(line -> line.get(0).equals(row))
                .singleElement()
                .satisfies(line -> assertThat(
                                Double.parseDouble(line.get(cells.get(0).indexOf(column))))
                        .isCloseTo(scale * score, within(1e-5)));
    }

    @Test
    void aPapersScriptFallsBackOnScenesAndSaysSo() {
        assertThat(Outcome.of("run", script("oapft-fit-projection")).succeeded().out())
                .contains("No dataset was given", "rendered scenes");
    }

    @Test
    void theMultiHeadFiguresAreMeasuredAndDrawn() {
        assertThat(Outcome.of("run", script("multihead-figures"), "-", folder, 1, 7)
                        .succeeded()
                        .out())
                .contains(
                        "rendered heads",
                        "Figure 2",
                        "Figure 3",
                        "no-importance-weights",
                        "by the number of particles");
        assertThat(Stream.of("figure2.html", "figure3.html", "figure4.html", "particles.svg")
                        .map(folder::resolve))
                .allMatch(Files::exists);
    }

    @Test
    void skinTonesAreCounted() {
        assertThat(Outcome.of("run", script("skin-tones")).succeeded().out()).contains("tone 10");
    }

    @Test
    void tableTwoPicksThePapersFiveVideosAndDrawsFigureFour() throws IOException {
        for (String name : List.of("bear_front", "child_no1", "face_occ5", "new_ex_occ4", "other", "zcup_move_1")) {
            Samples.princeton(folder.resolve("ValidationSet").resolve(name));
        }
        assertThat(Outcome.of("run", script("oapft-table2"), folder.resolve("ValidationSet"), folder, 1)
                        .succeeded()
                        .err())
                .contains("25 runs");
        assertThat(Files.readString(folder.resolve("table2.csv")))
                .hasLineCount(19)
                .startsWith(
                        "tracker,AUC,AUC paper,CPE,CPE paper,SAE,SAE paper,MI,MI paper,FT,FT paper,MT,MT paper,FPS,FPS paper");
        assertThat(Files.readString(folder.resolve("figure4-degree.svg"))).contains("new_ex_occ4", "oi-svm");
    }

    @Test
    void theShippedBetasAreWhatTheScriptFits() {
        Plugins plugins = Plugins.installed();
        assertThat(Outcome.of("run", script("oapft-fit-projection")).succeeded().out())
                .contains("="
                        + plugins.settings(plugins.get(FeaturePlugin.class, "projection"), Map.of())
                                .asMap()
                                .get("betas")
                        + "'");
    }

    @Test
    void aTrackerFileWorksWhereAnIdDoes() {
        assertThat(Outcome.of(
                                "track",
                                data.resolve("first"),
                                "--tracker",
                                script("examples/my-tracker"),
                                "--set",
                                "particles=50")
                        .succeeded()
                        .out())
                .hasLineCount(7);
    }

    @Test
    void aTrackerComposedOfRbpfsPartsGivesItsBytes() throws IOException {
        assertThat(
                        run("def t = tracker('t') { prior 'uniform-walk', matched: 0.8; feature 'hog-mixture' }\nprint track(t, scene('clutter')) == track('rbpf:calibrated=false', scene('clutter'))")
                                .succeeded()
                                .out())
                .isEqualTo("true");
    }

    @Test
    void aDetectorTakesItsShareOnlyInItsScheduledFrames() throws IOException {
        assertThat(run("def t = tracker('t') { feature 'colour'; detector('d', every: 3) { [[5, 5, 20, 20]] } }\n"
                                + "track(t, dataset(args[0])[0]) { s -> print s.particles.count { it.origin == 'detection' } in 50..100 ? 'y' : 'n' }")
                        .succeeded()
                        .out())
                .isEqualTo("nnnynn");
    }

    @Test
    void equation9LearnsAtItsRateAndStopsWhileTheTargetIsHidden() throws IOException {
        assertThat(run("""
                def level = [0, 0, 0.2, 9, 9, 0.1]
                def t = tracker('t') {
                    feature('f', learningRate: 0.5, sigma: 0.1) { frame, box -> [level[frame.number - 1] + (frame.number == 1 && box.x > 120 ? 1 : 0), Math.abs(box.x - 102) > 30 ? 5 : 0] }
                    prior 'random-walk', spread: 0
                    occlusion reach: 0, leastSpread: 0
                }
                track(t, dataset(args[0])[0]) { s -> printf '%s%.1f ', s.estimate.visible ? 'V' : 'H', s.particles.findAll { !it.hidden }*.distances.f.min() }
                """).succeeded().out()).isEqualTo("V0.0 V0.0 V0.2 H8.9 H8.9 V0.0 ");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "comprae(trackers: 'rbpf')|did you mean 'compare'?",
                "tracker('t') { feature 'color' }|did you mean 'colour'?",
                "tracker('t') { featrue 'hog' }|did you mean 'feature'?",
                "tracker('t') { feature 'hog', wieght: 2 }|did you mean 'hog.weight'?",
                "tracker('t') { feature hog }|put it in quotes",
                "tracker('t') { prior 'memory' }|has no feature",
                "compare(tracker: 'rbpf')|did you mean 'trackers'?",
                "println args[5]|more arguments",
                "def x = )|brackets",
                "println scene('full').firstBox().centreX|write centreX()",
                "track(tracker('t') { feature('f') { 'text' } }, scene('full'))|it must give a distance",
                "def f() { f() }; f()|StackOverflowError",
            })
    void anErrorGivesItsLineAndAHint(String line, String hint) throws IOException {
        run("// one\n" + line + "\n").wasRefusedWith("mine.groovy, line 2: ", hint);
    }

    @Test
    void theConsoleKeepsDefinitionsCompletesAndStopsABusyLoop() throws Exception {
        ScriptConsole console = new ScriptConsole(
                new RunEnvironment(Plugins.installed(), Progress.SILENT, Scripts::tracker, List.of()),
                List.of(),
                new PrintWriter(new StringWriter()));
        for (String entry :
                List.of("import java.time.Duration", "def clip = scene('full')", "def twice(x) { 2 * x }")) {
            console.evaluate(entry);
        }
        assertThat(console.completions("cl")).contains("clip", "compare");
        assertThat(console.completions("clip.st")).contains("stress");
        assertThat(console.completions("feature 'ho")).contains("hog");
        FutureTask<?> busy = new FutureTask<>(() -> console.evaluate("while (true) { out.flush() }"));
        Thread thread = new Thread(busy);
        thread.start();
        Launcher.await(() -> Stream.of(thread.getStackTrace())
                .anyMatch(frame -> frame.getClassName().startsWith("UserScript")
                        && frame.getMethodName().equals("run")));
        thread.interrupt();
        assertThatThrownBy(busy::get).hasCauseInstanceOf(CancellationException.class);
        assertThat(console.evaluate("Duration.ofSeconds(twice(clip.length()))")).contains("PT3M");
    }

    @Test
    void theDefaultTrackersTuningScoresTheDefaultAsCompareDoes() throws IOException {
        Outcome.of("run", script("default-tune"), data, folder, 1, "segmentation.fit")
                .succeeded();
        Results results = Results.open(Samples.environment(), folder);
        assertThat(results.sequences()).hasSize(4);
        assertThat(Double.parseDouble(
                        Files.readAllLines(folder.resolve("tuning.csv")).get(1).split(",")[1]))
                .isCloseTo(Protocol.OTB.headlineScore(results.trials("pursuit")), within(1e-3));
    }
}
