package org.pursuit.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.Box;
import org.pursuit.api.InputException;
import org.pursuit.api.Label;
import org.pursuit.api.Sighting;
import org.pursuit.api.Track;
import org.pursuit.api.Truth;
import org.pursuit.datasets.Datasets;
import org.pursuit.datasets.OtbFormat;
import org.pursuit.evaluation.EaoRange;
import org.pursuit.evaluation.Mot;
import org.pursuit.evaluation.Otb;
import org.pursuit.evaluation.Pass;
import org.pursuit.evaluation.Protocol;
import org.pursuit.evaluation.Schedule;
import org.pursuit.evaluation.Trial;
import org.pursuit.experiments.Clip;
import org.pursuit.experiments.Progress;
import org.pursuit.experiments.Results;
import org.pursuit.experiments.exchange.ImportedFiles;
import org.pursuit.experiments.exchange.ImportedResults;
import org.pursuit.experiments.exchange.Reference;
import org.pursuit.experiments.masks.MaskFolders;
import org.pursuit.files.Folders;
import org.pursuit.files.Json;
import org.pursuit.files.boxes.BoxContext;
import org.pursuit.files.boxes.ResultConventions;
import org.pursuit.files.boxes.SightingFiles;
import org.pursuit.files.boxes.TrackFiles;
import org.pursuit.files.boxes.TruthFiles;
import org.pursuit.files.boxes.YoloFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "score",
        description = "Score one result against its truth, or a folder of results against a folder of sequences.")
final class ScoreCommand extends Subcommand {

    @Parameters(
            index = "0",
            paramLabel = "RESULT",
            description = "A track CSV, a file in the benchmark's own format, or a folder of those.")
    Path result = Path.of("");

    @Parameters(
            index = "1",
            paramLabel = "TRUTH",
            description = "An annotation file, its sequence's folder, or a folder of sequences.")
    Path truth = Path.of("");

    @Option(
            names = "--protocol",
            paramLabel = "NAME",
            description =
                    "otb, pytracking, ptb, got10k, longterm, pose, davis, mot, multistart, reset or reset-pysot (default: otb).")
    String protocol = "otb";

    @Mixin
    EaoOption eao = new EaoOption();

    @Option(
            names = "--size",
            paramLabel = "WxH",
            description =
                    "The image size, for normalised boxes and for the clipping of got10k and longterm (default: that of the frames beside TRUTH).")
    @Nullable
    String size;

    @Option(
            names = "--columns",
            split = ",",
            paramLabel = "NAME",
            description = "RESULT's columns, as a header would name them: x1,y1,x2,y2 or frame,cx,cy,w,h.")
    List<String> columns = new ArrayList<>();

    @Option(
            names = "--truth-columns",
            split = ",",
            paramLabel = "NAME",
            description = "The same for an annotation file.")
    List<String> truthColumns = new ArrayList<>();

    @Option(
            names = "--from",
            paramLabel = "FRAME",
            description = "The first frame to score (default: a lone target's first row, or else 1).")
    int from = 1;

    @Option(names = "--to", paramLabel = "FRAME", description = "The last frame to score.")
    int to = Integer.MAX_VALUE;

    @Option(names = "--json", description = "Print one JSON object.")
    boolean json;

    @Override
    public Integer call() {
        if (from < 1 || to < from) {
            throw new InputException("no frame lies from " + from + " to " + to + "; frames count from 1");
        }
        boolean mot = Protocol.named(protocol) == Protocol.MOT;
        String convention = mot ? Mot.CONVENTION : Protocol.named(protocol).convention();
        Map<String, Double> scores = scores(Protocol.named(protocol));
        if (json) {
            Map<String, @Nullable Object> object = new LinkedHashMap<>(Map.of("protocol", protocol));
            scores.forEach((name, value) -> object.put(
                    name,
                    !Double.isFinite(value)
                            ? null
                            : isCount(name) && value == Math.rint(value) ? (Object) value.intValue() : (Object) value));
            object.put("convention", convention);
            out().print(Json.text(object));
        } else {
            scores.forEach((name, value) -> out().printf(
                            Locale.ROOT,
                            "%-24s %s%n",
                            name,
                            value.isNaN()
                                    ? "-"
                                    : value.isInfinite()
                                            ? "never"
                                            : String.format(Locale.ROOT, isCount(name) ? "%.0f" : "%.4f", value)));
            out().println("Convention: " + convention);
        }
        return 0;
    }

