package org.pursuit.datasets;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openide.util.lookup.ServiceProvider;
import org.pursuit.api.Box;
import org.pursuit.api.Frame;
import org.pursuit.api.InputException;
import org.pursuit.api.Label;
import org.pursuit.api.Outline;
import org.pursuit.api.Sequence;
import org.pursuit.api.SequenceFormat;
import org.pursuit.api.Truth;
import org.pursuit.files.Folders;
import org.pursuit.files.boxes.TruthFiles;
import org.pursuit.media.Images;

@ServiceProvider(service = SequenceFormat.class)
public final class DavisFormat implements SequenceFormat {
    /** The palette's last colour marks pixels that belong to no object. */
    private static final int VOID = 0xe0e0c0;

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
        Frame first = Images.read(requireNonNull(masks.get(Folders.stem(images.get(0)))), 1);
        List<Integer> colours = IntStream.range(0, first.width() * first.height())
                .map(first::colour)
                .distinct()
                .filter(colour -> colour != 0 && colour != VOID)
                .boxed()
                .sorted(Comparator.comparingInt(DavisFormat::number))
                .toList();
        List<List<Label>> frames = images.parallelStream()
                .limit(masks.size() == 1 ? 1 : images.size())
                .map(image -> Optional.ofNullable(masks.get(Folders.stem(image)))
                        .map(mask -> Images.read(mask, 1))
                        .map(mask -> colours.stream()
                                .map(colour -> label(mask, colour))
                                .toList())
                        .orElse(Collections.nCopies(colours.size(), TruthFiles.UNMENTIONED)))
                .toList();
        Footage footage = ImageFootage.of(images, List.of());
        return IntStream.range(0, colours.size())
                .<Sequence>mapToObj(i -> new StoredSequence(
                        Folders.name(folder) + (colours.size() > 1 ? "-" + number(colours.get(i)) : ""),
                        footage,
                        Optional.of(new Truth(
                                frames.stream().map(labels -> labels.get(i)).toList())),
                        Integer.MAX_VALUE,
                        List.of()))
                .toList();
    }

    private static Label label(Frame mask, int colour) {
        DoubleStream.Builder values =
                DoubleStream.builder().add(0).add(0).add(mask.width()).add(mask.height());
        boolean inside = false;
        int start = 0;
        int pixels = mask.width() * mask.height();
        for (int pixel = 0; pixel < pixels; pixel++) {
            if ((mask.colour(pixel) == colour) != inside) {
                values.add(pixel - start);
                start = pixel;
                inside = !inside;
            }
        }
        Outline outline = Outline.of(true, values.add(pixels - start).build().toArray());
        Box box = outline.box();
        return box.isProper() ? Label.visible(box).outlined(outline) : Label.hidden(Box.NONE);
    }

    /** The palette deals a number's bits out to red, green and blue, from their highest bits down. A grey mask holds the number itself. */
    private static int number(int colour) {
        if (colour == (colour & 255) * 0x010101 && colour != 0x808080) {
            return colour & 255;
        }
        return IntStream.range(0, 8)
                .map(bit -> (colour >> (23 - bit % 3 * 8 - bit / 3) & 1) << bit)
                .sum();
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
