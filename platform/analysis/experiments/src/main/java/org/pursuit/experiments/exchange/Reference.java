package org.pursuit.experiments.exchange;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.pursuit.api.Box;
import org.pursuit.api.InputException;
import org.pursuit.api.Sighting;
import org.pursuit.api.Truth;
import org.pursuit.datasets.AttributeFiles;
import org.pursuit.datasets.Datasets;
import org.pursuit.datasets.Splits;
import org.pursuit.datasets.VotDescription;
import org.pursuit.experiments.Clip;
import org.pursuit.experiments.RunEnvironment;
import org.pursuit.files.Folders;
import org.pursuit.files.boxes.BoxContext;
import org.pursuit.files.boxes.SightingFiles;
import org.pursuit.files.boxes.TruthFiles;

/**
 * What it takes to read and score others' results for one sequence. It needs no footage.
 *
 * @param origin what their pixels count from
 * @param corners whether they are x1,y1,x2,y2
 * @param anchors VOT's, a number for each frame
 */
public record Reference(
        String name,
        Truth truth,
        int origin,
        boolean corners,
        Supplier<Optional<Box>> image,
        Supplier<double[]> anchors,
        Optional<List<String>> attributes) {
    /** LaSOT has a folder for each class, and a split may lie above that. */
    private static final int DEEPEST = 3;

    public static Reference of(Clip clip) {
        return new Reference(
                clip.name(),
                clip.truth().orElse(Truth.NONE),
                clip.origin(),
                clip.hasCornerResults(),
                () -> Optional.of(clip.bounds()),
                clip::anchors,
                clip.attributes());
    }

    /** The sequences of a folder. Those in VOT's, OTB's or MOTChallenge's layout may lack their images. */
    public static List<Reference> in(Path folder, Optional<Box> size, RunEnvironment environment) {
        Consumer<String> notes = environment.progress()::note;
        List<Reference> found = below(folder, DEEPEST, size, notes);
        List<Reference> withFootage = List.of();
        try {
            withFootage = environment.clips(folder.toString()).stream()
                    .filter(clip -> clip.truth().isPresent())
                    .map(Reference::of)
                    .toList();
        } catch (InputException noFootage) {
            found = found.isEmpty() && Files.isDirectory(folder) ? flat(folder, size, notes) : found;
            if (found.isEmpty()) {
                throw noFootage;
            }
        }
        if (found.isEmpty() && withFootage.isEmpty()) {
            throw new InputException(folder + " holds no annotated sequence; give the folder of the sequences");
        }
        return withFootage.size() >= found.size() ? withFootage : found;
    }

    private static List<Reference> below(Path folder, int depth, Optional<Box> size, Consumer<String> notes) {
        List<Reference> own = annotated(folder, size, notes);
        return !own.isEmpty() || depth == 0
                ? own
                : Splits.inListOrder(folder, Folders.list(folder, Files::isDirectory), notes).stream()
                        .flatMap(entry -> below(entry, depth - 1, size, notes).stream())
                        .toList();
    }

    /** A folder with NAME.txt for each sequence, as in UAV123 and TrackingNet. Results are taken to count their pixels in the same way. */
    private static List<Reference> flat(Path folder, Optional<Box> size, Consumer<String> notes) {
        return Folders.list(
                        folder,
                        file -> Files.isRegularFile(file)
                                && Folders.name(file).matches("(?i)(?!list|readme|att).*\\.txt"))
                .stream()
                .map(file -> new Reference(
                        Folders.stem(file),
                        TruthFiles.read(file, new BoxContext(0, () -> size, 0, List.of(), notes)),
                        0,
                        false,
                        () -> size,
                        () -> new double[0],
                        AttributeFiles.of(file, Folders.stem(file))))
                .toList();
    }

    private static List<Reference> annotated(Path folder, Optional<Box> size, Consumer<String> notes) {
        Supplier<Optional<Box>> image = () -> size.or(() -> Datasets.imageBounds(folder));
        Map<String, Path> files = new LinkedHashMap<>(VotDescription.of(folder).annotations());
        Stream.of("groundtruth_rect.txt", "gt/gt.txt")
                .map(folder::resolve)
                .filter(Files::isRegularFile)
                .forEach(file -> files.put(Folders.name(folder), file));
        List<Path> several = Folders.list(
                folder,
                file -> Folders.name(file).matches("groundtruth_rect\\.\\d+\\.txt")
                        && file.toFile().length() > 0);
        several.forEach(file -> files.put(
                Folders.name(folder)
                        + (several.size() == 1 ? "" : "-" + Folders.name(file).replaceAll("\\D", "")),
                file));
        return files.entrySet().stream()
                .map(each -> {
                    int origin = TruthFiles.originOf(each.getValue()).orElse(0);
                    BoxContext context = new BoxContext(origin, image, 0, List.of(), notes);
                    Truth truth = Folders.name(each.getValue()).equals("gt.txt")
                            ? crowd(SightingFiles.readTruth(each.getValue(), context))
                            : TruthFiles.read(each.getValue(), context);
                    return new Reference(
                            each.getKey(),
                            truth,
                            origin,
                            false,
                            image,
                            () -> TruthFiles.flags(folder.resolve("anchor.value")),
                            AttributeFiles.of(folder, each.getKey()));
                })
                .toList();
    }

    private static Truth crowd(List<Sighting> all) {
        return Truth.ofCrowd(all.stream().mapToInt(Sighting::frame).max().orElse(0), all);
    }
}