    private Map<String, Double> scores(Protocol chosen) {
        if (chosen == Protocol.DAVIS && Files.isDirectory(result)) {
            return MaskFolders.score(result, truth, context().progress::note);
        }
        if ((Files.isDirectory(result) && !isOneResult()) || chosen.schedule() != Schedule.ONE_PASS) {
            return ofFolders(chosen);
        }
        return chosen == Protocol.MOT ? multiTarget() : chosen.score(List.of(List.of(trial())));
    }

    /** Ultralytics writes one result as a folder. */
    private boolean isOneResult() {
        return YoloFolder.recognises(result)
                && Folders.list(truth, entry -> TruthFiles.inside(entry).isPresent())
                        .isEmpty();
    }

    private boolean isSequence() {
        return Files.isDirectory(truth)
                && (TruthFiles.inside(truth).isPresent()
                        || Files.isDirectory(truth.resolve("gt"))
                        || !YoloFolder.recognises(truth));
    }

    private static boolean isCount(String name) {
        return Set.of("id_switches", "false_positives", "false_negatives", "mi", "ft", "mt", "ml", "frag")
                .contains(name);
    }

    private Map<String, Double> ofFolders(Protocol convention) {
        if (!(columns.isEmpty() && truthColumns.isEmpty() && from == 1 && to == Integer.MAX_VALUE)) {
            throw new InputException(
                    "--columns, --from and --to serve one pair of files under a one-pass protocol; leave them out");
        }
        Progress progress = context().progress;
        EaoRange range = eao.range().orElse(EaoRange.usual(convention.schedule()));
        List<Reference> sequences = Reference.in(
                Files.isRegularFile(truth)
                        ? truth.toAbsolutePath().resolveSibling(".").normalize()
                        : truth,
                size == null ? Optional.empty() : bounds(),
                environment());
        Results results = ImportedResults.of(
                        sequences, Map.of(Folders.name(result), result), convention.schedule(), progress)
                .over(Optional.of(range));
        if (results.sequences().isEmpty()) {
            throw new InputException(
                    truth
                            + " has only first boxes, so there is nothing to score; send the results to its benchmark's server");
        }
        results.warnings().forEach(progress::note);
        return convention.score(results.trials(Folders.name(result)));
    }

    private Map<String, Double> multiTarget() {
        Path file = !isSequence()
                ? truth
                : Files.isDirectory(truth.resolve("gt"))
                        ? truth.resolve("gt/gt.txt")
                        : TruthFiles.inside(truth).orElse(truth.resolve("gt.txt"));
        List<Sighting> found = SightingFiles.read(result, boxContext(1).withColumns(columns));
        int frames = found.stream().mapToInt(Sighting::frame).max().orElse(0);
        List<Sighting> labelled = Files.exists(file) || !isSequence()
                ? SightingFiles.readTruth(
                        file, new BoxContext(1, this::bounds, frames, truthColumns, context().progress::note))
                : TruthFiles.sightings(onlyTarget().truth().orElse(Truth.NONE));
        if (labelled.isEmpty()) {
            throw new InputException(file + " has no boxes; give MOTChallenge's gt.txt");
        }
        Predicate<Sighting> within = each -> each.frame() >= from && each.frame() <= to;
        ResultConventions.check(result, found, labelled).ifPresent(context().progress::note);
        List<Sighting> tracked = found.stream().filter(within).toList();
        List<Sighting> wanted = labelled.stream().filter(within).toList();
        Map<String, Double> scores = Mot.score(tracked, wanted);
        scores.putAll(Mot.byClass(tracked, wanted));
        return scores;
    }

