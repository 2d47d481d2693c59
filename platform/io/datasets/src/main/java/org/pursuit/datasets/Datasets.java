package org.pursuit.datasets;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pursuit.api.Box;
import org.pursuit.api.InputException;
import org.pursuit.api.Plugins;
import org.pursuit.api.Sequence;
import org.pursuit.api.SequenceFormat;
import org.pursuit.files.AtomicFiles;
import org.pursuit.files.Folders;
import org.pursuit.files.boxes.TruthFiles;
import org.pursuit.media.Images;
import org.pursuit.media.ValueRange;

/** Recognises what a path holds, by asking the installed formats. */
public final class Datasets {
    /** Deeper than data sets lie, and an end to links that lead in a circle. */
    private static final int DEEPEST = 8;

    private static final Pattern ANNOTATION = Pattern.compile(
            "(?i)(groundtruth.*|gt|det|init|full_occlusion|out_of_view)\\.txt|groundtruth\\.\\w+|annotations\\.xml|frames\\.json|seqinfo\\.ini|.*\\.(label|tag)");

    private final List<SequenceFormat> formats;
    private final Consumer<String> notes;

    /** A sequence, and the path from which it alone, or with the other targets of its footage, is read. */
    public record Found(Path path, Sequence sequence, SequenceFormat format) {}

    public Datasets(Plugins plugins, Consumer<String> notes) {
        this.notes = notes;
        formats = plugins.all(SequenceFormat.class).stream()
                .sorted(Comparator.comparingInt(SequenceFormat::priority).reversed())
                .toList();
    }

    /** All sequences of a video, a sequence's folder or a folder of those. There is at least one. */
    public List<Found> find(Path path) {
        if (!Files.exists(path)) {
            throw new InputException(path + " does not exist; check the path");
        }
        List<Found> found = search(path, 0);
        if (!found.isEmpty()) {
            return found;
        }
        if (Files.isDirectory(path)) {
            throw new InputException(
                    path + " holds no video, images or known sequence; 'pursuit list formats' shows the layouts");
        }
        if (Images.isImage(path)) {
            throw new InputException(path + " is a single image; give the folder of the frames");
        }
        // FFmpeg knows more containers than there are usual extensions.
        return read(new VideoFormat(), path);
    }

    /** What a user should know about how a sequence is read. */
    public static List<String> notes(Sequence sequence) {
        return sequence instanceof StoredSequence stored ? stored.notes() : List.of();
    }

    /** A sequence that is not in 8 bits, with other values as its black and white. */
    public static Sequence shownBy(Sequence sequence, ValueRange range) {
        if (sequence instanceof StoredSequence stored) {
            return stored.shownBy(range);
        }
        throw new InputException(sequence.name()
                + " has no range to set; give it only for images or video on disk, and before any stress");
    }

    /** A sequence whose frames are taken to be evenly spaced at a rate, whatever its files say. */
    public static Sequence at(Sequence sequence, double framesPerSecond) {
        if (sequence instanceof StoredSequence stored && framesPerSecond > 0 && Double.isFinite(framesPerSecond)) {
            return stored.at(framesPerSecond);
        }
        throw new InputException(sequence.name() + " cannot be given " + framesPerSecond
                + " frames a second; give a positive rate, for images or video on disk, and before any stress");
    }

    /** The file that shows one frame of a sequence, if it has such files. */
    public static Optional<Path> image(Sequence sequence, int frame) {
        return sequence instanceof StoredSequence stored ? stored.footage().image(frame) : Optional.empty();
    }

    /** Whether its rate is only assumed. */
    public static boolean lacksRate(Sequence sequence) {
        return sequence instanceof StoredSequence stored && !stored.hasRate();
    }

