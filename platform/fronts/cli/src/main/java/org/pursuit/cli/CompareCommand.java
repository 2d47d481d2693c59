package org.pursuit.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.InputException;
import org.pursuit.api.Metric;
import org.pursuit.cli.targets.FindOptions;
import org.pursuit.cli.targets.FootageOptions;
import org.pursuit.evaluation.Protocol;
import org.pursuit.evaluation.Schedule;
import org.pursuit.experiments.Clip;
import org.pursuit.experiments.Execution;
import org.pursuit.experiments.Experiment;
import org.pursuit.experiments.Results;
import org.pursuit.experiments.TrackerVariant;
import org.pursuit.experiments.exchange.ImportedResults;
import org.pursuit.experiments.exchange.Reference;
import org.pursuit.files.FileNames;
import org.pursuit.filter.SettingPairs;
import org.pursuit.reports.AnnotatedVideo;
import org.pursuit.reports.Report;
import org.pursuit.reports.Tables;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "compare",
        description =
                "Run several trackers on annotated sequences, and write a report.%nRun again, it does only what is missing or has changed.")
final class CompareCommand extends DeviceCommand {
    @Parameters(
            paramLabel = "INPUT",
            arity = "1..*",
            description = "Annotated sequences, folders of them, or scene:NAME.")
    List<String> inputs = new ArrayList<>();

    @Option(
            names = "--trackers",
            split = ",",
            paramLabel = "A",
            description = "Ids, or .groovy or .py files. ID:NAME=VALUE is a variant. (default: all of --registry)")
    List<String> trackers = new ArrayList<>();

    @Option(
            names = "--out",
            required = true,
            paramLabel = "DIR",
            description = "The result folder; the report is DIR/report.html.")
    Path folder = Path.of("");