    private Trial trial() {
        int ownOrigin =
                protocol.matches("otb|pytracking") && !TruthFiles.isOwnTable(truth) && !truthColumns.contains("frame")
                        ? 1
                        : 0;
        boolean folder = isSequence();
        int origin = folder
                ? (new OtbFormat().recognises(truth) ? 1 : 0)
                : TruthFiles.originOf(truth).orElse(ownOrigin);
        Truth labels = folder
                ? onlyTarget().truth().orElse(Truth.NONE)
                : TruthFiles.read(truth, boxContext(origin).withColumns(truthColumns));
        if (!labels.crowd().isEmpty()) {
            throw new InputException(truth + " holds several targets; use --protocol mot, or keep the rows of one id");
        }
        if (labels.labels().stream().noneMatch(Label::isVisible)) {
            throw new InputException(truth + " has no boxes; give an annotation with a row x,y,w,h for each frame");
        }
        Track read = TrackFiles.read(
                result, protocol.equals("ptb"), boxContext(origin).withColumns(columns));
        Pass pass = ImportedFiles.lineUp(
                result, Folders.name(folder ? truth : truth.toAbsolutePath().resolveSibling(".")), read, labels);
        Track whole = Pass.overview(List.of(pass));
        Track track = new Track(whole.estimates().subList(0, Math.min(whole.length(), to)));
        int first = Math.max(from, pass.start());
        if (pass.start() > 1) {
            context()
                    .progress
                    .note(result + " starts at frame " + pass.start() + "; the frames before that are not scored");
        }
        Progress progress = context().progress;
        ResultConventions.check(result, track, labels)
                .ifPresent(warning -> progress.note(warning + ", or give it as --columns"));
        if (track.length() != Math.min(to, labels.length())) {
            progress.note(result + " has " + track.length() + " frames and " + truth + " has " + labels.length()
                    + "; the shorter is scored");
        }
        Otb.warning(truth.toString(), labels)
                .filter(warning -> protocol.equals("otb"))
                .ifPresent(progress::note);
        return new Trial(track, labels, protocol.matches("got10k|longterm|davis") ? image() : Box.NONE).from(first);
    }

    private Clip onlyTarget() {
        List<Clip> clips = environment().clips(truth.toString());
        if (clips.size() > 1) {
            throw new InputException(truth + " has " + clips.size() + " targets; give the annotation file of one");
        }
        return clips.get(0);
    }

    private BoxContext boxContext(int origin) {
        return new BoxContext(origin, this::bounds, 0, List.of(), context().progress::note);
    }

    private Box image() {
        Optional<Box> bounds = bounds();
        if (bounds.isEmpty()) {
            context()
                    .progress
                    .note("no frames lie beside " + truth + ", so boxes are not clipped to the image; --size gives it");
        }
        return bounds.orElse(Box.NONE);
    }

    private Optional<Box> bounds() {
        if (size == null) {
            return Datasets.imageBounds(truth);
        }
        Matcher sides = Pattern.compile("([1-9]\\d{0,5})x([1-9]\\d{0,5})").matcher(size);
        if (!sides.matches()) {
            throw new InputException("--size '" + size + "' is no size; write it as in 640x480");
        }
        return Optional.of(new Box(0, 0, Integer.parseInt(sides.group(1)), Integer.parseInt(sides.group(2))));
    }

    /** Shared with compare, which also scores. */
    static final class EaoOption {
        @Option(
                names = "--eao-range",
                paramLabel = "LOW,HIGH",
                description = "The lengths of run that the EAO averages over (default: 115,755; for reset, 100,356).")
        @Nullable
        String text;

        Optional<EaoRange> range() {
            return Optional.ofNullable(text).map(EaoRange::parse);
        }
    }
}
