package org.pursuit.workspace;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.Box;
import org.pursuit.api.Estimate;
import org.pursuit.api.Plugins;
import org.pursuit.api.Tags;
import org.pursuit.api.Target;
import org.pursuit.experiments.Clip;
import org.pursuit.experiments.Run;
import org.pursuit.experiments.RunEnvironment;
import org.pursuit.experiments.TrackerVariant;
import org.pursuit.experiments.measuring.Point;
import org.pursuit.experiments.measuring.Survey;
import org.pursuit.files.AtomicFiles;
import org.pursuit.files.Digests;
import org.pursuit.files.FileNames;
import org.pursuit.files.Folders;
import org.pursuit.files.Quoting;
import org.pursuit.files.boxes.Key;
import org.pursuit.files.boxes.TrackColumn;
import org.pursuit.workspace.targets.Targets;

/**
 * All that decides a run on a sequence, and its other forms.
 *
 * @param box the first box, or null for a tracker that finds its own
 */
public record RunSetup(
        TrackerDesign design, int firstFrame, @Nullable Box box, long seed, String backend) {
    /** A Groovy method has room for only so much. */
    private static final int MOST_IN_SCRIPT = 200;

    /** For a run whose keys say where it starts. */
    RunSetup withoutStart() {
        return new RunSetup(design, 1, null, seed, backend);
    }

    /** Its tracker, ready to step through a clip from the first frame of this setup. The caller closes it. */
    Run open(RunEnvironment environment, Clip whole) {
        TrackerVariant variant = design.variant(environment.plugins());
        Optional<Box> first = box == null && firstFrame == 1 ? whole.firstBoxFor(variant) : Optional.ofNullable(box);
        return new Run(environment, variant, Run.Options.seeded(seed).on(backend), first.map(whole::firstLabel));
    }

    /** A script that gives the same track. Keys that are many, or have names or masks, go into a file in a folder. */
    public String script(Clip.Address address, Plugins plugins, Targets targets, Path folder) {
        List<Key> keys = keys(targets);
        return design.script(plugins) + "def clip = sequence(" + Quoting.groovy(address.input())
                + targetOf(address).map(name -> ", " + Quoting.groovy(name)).orElse("") + ")"
                + (address.range() == null ? "" : ".range(" + address.range() + ")")
                + (address.fps() == null ? "" : ".fps(" + address.fps() + ")")
                + address.stresses().stream()
                        .map(stress -> ".stress(" + Quoting.groovy(stress.id())
                                + stress.settings().entrySet().stream()
                                        .map(each -> ", " + Quoting.groovy(each.getKey()) + ": "
                                                + Quoting.groovy(each.getValue()))
                                        .collect(Collectors.joining())
                                + ")")
                        .collect(Collectors.joining())
                + "\ndef result = track(chosen, clip, seed: " + seed
                + (box == null || !keys.isEmpty() ? "" : ", box: [" + numbers(box, ", ") + "]")
                + (from(targets) == 1 ? "" : ", from: " + from(targets))
                + (targets.frames().to() == Integer.MAX_VALUE
                        ? ""
                        : ", to: " + targets.frames().to())
                + (keys.isEmpty() ? "" : ", keys: " + inScript(keys, folder))
                + (targets.backwards() ? ", backwards: true" : "")
                + (targets.solve() == null
                        ? ""
                        : ", solve: " + Quoting.groovy(targets.solving().id()))
                + (backend.equals("auto") ? "" : ", backend: " + Quoting.groovy(backend)) + ")\nshow(result, clip)\n";
    }

    /** A shell command that gives the same track. A composed tracker and keys need files, which are written into a folder. */
    public String command(Clip.Address address, Plugins plugins, Targets targets, Path folder) {
        List<String> words = new ArrayList<>(List.of("pursuit", "track", address.input()));
        Optional.ofNullable(address.range()).ifPresent(range -> words.add("--range=" + range));
        Optional.ofNullable(address.fps()).ifPresent(fps -> words.add("--fps=" + fps));
        targetOf(address).ifPresent(name -> words.addAll(List.of("--target", name)));
        address.stresses().stream()
                .forEach(stress -> words.addAll(List.of(
                        "--stress",
                        stress.id()
                                + stress.settings().entrySet().stream()
                                        .map(each -> ":" + each.getKey() + "=" + each.getValue())
                                        .collect(Collectors.joining()))));
        if (design.isComposed()) {
            words.addAll(List.of("--tracker", written(folder, design.name(), design.script(plugins), ".groovy")));
        } else {
            words.addAll(List.of("--tracker", design.base()));
            design.changes().forEach((name, value) -> words.addAll(List.of("--set", name + "=" + value)));
        }
        List<Key> keys = keys(targets);
        Optional.ofNullable(box)
                .filter(any -> keys.isEmpty())
                .ifPresent(first -> words.add("--box=" + numbers(first, ",")));
        if (from(targets) > 1) {
            words.add("--from=" + from(targets));
        }
        if (targets.frames().to() < Integer.MAX_VALUE) {
            words.add("--to=" + targets.frames().to());
        }
        if (!keys.isEmpty()) {
            words.addAll(List.of("--keys", inFile(keys, folder)));
        }
        if (targets.backwards()) {
            words.add("--backwards");
        }
        if (targets.solve() != null) {
            words.add("--solve=" + targets.solving().id());
        }
        words.addAll(List.of("--seed", String.valueOf(seed), "--backend", backend));
        return words.stream().map(Quoting::shell).collect(Collectors.joining(" "));
    }

    private List<Key> keys(Targets targets) {
        List<Key> keys = targets.taggedKeys();
        return box == null || !arePlain(keys) ? keys : List.of();
    }

    private int from(Targets targets) {
        return Math.max(firstFrame, targets.frames().from());
    }

    private static boolean arePlain(List<Key> keys) {
        return keys.stream().allMatch(key -> key.outline() == null && key.tags().equals(Tags.NONE));
    }

    private static String inScript(List<Key> keys, Path folder) {
        return keys.size() > MOST_IN_SCRIPT || !arePlain(keys)
                ? Quoting.groovy(inFile(keys, folder))
                : keys.stream()
                        .map(key -> "\n    [" + key.frame() + ", " + key.id()
                                + (key.visible() ? ", " + numbers(key.box(), ", ") : "") + "]")
                        .collect(Collectors.joining(",", "[", "]"));
    }

    private static String inFile(List<Key> keys, Path folder) {
        Function<Key, Estimate> estimate =
                key -> Estimate.MISSING.outlined(key.outline()).tagged(key.tags());
        List<TrackColumn> columns =
                TrackColumn.suiting(keys.stream().map(estimate).toList());
        return written(
                folder,
                "keys",
                keys.stream()
                        .map(key -> key.frame() + "," + key.id() + ","
                                + (key.visible() ? numbers(key.box(), ",") + ",1" : "0,0,0,0,0")
                                + columns.stream()
                                        .map(column -> ","
                                                + column.cell()
                                                        .of(key.frame(), new Target(key.id(), estimate.apply(key))))
                                        .collect(Collectors.joining()))
                        .collect(Collectors.joining(
                                "\n",
                                "frame,id,x,y,w,h,visible"
                                        + columns.stream()
                                                .map(column -> "," + column.name())
                                                .collect(Collectors.joining())
                                        + "\n",
                                "\n")),
                ".csv");
    }

    /** The line that measures that script's track, if there is anything to measure by. */
    public static String script(Survey survey) {
        Function<Stream<Point>, String> list =
                points -> points.map(point -> point.x() + ", " + point.y()).collect(Collectors.joining(", ", "[", "]"));
        Function<Boolean, String> regions = lines -> survey.regions().stream()
                .filter(region -> region.isLine() == lines)
                .map(region -> Quoting.groovy(region.name()) + ": " + list.apply(region.corners().stream()))
                .reduce((one, other) -> one + ", " + other)
                .orElse(":");
        return survey.equals(Survey.NONE)
                ? ""
                : "println measure(result, clip, smooth: " + survey.smoothing() + ", steady: " + survey.steady()
                        + survey.marks().stream()
                                .map(mark -> list.apply(Stream.of(mark.pixel(), mark.ground())))
                                .collect(Collectors.joining(", ", ",\n    calibration: [", "]"))
                        + ",\n    lines: [" + regions.apply(true) + "], zones: [" + regions.apply(false) + "])\n";
    }

    private static String written(Path folder, String name, String text, String ending) {
        Path file = folder.resolve(FileNames.safe(name) + "-" + Digests.of(text).substring(0, 8) + ending);
        AtomicFiles.writeText(file, text);
        return file.toString();
    }

    /** A sequence that is named as its file or folder is the only one there. */
    private static Optional<String> targetOf(Clip.Address address) {
        return Optional.of(address.target())
                .filter(name -> address.isPath()
                        && !name.equals(Folders.name(Path.of(address.input())))
                        && !name.equals(Folders.stem(Path.of(address.input()))));
    }

    /** With every digit, so that the box comes back exactly. */
    private static String numbers(Box box, String between) {
        return DoubleStream.of(box.x(), box.y(), box.width(), box.height())
                .mapToObj(
                        value -> BigDecimal.valueOf(value).stripTrailingZeros().toPlainString())
                .collect(Collectors.joining(between));
    }
}
