package org.pursuit.experiments.masks;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pursuit.api.Box;
import org.pursuit.api.InputException;
import org.pursuit.api.Mask;
import org.pursuit.api.Track;
import org.pursuit.evaluation.Davis;
import org.pursuit.experiments.Clip;
import org.pursuit.files.AtomicFiles;
import org.pursuit.files.Folders;
import org.pursuit.files.boxes.ImageSizes;
import org.pursuit.media.Images;
import org.pursuit.media.IndexedPng;
import org.pursuit.media.MaskImage;

/** Folders with an indexed PNG for each frame, as DAVIS has them: written from a track, and scored against each other. */
public final class MaskFolders {

    private static final int MOST_ID = 254;

    private MaskFolders() {}

    /** Fails now, not after a long run, if the masks would land on the footage or on its labels. */
    public static void check(Path folder, Clip clip, List<Path> inputs) {
        Path first = folder.resolve(clip.frameName(1) + ".png");
        AtomicFiles.checkWritable(first);
        Path place = folder.toAbsolutePath().normalize();
        if (clip.hasImagesIn(place)
                || inputs.stream()
                        .anyMatch(input -> Images.isImage(input)
                                && Folders.list(place, Images::isImage).size() > 1
                                && place.equals(
                                        input.toAbsolutePath().normalize().getParent()))) {
            throw new InputException(
                    folder
                            + " holds this run's frames or labels, which its masks would replace or join; choose another folder");
        }
    }

    public static void write(Path folder, Track track, int from, Clip clip, Consumer<String> notes) {
        if (track.ids().stream().anyMatch(id -> id < 1 || id > MOST_ID)) {
            throw new InputException("an indexed PNG holds the ids 1 to " + MOST_ID
                    + ", and this track has others; write it with --format coco instead");
        }
        Box image = clip.bounds();
        Set<Path> written = IntStream.rangeClosed(from, track.length())
                .parallel()
                .mapToObj(frame -> {
                    Path file = folder.resolve(clip.frameName(frame) + ".png");
                    Map<Integer, Mask> masks = new TreeMap<>();
                    track.at(frame).targets().stream()
                            .filter(target -> target.estimate().visible())
                            .forEach(target -> masks.put(target.id(), Davis.maskOf(target.estimate(), image)));
                    AtomicFiles.write(file, temporary -> Files.write(temporary, IndexedPng.of(masks, image)));
                    return file;
                })
                .collect(Collectors.toSet());
        int others = Folders.list(folder, file -> Images.isImage(file) && !written.contains(file))
                .size();
        if (others > 0) {
            notes.accept(folder + " also holds " + others
                    + " images that are not of this run; remove them before you use the folder");
        }
    }

    /** Of one sequence's folders, or of two folders of sequences. Each object of a first true mask weighs the same. */
    public static Map<String, Double> score(Path result, Path truth, Consumer<String> notes) {
        List<Path> sequences = Folders.list(truth, Images::isImage).isEmpty()
                ? Folders.list(
                        truth, each -> !Folders.list(each, Images::isImage).isEmpty())
                : List.of(truth);
        if (sequences.isEmpty() || !Files.isDirectory(result)) {
            throw new InputException((sequences.isEmpty() ? truth : result)
                    + " is no folder of masks; give one with a PNG for each frame, or a folder of those");
        }
        return Davis.scores(sequences.stream()
                .flatMap(
                        sequence -> objects(
                                sequence.equals(truth) ? result : result.resolve(Folders.name(sequence)),
                                sequence,
                                notes)
                                .stream())
                .toList());
    }

    private static List<Davis.Measures> objects(Path result, Path truth, Consumer<String> notes) {
        List<Path> labels = Folders.list(truth, Images::isImage);
        if (labels.size() < 3) {
            throw new InputException(truth + " has " + labels.size()
                    + " masks, and the first and the last are not scored; give a mask for each frame");
        }
        Map<String, Path> found = Folders.list(result, Images::isImage).stream()
                .collect(Collectors.toMap(Folders::stem, file -> file, (one, other) -> one));
        List<Path> scored = labels.subList(1, labels.size() - 1);
        scored.stream()
                .filter(file -> !found.containsKey(Folders.stem(file)))
                .findFirst()
                .ifPresent(file -> {
                    throw new InputException(result + " has no mask called " + Folders.name(file)
                            + "; name each as its true one is named");
                });
        MaskImage first = MaskImage.read(labels.get(0));
        Box image = first.bounds();
        Map<Integer, Integer> trueIds = MaskImage.ids(first.objects(image).keySet());
        Path sample =
                found.getOrDefault(Folders.stem(labels.get(0)), requireNonNull(found.get(Folders.stem(scored.get(0)))));
        ImageSizes.differ(sample, MaskImage.read(sample).bounds(), image, notes);
        Map<Integer, Integer> foundIds =
                MaskImage.ids(MaskImage.read(sample).objects(image).keySet());
        trueIds.values().stream()
                .filter(id -> !foundIds.containsValue(id))
                .forEach(id -> notes.accept(sample + " lacks the object " + id + " of " + labels.get(0)));
        List<List<Davis.Measures>> frames = scored.parallelStream()
                .map(file -> {
                    Map<Integer, Mask> wanted = byId(file, image, trueIds);
                    Map<Integer, Mask> given = byId(requireNonNull(found.get(Folders.stem(file))), image, foundIds);
                    return trueIds.values().stream()
                            .map(id -> Davis.measure(
                                    given.getOrDefault(id, Mask.EMPTY), wanted.getOrDefault(id, Mask.EMPTY), image))
                            .toList();
                })
                .toList();
        return IntStream.range(0, trueIds.size())
                .mapToObj(object -> Davis.mean(
                        frames.stream().map(frame -> frame.get(object)).toList()))
                .toList();
    }

    private static Map<Integer, Mask> byId(Path file, Box image, Map<Integer, Integer> ids) {
        MaskImage read = MaskImage.read(file);
        ImageSizes.differ(file, read.bounds(), image, note -> {});
        Map<Integer, Mask> masks = new HashMap<>();
        read.objects(image)
                .forEach((key, mask) -> masks.merge(
                        ids.getOrDefault(key, MaskImage.ids(List.of(key)).getOrDefault(key, 1)), mask, Mask::plus));
        return masks;
    }
}
