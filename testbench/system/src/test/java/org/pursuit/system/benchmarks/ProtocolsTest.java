package org.pursuit.system.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pursuit.api.Box;
import org.pursuit.api.Context;
import org.pursuit.api.Estimate;
import org.pursuit.api.Frame;
import org.pursuit.api.Label;
import org.pursuit.api.Settings;
import org.pursuit.api.Track;
import org.pursuit.api.Tracker;
import org.pursuit.api.TrackerPlugin;
import org.pursuit.api.Truth;
import org.pursuit.evaluation.Pass;
import org.pursuit.evaluation.Protocol;
import org.pursuit.evaluation.Schedule;
import org.pursuit.evaluation.overlaps.VotOverlap;
import org.pursuit.experiments.Execution;
import org.pursuit.experiments.Experiment;
import org.pursuit.experiments.Results;
import org.pursuit.experiments.RunEnvironment;
import org.pursuit.experiments.TrackerVariant;
import org.pursuit.files.Json;
import org.pursuit.files.TraxMessage;
import org.pursuit.files.boxes.TrackFormat;
import org.pursuit.system.support.Outcome;
import org.pursuit.system.support.Samples;

/** The protocols with several starts, run and scored. */
class ProtocolsTest {
    @TempDir
    Path folder;

    private static JsonNode reference(String results, String protocol, String range) throws IOException {
        Path cases =
                Samples.data("../cases/vot-measures").resolve(protocol.equals("longterm") ? "longterm" : "shortterm");
        return Outcome.of(
                        "score",
                        cases.resolve(results),
                        cases.resolve("sequences"),
                        "--protocol",
                        protocol,
                        "--eao-range",
                        range,
                        "--json")
                .json();
    }

    @ParameterizedTest
    @CsvSource({
        "results/T/multistart,multistart,'10,45',0.708840,0.686828,0.541478",
        "results,multistart,'115,755',0.708840,0.686828,0.032266",
        "results/T/reset,reset,'10,30',0.777153,1.466667,0.684558",
        "results/T,reset,'10,45',0.777153,1.466667,0.622473",
        "results/T/reset,reset-pysot,'10,30',0.764766,2.666667,0.705091",
        "results/T/reset,reset-pysot,'10,45',0.764766,2.666667,0.598847"
    })
    void scoresAreTheToolkits(
            String results, String protocol, String range, double accuracy, double robustness, double eao)
            throws IOException {
        JsonNode scores = reference(results, protocol, range);
        assertThat(Stream.of("accuracy", "robustness", "eao")
                        .mapToDouble(name -> scores.get(name).asDouble())
                        .toArray())
                .containsExactly(new double[] {accuracy, robustness, eao}, within(1e-6));
    }

    @Test
    void theLongTermScoreOfAFolderIsTheToolkits() throws IOException {
        assertThat(reference("results", "longterm", "1,2").get("f_score").asDouble())
                .isCloseTo(0.703725, within(1e-6));
    }

    @Test
    void singleOverlapsAreTheToolkits() {
        assertThat(Json.read(Samples.data("../cases/vot-measures/expected-vot.json"), JsonNode.class)
                        .get("overlaps_320x240"))
                .hasSize(12)
                .allSatisfy(pair -> {
                    Estimate truth = TraxMessage.region(pair.get(1).asText().replace("m", "mask:"));
                    Label label = truth.visible()
                            ? Label.visible(truth.box()).outlined(truth.outline())
                            : Label.hidden(Box.NONE);
                    assertThat(VotOverlap.of(TraxMessage.region(pair.get(0).asText()), label, new Box(0, 0, 320, 240)))
                            .as("%s", pair)
                            .isCloseTo(pair.get(2).asDouble(), within(1e-6));
                });
    }

    @Test
    void boxesRoundPolygonsScoreAsInTheToolkit() throws IOException {
        Path book = Samples.data("vot/book");
        Truth truth =
                Samples.environment().clips(book.toString()).get(0).truth().orElseThrow();
        Path boxes = Files.writeString(
                folder.resolve("boxes.csv"),
                TrackFormat.CSV.text(new Track(truth.labels().stream()
                        .map(label -> new Estimate(label.box(), true, 0))
                        .toList())));
        assertThat(Outcome.of("score", boxes, book, "--protocol", "longterm", "--json")
                        .json()
                        .get("f_score")
                        .asDouble())
                .isCloseTo(0.689, within(0.001));
    }

    /** It stays where it was started, and the target moves 2 pixels a frame. */
    private Results run(Schedule schedule, Path sequence, List<String> seen) {
        TrackerPlugin still = new TrackerPlugin() {
            @Override
            public String id() {
                return "still";
            }

            @Override
            public String help() {
                return "";
            }

            @Override
            public Tracker create(Settings settings, Context context) {
                return new Tracker() {
                    private Box box;

                    @Override
                    public void start(Frame frame, Box target) {
                        box = target;
                        seen.add("start " + frame.footageNumber());
                    }

                    @Override
                    public Estimate track(Frame frame) {
                        seen.add(frame.number() + "=" + frame.footageNumber());
                        return new Estimate(box, true, 1);
                    }
                };
            }
        };
        RunEnvironment environment = Samples.environment();
        return new Experiment(
                        List.of(new TrackerVariant(still)),
                        environment.clips(sequence.toString()),
                        List.of(1L),
                        "cpu",
                        Map.of(),
                        schedule,
                        Optional.empty())
                .run(environment, folder.resolve("out"), new Execution.Local(1));
    }

