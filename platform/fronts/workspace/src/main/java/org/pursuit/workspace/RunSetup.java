package org.pursuit.workspace;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.Box;
import org.pursuit.api.Plugins;
import org.pursuit.experiments.Clip;
import org.pursuit.experiments.Run;
import org.pursuit.experiments.RunEnvironment;
import org.pursuit.experiments.TrackerVariant;
import org.pursuit.files.AtomicFiles;
import org.pursuit.files.Digests;
import org.pursuit.files.FileNames;
import org.pursuit.files.Folders;
import org.pursuit.files.Quoting;
import org.pursuit.files.boxes.Key;
import org.pursuit.workspace.targets.Targets;

/**
 * All that decides a run on a sequence, and its other forms.
 *
 * @param box the first box, or null for a tracker that finds its own
 */
public record RunSetup(
        TrackerDesign design, int firstFrame, @Nullable Box box, long seed, String backend) {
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

    /** A script that gives the same track. Targets are needed only if it has no first box of its own. */
    public String script(Clip.Address address, Plugins plugins, Targets targets) {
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
                + (box == null ? "" : ", box: [" + numbers(box, ", ") + "]")
                + (firstFrame == 1 ? "" : ", from: " + firstFrame)
                + (keys.isEmpty()
                        ? ""
                        : keys.stream()
                                .map(key -> "\n    [" + key.frame() + ", " + key.id()
                                        + (key.visible() ? ", " + numbers(key.box(), ", ") : "") + "]")
                                .collect(Collectors.joining(",", ", keys: [", "]")))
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
        Optional.ofNullable(box).ifPresent(first -> words.add("--box=" + numbers(first, ",")));
        if (firstFrame > 1) {
            words.add("--from=" + firstFrame);
        }
        List<String> keys = keys(targets).stream()
                .map(key -> key.frame() + "," + key.id() + ","
                        + (key.visible() ? numbers(key.box(), ",") + ",1" : "0,0,0,0,0"))
                .toList();
        if (!keys.isEmpty()) {
            words.addAll(List.of(
                    "--keys",
                    written(folder, "keys", "frame,id,x,y,w,h,visible\n" + String.join("\n", keys) + "\n", ".csv")));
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
        return box == null ? targets.keys() : List.of();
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
