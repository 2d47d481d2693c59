package org.pursuit.datasets;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.openide.util.lookup.ServiceProvider;
import org.pursuit.api.Label;
import org.pursuit.api.Pose;
import org.pursuit.api.Sequence;
import org.pursuit.api.SequenceFormat;
import org.pursuit.api.Truth;
import org.pursuit.files.Folders;
import org.pursuit.media.ImagePage;

/** Stills of a turning head, from Gourier, Hall and Crowley's Pointing'04, played as footage. */
@ServiceProvider(service = SequenceFormat.class)
public final class PointingFormat implements SequenceFormat {
    private static final Pattern LEVEL_STILL =
            Pattern.compile("personn?e?\\d\\d(\\d)\\d\\d\\+0([+-]\\d+)\\.jpg", Pattern.CASE_INSENSITIVE);
    private static final List<Integer> PANS = List.of(0, 15, 30, 45, 30, 15, 0, -15, -30, -45, -30, -15, 0);
    /** Each still lasts this many frames, because 15 degrees in one frame is faster than a head turns. */
    private static final int HELD = 4;

    @Override
    public String id() {
        return "pointing04";
    }

    @Override
    public String help() {
        return "One person's folder of Pointing'04: each series as a level pan to 45 degrees either way, with pose truth.";
    }

    @Override
    public int priority() {
        return -30;
    }

    @Override
    public boolean recognises(Path path) {
        return !stills(path).isEmpty();
    }

    @Override
    public List<Sequence> read(Path folder) {
        Map<String, Map<Integer, Path>> series = new TreeMap<>();
        for (Path still : stills(folder)) {
            String name = Folders.name(still);
            series.computeIfAbsent(LEVEL_STILL.matcher(name).replaceFirst("$1"), key -> new HashMap<>())
                    .put(Integer.parseInt(LEVEL_STILL.matcher(name).replaceFirst("$2")), still);
        }
        return series.entrySet().stream()
                .map(each -> pan(Folders.name(folder) + "-" + each.getKey(), each.getValue()))
                .toList();
    }

    private static Sequence pan(String name, Map<Integer, Path> stills) {
        List<Path> frames = PANS.stream()
                .filter(stills::containsKey)
                .flatMap(pan -> Collections.nCopies(HELD, stills.get(pan)).stream())
                .toList();
        List<Label> labels = frames.stream()
                .map(LabelledImages::faceIn)
                .map(pose -> pose.isKnown()
                        ? Label.visible(pose.box()).posed(new Pose(pose.box(), pose.yaw(), pose.pitch(), Double.NaN))
                        : Label.UNLABELLED)
                .toList();
        return new StoredSequence(
                name,
                new ImageFootage(
                        frames.stream().map(ImagePage::new).toList(),
                        List.of(),
                        UnaryOperator.identity(),
                        Optional.empty(),
                        List.of()),
                Optional.of(new Truth(labels)),
                Integer.MAX_VALUE,
                List.of());
    }

    private static List<Path> stills(Path folder) {
        return Folders.list(
                folder,
                file -> LEVEL_STILL.matcher(Folders.name(file)).matches()
                        && Files.isRegularFile(LabelledImages.labelOf(file)));
    }
}
