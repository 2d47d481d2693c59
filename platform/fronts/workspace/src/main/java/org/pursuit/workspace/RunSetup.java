package org.pursuit.workspace;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.Box;
import org.pursuit.api.Plugins;
import org.pursuit.experiments.Clip;
import org.pursuit.files.AtomicFiles;
import org.pursuit.files.Digests;
import org.pursuit.files.FileNames;
import org.pursuit.files.Folders;
import org.pursuit.files.Quoting;

/**
 * All that decides a run on a sequence, and its other forms.
 *
 * @param box the first box, or null for a tracker that finds its own
 */
public record RunSetup(
        TrackerDesign design, int firstFrame, @Nullable Box box, long seed, String backend) {
    Clip clip(Clip whole) {
        Clip cut = firstFrame == 1 ? whole : whole.stress(Map.of("from", firstFrame), "late");
        return box == null ? cut : cut.startingAt(box);
    }

    /** A script that gives the same track. */
    public String script(Clip.Address address, Plugins plugins) {
        return design.script(plugins) + "def clip = sequence(" + Quoting.groovy(address.input())
                + targetOf(address).map(name -> ", " + Quoting.groovy(name)).orElse("") + ")"
                + (address.range() == null ? "" : ".range(" + address.range() + ")")
                + (address.fps() == null ? "" : ".fps(" + address.fps() + ")")
                + stresses(address)
                        .map(stress -> ".stress(" + Quoting.groovy(stress.id())
                                + stress.settings().entrySet().stream()
                                        .map(each -> ", " + Quoting.groovy(each.getKey()) + ": "
                                                + Quoting.groovy(each.getValue()))
                                        .collect(Collectors.joining())
                                + ")")
                        .collect(Collectors.joining())
                + "\ndef result = track(chosen, clip, seed: " + seed
                + (box == null ? "" : ", box: [" + numbers(box, ", ") + "]")
                + (backend.equals("auto") ? "" : ", backend: " + Quoting.groovy(backend)) + ")\nshow(result, clip)\n";
    }

    /** A shell command that gives the same track. A composed tracker needs a file, which is written into a folder. */
    public String command(Clip.Address address, Plugins plugins, Path folder) {
        List<String> words = new ArrayList<>(List.of("pursuit", "track", address.input()));
        Optional.ofNullable(address.range()).ifPresent(range -> words.add("--range=" + range));
        Optional.ofNullable(address.fps()).ifPresent(fps -> words.add("--fps=" + fps));
        targetOf(address).ifPresent(name -> words.addAll(List.of("--target", name)));
        stresses(address)
                .forEach(stress -> words.addAll(List.of(
                        "--stress",
                        stress.id()
                                + stress.settings().entrySet().stream()
                                        .map(each -> ":" + each.getKey() + "=" + each.getValue())
                                        .collect(Collectors.joining()))));
        if (design.isComposed()) {
            String script = design.script(plugins);
            Path file = folder.resolve(
                    FileNames.safe(design.name()) + "-" + Digests.of(script).substring(0, 8) + ".groovy");
            AtomicFiles.writeText(file, script);
            words.addAll(List.of("--tracker", file.toString()));
        } else {
            words.addAll(List.of("--tracker", design.base()));
            design.changes().forEach((name, value) -> words.addAll(List.of("--set", name + "=" + value)));
        }
        Optional.ofNullable(box).ifPresent(first -> words.add("--box=" + numbers(first, ",")));
        words.addAll(List.of("--seed", String.valueOf(seed), "--backend", backend));
        return words.stream().map(Quoting::shell).collect(Collectors.joining(" "));
    }

    private Stream<Clip.Stressing> stresses(Clip.Address address) {
        return Stream.concat(
                address.stresses().stream(),
                Stream.of(new Clip.Stressing("late", Map.of("from", String.valueOf(firstFrame))))
                        .filter(late -> firstFrame > 1));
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