    /** Whether a file is an input itself, or a part of its footage or annotation, under whatever name. */
    public static boolean isPartOf(Path input, Path file) {
        try {
            if (!Files.isRegularFile(file) || !Files.exists(input)) {
                return false;
            }
            Path real = file.toRealPath();
            if (!Files.isDirectory(input)) {
                Path truth = TruthFiles.beside(input).orElse(input);
                return Files.isSameFile(input, file) || Files.isSameFile(truth, file);
            }
            String name = Folders.name(real);
            if (Footage.isVideo(real)) {
                return Files.isSameFile(input, requireNonNull(real.getParent()))
                        && !new ImageFolderFormat().recognises(input);
            }
            return real.startsWith(input.toRealPath())
                    && (Images.isImage(real)
                            || ANNOTATION.matcher(name).matches()
                            || name.equals(Folders.name(input) + ".txt"));
        } catch (IOException e) {
            throw AtomicFiles.cannotWrite(file, e);
        }
    }

    /** The size of the frames that an annotation or a sequence's folder belongs to, if they are at hand. */
    public static Optional<Box> imageBounds(Path truth) {
        Path folder = Files.isDirectory(truth)
                ? truth
                : requireNonNull(truth.toAbsolutePath().getParent());
        String name = Folders.name(truth);
        try {
            Optional<Path> own = name.contains(".groundtruth.")
                    ? Folders.list(
                                    folder,
                                    file -> !Footage.TEXT_NAME
                                                    .matcher(Folders.name(file))
                                                    .matches()
                                            && TruthFiles.beside(file)
                                                    .map(Folders::name)
                                                    .equals(Optional.of(name)))
                            .stream()
                            .findFirst()
                    : Optional.empty();
            Optional<Box> described = VotDescription.of(folder).bounds();
            return described.isPresent()
                    ? described
                    : own.map(file -> Files.isDirectory(file) ? Footage.in(file) : Footage.of(file))
                            .orElseGet(() -> Footage.in(folder))
                            .bounds();
        } catch (InputException noFootage) {
            return Optional.empty();
        }
    }

    private List<Found> search(Path path, int depth) {
        Optional<SequenceFormat> format =
                formats.stream().filter(candidate -> candidate.recognises(path)).findFirst();
        if (format.isPresent() && !(format.get() instanceof ImageFolderFormat)) {
            return read(format.get(), path);
        }
        List<Found> inside = depth == DEEPEST
                ? List.of()
                : Splits.inListOrder(
                                path,
                                Folders.list(
                                        path,
                                        entry -> !leadsBack(entry)
                                                && !isAnnotations(entry)
                                                && (!Images.isImage(entry) || isAnnotatedStack(entry))),
                                notes)
                        .stream()
                        .flatMap(entry -> search(entry, depth + 1).stream())
                        .toList();
        // Stray pictures beside annotated sequences, such as plots, are no sequence.
        return format.isPresent()
                        && inside.stream()
                                .noneMatch(found -> found.sequence.truth().isPresent())
                ? read(format.get(), path)
                : inside;
    }

    private static List<Found> read(SequenceFormat format, Path path) {
        return format.read(path).stream()
                .map(sequence -> new Found(path.toAbsolutePath().normalize(), sequence, format))
                .toList();
    }

    /** Stacks with no annotation of their own are the parts of their folder's sequence. */
    private static boolean isAnnotatedStack(Path image) {
        return image.toString().matches("(?is).*\\.tiff?")
                && TruthFiles.beside(image).isPresent();
    }

    /** Some data sets keep their labels in a tree of their own, which is read along with the frames. */
    private static boolean isAnnotations(Path entry) {
        return Folders.name(entry).matches("anno|Annotations.*")
                && Stream.of("data_seq", "JPEGImages")
                        .anyMatch(frames -> Files.isDirectory(entry.resolveSibling(frames)));
    }

    private static boolean leadsBack(Path entry) {
        try {
            return Files.isSymbolicLink(entry)
                    && requireNonNull(entry.toAbsolutePath().getParent())
                            .toRealPath()
                            .startsWith(entry.toRealPath());
        } catch (IOException dangling) {
            return true;
        }
    }
}
