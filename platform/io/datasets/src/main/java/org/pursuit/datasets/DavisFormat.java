package org.pursuit.datasets;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openide.util.lookup.ServiceProvider;
import org.pursuit.api.Box;
import org.pursuit.api.InputException;
import org.pursuit.api.Label;
import org.pursuit.api.Mask;
import org.pursuit.api.Sequence;
import org.pursuit.api.SequenceFormat;
import org.pursuit.api.Truth;
import org.pursuit.files.Folders;
import org.pursuit.files.boxes.ImageSizes;
import org.pursuit.files.boxes.TruthFiles;
import org.pursuit.media.Images;
import org.pursuit.media.MaskImage;

@ServiceProvider(service = SequenceFormat.class)
public final class DavisFormat implements SequenceFormat {

    @Override
    public String id() {
        return "davis";
    }

    @Override
    public String help() {
        return "DAVIS: JPEGImages/ with masks in Annotations/. Each object of the first mask is a sequence.";
    }

    @Override
    public int priority() {
        return -12;
    }

    @Override
    public boolean recognises(Path path) {
        return !masks(path).isEmpty();
    }

    @Override
    public List<Sequence> read(Path folder) {
        List<Path> images = Folders.list(folder, Images::isImage);
        Map<String, Path> masks =
                masks(folder).stream().collect(Collectors.toMap(Folders::stem, mask -> mask, (first, second) -> first));
        if (images.isEmpty() || !masks.containsKey(Folders.stem(images.get(0)))) {
            throw new InputException(
                    folder + " has no first image with a mask of its name; restore it from the benchmark");
        }
        Footage footage = ImageFootage.of(images, List.of());
        Path firstFile = requireNonNull(masks.get(Folders.stem(images.get(0))));
        MaskImage first = MaskImage.read(firstFile);
        Box image = footage.bounds().orElse(first.bounds());
        List<String> notes = new ArrayList<>();
        ImageSizes.differ(firstFile, first.bounds(), image, notes::add);
        Map<Integer, Integer> ids = MaskImage.ids(first.objects(image).keySet());
        List<Optional<Map<Integer, Mask>>> frames = images.parallelStream()
                .limit(masks.size() == 1 ? 1 : images.size())
                .map(each -> Optional.ofNullable(masks.get(Folders.stem(each))).map(file -> {
                    MaskImage mask = MaskImage.read(file);
                    ImageSizes.differ(file, mask.bounds(), image, note -> {});
                    return mask.objects(image);
                }))
                .toList();
        return ids.keySet().stream()
                .<Sequence>map(key -> new StoredSequence(
                        Folders.name(folder) + (ids.size() > 1 ? "-" + ids.get(key) : ""),
                        footage,
                        Optional.of(new Truth(frames.stream()
                                .map(frame -> frame.map(objects -> label(objects.getOrDefault(key, Mask.EMPTY)))
                                        .orElse(TruthFiles.UNMENTIONED))
                                .toList())),
                        Integer.MAX_VALUE,
                        notes))
                .toList();
    }

    private static Label label(Mask mask) {
        return mask.isEmpty()
                ? Label.hidden(Box.NONE)
                : Label.visible(mask.box()).outlined(mask.outline());
    }

    private static List<Path> masks(Path images) {
        Path whole = images.toAbsolutePath().normalize();
        return Stream.of("..", "../..")
                .map(up -> whole.resolve(up).normalize())
                .filter(root -> Folders.name(root).equals("JPEGImages"))
                .findFirst()
                .map(root -> Folders.list(
                        root.resolveSibling("Annotations").resolve(root.relativize(whole)), Images::isImage))
                .orElse(List.of());
    }
}