    @Test
    void anchorsRunForwardsAndBackwardsAndResume() throws IOException {
        Path sequence = Samples.votWithDepth(folder.resolve("a"), 5);
        Files.writeString(sequence.resolve("anchor.value"), "0\n0\n1\n-1\n");
        List<String> seen = new ArrayList<>();
        Results first = run(Schedule.MULTISTART, sequence, seen);
        assertThat(seen).containsExactly("start 3", "2=4", "3=5", "start 4", "2=3", "3=2", "4=1");
        assertThat(first.warnings()).anyMatch(warning -> warning.contains("does not suit this footage"));

        run(Schedule.ONE_PASS, sequence, new ArrayList<>());
        assertThat(run(Schedule.MULTISTART, sequence, seen).runs()).isEqualTo(first.runs());
        assertThat(seen).hasSize(7);
        assertThatThrownBy(() -> Protocol.OTB.score(Results.open(Samples.environment(), folder.resolve("out"))
                        .trials("still")))
                .hasMessageContaining("these are multistart runs");
    }

    @Test
    void aResetComesFiveFramesAfterTheOverlapIsGoneAndSurvivesExport() throws IOException {
        Path sequence = Samples.otb(folder.resolve("a"), 55);
        Results results = run(Schedule.RESET, sequence, new ArrayList<>());
        // The box is 44 pixels wide, so it is left after 22 frames.
        assertThat(results.runs().get(0).passes())
                .extracting(Pass::start, pass -> pass.track().length(), Pass::failed)
                .containsExactly(tuple(1, 23, true), tuple(28, 23, true), tuple(55, 1, false));

        Outcome.of("export", folder.resolve("out"), "--as", "vot", "--out", folder.resolve("vot"))
                .succeeded();
        Path file = folder.resolve("vot/still/baseline/a/a_001.txt");
        assertThat(Files.readAllLines(file).subList(21, 28))
                .containsExactly("103,92,44,56", "2", "0", "0", "0", "0", "1");
        assertThat(Outcome.of("score", folder.resolve("vot"), sequence, "--protocol", "reset", "--json")
                        .json()
                        .get("accuracy")
                        .asDouble())
                .isEqualTo(Protocol.RESET.score(results.trials("still")).get("accuracy"))
                .isBetween(0.1, 0.3);
        Outcome.of("compare", sequence, "--import", "x=" + folder.resolve("vot"), "--out", folder.resolve("other"))
                .wasRefusedWith("resets");
        Outcome.of("export", folder.resolve("out"), "--as", "got10k", "--out", folder.resolve("a.zip"))
                .wasRefusedWith("reset runs");
    }

    @Test
    void temporalAndSpatialStartsAreOtbs() {
        Truth truth = new Truth(Collections.nCopies(95, Label.visible(new Box(9, 19, 25, 40))));
        Box image = new Box(0, 0, 320, 240);
        // 76 frames leave 20, so the starts are 4 apart.
        assertThat(Schedule.TRE.starts(truth, image, new double[0]))
                .extracting(Schedule.Start::frame)
                .hasSize(20)
                .startsWith(1, 5, 9)
                .endsWith(73, 76);
        assertThat(Schedule.SRE.starts(truth, image, new double[0]))
                .extracting(start -> start.target().box())
                .hasSize(12)
                .contains(
                        new Box(6, 19, 25, 40),
                        new Box(9, 23, 25, 40),
                        new Box(7, 15, 27, 44),
                        new Box(12, 23, 20, 32));
        assertThat(Schedule.MULTISTART.starts(truth, image, new double[0]))
                .extracting(Schedule.Start::frame, Schedule.Start::backward)
                .containsExactly(tuple(1, false), tuple(51, true), tuple(95, true));
    }

    @ParameterizedTest
    @CsvSource({"multistart,eao.svg", "tre,success.svg", "sre,precision.svg"})
    void theReportHasContentsAndNoEmptyColumn(String protocol, String plot) throws IOException {
        Path sequence = Samples.otb(folder.resolve("a"), 6);
        Outcome.of(
                        "compare",
                        sequence,
                        "--trackers",
                        "acpf:particles=50",
                        "--protocol",
                        protocol,
                        "--out",
                        folder.resolve("out"))
                .succeeded();
        assertThat(folder.resolve("out/plots/" + plot)).exists();
        assertThat(Files.readString(folder.resolve("out/report.html")))
                .contains(
                        "<a href=\"#by-sequence\">",
                        "id=\"by-sequence\"",
                        "<mark>particles=50</mark>",
                        ">Frames a second<")
                .doesNotContain("seed_sd", "Spread over seeds<");
    }
}