    @Option(names = "--seeds", paramLabel = "N", description = "Run the seeds 1 to N (default: 1).")
    int seeds = 1;

    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            description = "Change a parameter in every tracker that has it.")
    List<String> settings = new ArrayList<>();

    @Mixin
    FootageOptions footage = new FootageOptions();

    @Option(
            names = "--import",
            paramLabel = "NAME=DIR",
            description = "Rank others' result files too. Each is named after its sequence.")
    List<String> imports = new ArrayList<>();

    @Option(
            names = "--protocol",
            paramLabel = "NAME",
            description =
                    "otb, pytracking, ptb, got10k, longterm, pose, davis or mot for one pass; multistart, reset, reset-pysot, tre or sre for several (default: otb, or mot for several targets).")
    @Nullable
    String protocol;

    @Mixin
    ScoreCommand.EaoOption eao = new ScoreCommand.EaoOption();

    @Option(
            names = "--split",
            paramLabel = "NAME|FILE",
            description = "Only a part of each data set: a folder such as val, or a list of names.")
    @Nullable
    String split;

    @Option(
            names = "--baseline",
            paramLabel = "NAME",
            description =
                    "Test each tracker's paired difference from this one (default, in the report: from the best).")
    String baseline = "";

    @Option(names = "--no-report", description = "Only run and store. The commands table and figure read the folder.")
    boolean noReport;

    @Option(names = "--render", description = "Also write a side-by-side video of each sequence into DIR/videos.")
    boolean render;

    @Option(names = "--force", description = "Do the stored runs again too.")
    boolean force;

    @Mixin
    FindOptions find = new FindOptions();

    @Mixin
    EngineOptions engine = new EngineOptions();

    @Option(
            names = "--jobs",
            paramLabel = "N",
            description =
                    "Runs at once (default: 1 or one for each GPU here, no limit on Slurm). Compare speeds only at 1.")
    @Nullable
    Integer jobs;

    @Option(names = "--executor", paramLabel = "local|slurm", description = "Where the runs are done (default: local).")
    String executor = "local";

    @Option(names = "--partition", paramLabel = "NAME", description = "Slurm's partition.")
    String partition = "";

    @Option(
            names = "--time",
            paramLabel = "LIMIT",
            description = "Slurm's time limit for one task, as in 30 or 2:00:00.")
    String time = "";

    @Option(
            names = {"--memory", "--mem"},
            paramLabel = "SIZE",
            description = "Slurm's memory for one task, as in 2G.")
    String memory = "";

    @Option(
            names = "--gpus",
            paramLabel = "0,1",
            description = "The GPUs that outside trackers' workers get, one each. On Slurm: how many a task asks for.")
    String gpus = "";

    @Override
    boolean checksDeviceFirst() {
        return executor.equals("local");
    }

    @Override
    public Integer call() {
        Optional<Protocol> chosen = Optional.ofNullable(protocol).map(Protocol::named);
        Results results = results(chosen.map(Protocol::schedule).orElse(Schedule.ONE_PASS));
        Protocol convention = chosen.orElse(results.usualProtocol());
        int status = noReport
                ? (results.failures().isEmpty() ? 0 : Pursuit.FAILED)
                : report(context(), results, convention, folder, baseline);
        if (render) {
            List<String> ranked = new Tables(results, convention).ranked();
            results.sequences()
                    .forEach(sequence -> AnnotatedVideo.write(
                            folder.resolve("videos/" + FileNames.safe(sequence.name()) + ".mp4"),
                            results,
                            sequence,
                            ranked,
                            environment().progress()));
        }
        return status;
    }

    private Results results(Schedule schedule) {
        Execution execution =
                Execution.of(executor, jobs == null ? 0 : positive("--jobs", jobs), partition, time, memory, gpus);
        List<TrackerVariant> variants = variants();
        Map<String, Path> files = new LinkedHashMap<>();
        SettingPairs.parse(imports).forEach((name, path) -> files.put(name, Path.of(path)));
        List<String> names = Stream.concat(variants.stream().map(TrackerVariant::name), files.keySet().stream())
                .toList();
        if (!baseline.isEmpty() && !names.contains(baseline)) {
            throw InputException.unknown("baseline", baseline, names);
        }
        List<Clip> clips;
        try {
            clips = inputs.stream()
                    .flatMap(input -> (split == null
                                    ? footage.open(environment(), input)
                                    : environment().clips().split(input, split, footage.range()))
                            .stream())
                    .map(footage::stressed)
                    .toList();
        } catch (InputException noFootage) {
            if (!variants.isEmpty() || files.isEmpty() || split != null || render) {
                throw noFootage;
            }
            Results read = ImportedResults.of(
                            inputs.stream()
                                    .flatMap(input ->
                                            Reference.in(Path.of(input), Optional.empty(), environment()).stream())
                                    .toList(),
                            files,
                            schedule,
                            environment().progress())
                    .over(eao.range());
            read.warnings().forEach(environment().progress()::note);
            read.save(folder);
            return read;
        }
        List<Long> allSeeds =
                LongStream.rangeClosed(1, positive("--seeds", seeds)).boxed().toList();
        return new Experiment(variants, clips, allSeeds, engine.backend, files, schedule, eao.range())
                .run(environment(), folder, execution, force);
    }

    /** Prints the ranking and writes the report. Failed runs make the status 1. */
    static int report(CommandContext context, Results results, Protocol protocol, Path folder, String baseline) {
        if (results.sequences().isEmpty()) {
            return results.failures().isEmpty() ? 0 : Pursuit.FAILED;
        }
        Report report =
                new Report(results, protocol, context.environment().plugins().all(Metric.class), baseline);
        report.write(folder.resolve("report.html"), context.progress);
        context.out.println(report.ranking());
        if (!baseline.isEmpty()) {
            context.out.println("\n" + report.paired());
        }
        context.progress.note("wrote " + folder.resolve("report.html"));
        return results.failures().isEmpty() ? 0 : Pursuit.FAILED;
    }

    private List<TrackerVariant> variants() {
        List<TrackerVariant> registered = engine.registered(environment());
        List<TrackerVariant> variants = new ArrayList<>(
                trackers.isEmpty()
                        ? registered
                        : trackers.stream()
                                .map(each -> environment().trackers().named(each, registered))
                                .toList());
        variants.replaceAll(engine::applied);
        variants.replaceAll(variant ->
                variant.findsTarget() ? find.applied(variant, environment().plugins()) : variant);
        if (Protocol.DAVIS.id().equals(protocol)) {
            variants.replaceAll(TrackerVariant::masking);
        }
        Function<TrackerVariant, Set<String>> names =
                variant -> variant.settings(environment().plugins()).asMap().keySet();
        Set<String> known = variants.stream()
                .flatMap(variant -> names.apply(variant).stream())
                .collect(Collectors.toCollection(TreeSet::new));
        SettingPairs.parse(settings).forEach((name, value) -> {
            if (!known.contains(name)) {
                throw InputException.unknown("parameter", name, known);
            }
            variants.replaceAll(
                    each -> names.apply(each).contains(name) && !each.changes().containsKey(name)
                            ? each.with(Map.of(name, value))
                            : each);
        });

        return variants;
    }
}
