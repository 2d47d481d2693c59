package org.pursuit.cli.targets;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.InputException;
import org.pursuit.api.Truth;
import org.pursuit.cli.terminal.BoxArgument;
import org.pursuit.experiments.Clip;
import org.pursuit.experiments.Progress;
import org.pursuit.experiments.RunEnvironment;
import org.pursuit.experiments.TrackerVariant;
import org.pursuit.experiments.masks.MaskKeys;
import org.pursuit.experiments.targets.FirstKeys;
import org.pursuit.experiments.targets.Span;
import org.pursuit.files.boxes.Key;
import org.pursuit.files.boxes.KeyFiles;
import picocli.CommandLine.Option;

/** The options that say where targets start, and correct them. */
public final class TargetOptions {

    @Option(
            names = "--box",
            paramLabel = "x,y,w,h",
            description =
                    "A target in the first frame, counted from 0; repeat it for more (default: the annotation's first boxes, or the tracker's detector's).")
    List<String> boxes = new ArrayList<>();

    @Option(
            names = "--keys",
            paramLabel = "FILE",
            description = "Targets' starts and corrections: rows of frame,id,x,y,w,h; a track CSV; or MOT or CVAT.")
    @Nullable
    Path keyFile;

    @Option(
            names = "--target",
            split = ",",
            paramLabel = "N|NAME",
            description = "Which targets of the annotation or the keys (default: all; of OTB's, the first).")
    List<String> targets = new ArrayList<>();

    @Option(
            names = "--point",
            paramLabel = "x,y",
            description =
                    "A click on a target in the first frame, which starts it with a mask. x,y+x,y-x,y adds a part and takes one away.")
    List<String> points = new ArrayList<>();

    @Option(
            names = "--mask",
            paramLabel = "FILE.png",
            description =
                    "The targets of the first frame, as an indexed or a black and white image. FILE.png@N is for the frame N.")
    List<String> masks = new ArrayList<>();

    /** Whether targets start as masks, which they then keep. */
    public boolean areMasks() {
        return !points.isEmpty() || !masks.isEmpty();
    }

    public List<Path> files() {
        return Stream.concat(Stream.ofNullable(keyFile), masks.stream().map(MaskKeys::file))
                .toList();
    }

    /** Of the first clip. Those that are given go before the annotation's. */
    public List<Key> keys(List<Clip> clips, Span span, TrackerVariant variant, RunEnvironment environment) {
        Clip clip = clips.get(0);
        Consumer<String> notes = environment.progress()::note;
        List<Key> keys = keyFile == null
                ? List.of()
                : FirstKeys.picked(KeyFiles.read(keyFile, clip.boxContext(0, notes)), targets);
        for (String mask : masks) {
            keys = MaskKeys.withImage(keys, mask, clip, span.from(), notes);
        }
        keys = FirstKeys.drawn(
                boxes.stream().map(BoxArgument::parse).toList(),
                span.from(),
                keyFile == null && !masks.isEmpty() ? FirstKeys.picked(keys, targets) : keys);
        for (String point : points) {
            keys = MaskKeys.withClicks(keys, MaskKeys.clicks(point), environment, variant, clip, span.from());
        }
        if (!keys.isEmpty() || variant.findsAll()) {
            return keys;
        }
        if (clips.size() > 1) {
            return IntStream.range(0, clips.size())
                    .mapToObj(i -> {
                        Key own = FirstKeys.of(clips.get(i), span, false).get(0);
                        return new Key(own.frame(), i + 1, own.box(), true, own.source(), own.outline(), own.tags());
                    })
                    .toList();
        }
        boolean picks = hasCrowd(clip) && !targets.isEmpty();
        return FirstKeys.picked(FirstKeys.of(clip, span, variant.findsTarget() && !picks), picks ? targets : List.of());
    }

    private static boolean hasCrowd(Clip clip) {
        return !clip.truth().orElse(Truth.NONE).crowd().isEmpty();
    }

    /** OTB and VOT give each target of one footage as a sequence of its own. */
    public List<Clip> chosen(String input, List<Clip> clips, boolean all, Progress progress) {

        if (!clips.stream().allMatch(clip -> clip.sharesFootageWith(clips.get(0)))) {
            throw new InputException(
                    input + " holds " + clips.size() + " sequences; name one of them, or use 'pursuit compare'");
        }
        if (targets.isEmpty() && boxes.isEmpty() && files().isEmpty() && points.isEmpty() && clips.size() > 1) {
            if (all) {
                return clips;
            }
            progress.note(input + " has " + clips.size() + " targets; following the first, and --target picks another");
        }
        return targets.isEmpty() || !files().isEmpty() || hasCrowd(clips.get(0))
                ? clips.subList(0, 1)
                : targets.stream()
                        .distinct()
                        .map(target -> IntStream.range(0, clips.size())
                                .filter(i -> target.equals(String.valueOf(i + 1))
                                        || target.equals(clips.get(i).name()))
                                .mapToObj(clips::get)
                                .findFirst()
                                .orElseThrow(() -> new InputException("--target cannot be " + target + "; " + input
                                        + " has " + clips.size() + ": " + clips)))
                        .toList();
    }
}
