package org.pursuit.experiments;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pursuit.api.Frame;
import org.pursuit.api.FrameStream;
import org.pursuit.api.InputException;
import org.pursuit.api.Track;
import org.pursuit.datasets.Folders;
import org.pursuit.datasets.OtbFormat;
import org.pursuit.datasets.PrincetonFormat;
import org.pursuit.datasets.files.TrackFiles;

/** Others' result files, matched to sequences by name: David.txt, Jogging-1.txt, David_struck.txt or David/David_001.txt. */
record ImportedFiles(String tracker, Path source) {
    private static final Pattern RESULT = Pattern.compile("(?i)(?!.*_time\\.txt).*\\.(txt|csv)");
    private static final Pattern REPEAT = Pattern.compile("(?i).*_\\d{3}\\.txt");

    List<StoredRun> read(List<Results.Subject> subjects, Progress progress) {
        if (!Files.exists(source)) {
            throw new InputException(source + " does not exist; give the folder of " + tracker + "'s result files");
        }
        List<Path> entries = Files.isDirectory(source)
                ? Folders.list(
                        source,
                        entry -> Files.isDirectory(entry)
                                || RESULT.matcher(Folders.name(entry)).matches())
                : List.of(source);
        List<StoredRun> runs = new ArrayList<>();
        List<String> lacking = new ArrayList<>();
        for (Results.Subject subject : subjects) {
            List<Path> files = filesOf(subject, entries, subjects);
            for (int i = 0; i < files.size(); i++) {
                runs.add(read(files.get(i), subject, i + 1));
            }
            if (files.isEmpty()) {
                lacking.add(subject.name());
            }
        }
        if (runs.isEmpty()) {
            throw new InputException(
                    source + " has no result for these sequences; name each file after its sequence, as in "
                            + subjects.get(0).name() + ".txt");
        }
        if (!lacking.isEmpty()) {
            progress.note(tracker + " has no result for " + String.join(", ", lacking));
        }
        return runs;
    }

    private List<Path> filesOf(Results.Subject subject, List<Path> entries, List<Results.Subject> all) {
        String name = words(subject.name());
        // "Car_1.txt" belongs to the sequence Car-1 if there is one, and to Car if not.
        List<Path> own = entries.stream()
                .filter(entry -> words(Folders.name(entry)).startsWith(name)
                        && all.stream()
                                .map(other -> words(other.name()))
                                .noneMatch(other -> other.length() > name.length()
                                        && words(Folders.name(entry)).startsWith(other)))
                .toList();
        if (own.size() > 1
                && !own.stream()
                        .allMatch(file -> REPEAT.matcher(Folders.name(file)).matches())) {
            own = own.stream()
                    .filter(entry -> words(Folders.stem(entry)).equals(name)
                            || words(Folders.stem(entry)).equals(name + words(tracker)))
                    .toList();
            if (own.size() != 1) {
                throw new InputException(source + " has several files for " + subject.name()
                        + "; keep one tracker's results in a folder");
            }
        }
        return own.stream()
                .flatMap(entry -> Files.isDirectory(entry)
                        ? Folders.list(
                                entry,
                                file -> RESULT.matcher(Folders.name(file)).matches())
                                .stream()
                        : Stream.of(entry))
                .toList();
    }

    /** A benchmark's results are in its own layout, so the sequence's layout says how to read them. */
    private StoredRun read(Path file, Results.Subject subject, long repeat) {
        Clip clip = subject.clip().orElseThrow();
        Path input = clip.isRendered() ? source : Path.of(clip.address().input());
        Track track = TrackFiles.read(
                file, new PrincetonFormat().recognises(input), new OtbFormat().recognises(input) ? 1 : 0);
        try (FrameStream frames = clip.open()) {
            Frame first = Objects.requireNonNull(frames.next());
            Run.Stats stats = new Run.Stats(track.length(), 0, "", "", repeat, Map.of("file", Folders.name(file)));
            return new StoredRun(
                    new RunRecord(
                            ResultFolder.FORMAT,
                            "",
                            Version.CURRENT,
                            tracker,
                            RunRecord.IMPORTED,
                            subject.name(),
                            first.width(),
                            first.height(),
                            stats,
                            null),
                    track);
        }
    }

    private static String words(String name) {
        return (name.toLowerCase(Locale.ROOT) + " ").replaceAll("[^\\p{L}\\p{N}]+", " ");
    }
}
