package org.pursuit.datasets;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.pursuit.api.Box;
import org.pursuit.api.Frame;
import org.pursuit.api.FrameStream;
import org.pursuit.api.InputException;
import org.pursuit.api.Plugins;
import org.pursuit.api.Sequence;
import org.pursuit.api.SequenceFormat;
import org.pursuit.files.AtomicFiles;
import org.pursuit.files.Folders;
import org.pursuit.files.boxes.TruthFiles;
import org.pursuit.media.Images;

/** Recognises what a path holds, by asking the installed formats. */
public final class Datasets {
    /** Deep enough for LaSOT's class folders inside a download folder. */
    private static final int DEEPEST = 3;

    private static final Pattern ANNOTATION = Pattern.compile(
            "(?i)(groundtruth.*|gt|det|init|full_occlusion|out_of_view)\\.txt|frames\\.json|seqinfo\\.ini|.*\\.(label|tag)");

    private final List<SequenceFormat> formats;

    /** A sequence, and the path from which it alone, or with the other targets of its footage, is read. */
    public record Found(Path path, Sequence sequence) {
        /** What a user should know about how it is read. */
        public List<String> notes() {
            return sequence instanceof StoredSequence stored ? stored.notes() : List.of();
        }
    }

    public Datasets(Plugins plugins) {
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

    /** Whether a file is an input itself, or a part of its footage or annotation, under whatever name. */
    public static boolean isPartOf(Path input, Path file) {
        try {
            if (!Files.isRegularFile(file) || !Files.exists(input)) {
                return false;
            }
            Path real = file.toRealPath();
            if (!Files.isDirectory(input)) {
                Path truth = TruthFiles.besideVideo(input);
                return Files.isSameFile(input, file) || (Files.exists(truth) && Files.isSameFile(truth, file));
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

    /** The size of the frames in a sequence's folder, if it has any. */
    public static Optional<Box> imageBounds(Path folder) {
        try (FrameStream frames = Footage.in(folder).openFrom(1)) {
            return Optional.ofNullable(frames.next()).map(Frame::bounds);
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
                : Folders.list(path, entry -> !Images.isImage(entry)).stream()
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
                .map(sequence -> new Found(path.toAbsolutePath().normalize(), sequence))
                .toList();
    }
}
