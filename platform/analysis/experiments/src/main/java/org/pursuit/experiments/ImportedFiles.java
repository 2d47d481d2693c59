package org.pursuit.experiments;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pursuit.api.Frame;
import org.pursuit.api.FrameStream;
import org.pursuit.api.InputException;
import org.pursuit.api.Track;
import org.pursuit.datasets.OtbFormat;
import org.pursuit.datasets.PrincetonFormat;
import org.pursuit.files.Digests;
import org.pursuit.files.Folders;
import org.pursuit.files.boxes.BoxContext;
import org.pursuit.files.boxes.ResultConventions;
import org.pursuit.files.boxes.TrackFiles;
import org.pursuit.files.boxes.TrackFormat;

/** Others' result files, matched to sequences by name: David.txt, Jogging-1.txt, David_struck.txt or David/David_001.txt. */
record ImportedFiles(String tracker, Path source) {

    List<StoredRun> read(List<Results.Subject> subjects, Progress progress) {
        if (!Files.exists(source)) {
            throw new InputException(source + " does not exist; give the folder of " + tracker + "'s result files");
        }
        List<Path> entries = Files.isDirectory(source)
                ? Folders.list(source, entry -> Files.isDirectory(entry) || isResult(entry))
                : List.of(source);
        List<StoredRun> runs = new ArrayList<>();
        List<String> lacking = new ArrayList<>();
        for (Results.Subject subject : subjects) {
            List<Path> files = filesOf(subject, entries);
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

    /** Only a known ending may follow the name, because "car1_s" is another sequence than "car1". */
    private List<Path> filesOf(Results.Subject subject, List<Path> entries) {
        String name = words(subject.name());
        Set<String> lastWords = entries.stream()
                .map(entry -> words(Folders.stem(entry)).replaceFirst(".* (?=.)", ""))
                .collect(Collectors.toSet());
        String commonEnding = entries.size() > 1 && lastWords.size() == 1
                ? lastWords.iterator().next()
                : "";
        Pattern own = Pattern.compile(Pattern.quote(name) + "(|\\d{3} |" + Pattern.quote(words(tracker)) + "|"
                + Pattern.quote(commonEnding) + ")");
        Predicate<Path> named =
                entry -> own.matcher(words(Files.isDirectory(entry) ? Folders.name(entry) : Folders.stem(entry)))
                        .matches();
        return entries.stream()
                .filter(named)
                .flatMap(entry -> Files.isDirectory(entry)
                        ? Folders.list(entry, named.and(ImportedFiles::isResult)).stream()
                        : Stream.of(entry))
                .toList();
    }

    private static boolean isResult(Path file) {
        return Folders.name(file).matches("(?i).*\\.(txt|csv)");
    }

    /** A benchmark's results are in its own layout, so the sequence's layout says how to read them. */
    private StoredRun read(Path file, Results.Subject subject, long repeat) {
        Clip clip = subject.clip().orElseThrow();
        Path input = clip.isRendered() ? source : Path.of(clip.address().input());
        try (FrameStream frames = clip.open()) {
            Frame first = Objects.requireNonNull(frames.next());
            List<String> warnings = new ArrayList<>();
            BoxContext context = new BoxContext(
                    new OtbFormat().recognises(input) ? 1 : 0,
                    () -> Optional.of(first.bounds()),
                    clip.length(),
                    List.of(),
                    warnings::add);
            Track track = TrackFiles.read(file, new PrincetonFormat().recognises(input), context);
            ResultConventions.check(file, track, subject.truth()).ifPresent(warnings::add);
            Run.Stats stats =
                    new Run.Stats(track.length(), 0, "", "", repeat, Map.of("file", Folders.name(file)), Map.of());
            return new StoredRun(
                    new RunRecord(
                            ResultFolder.FORMAT,
                            Digests.of(TrackFormat.CSV.text(track)),
                            Version.CURRENT,
                            tracker,
                            RunRecord.IMPORTED,
                            subject.name(),
                            first.width(),
                            first.height(),
                            stats,
                            null,
                            warnings),
                    track);
        }
    }

    private static String words(String name) {
        return (name.toLowerCase(Locale.ROOT) + " ").replaceAll("[^\\p{L}\\p{N}]+", " ");
    }
}
