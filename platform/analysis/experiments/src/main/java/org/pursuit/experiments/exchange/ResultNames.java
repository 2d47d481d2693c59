package org.pursuit.experiments.exchange;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pursuit.api.InputException;
import org.pursuit.evaluation.Schedule;
import org.pursuit.files.Folders;

/** Matches others' result files to sequences: David.txt, Jogging_2.txt, uav_bike1.txt, David_struck.txt or David/David_001.bin. */
record ResultNames(String tracker, Schedule schedule) {
    private static final int DEEPEST = 3;

    /** The folders that hold results: the given one; or below it, one of VOT's experiments, or pytracking's repeats. */
    List<Path> folders(Path source, List<String> sequences) {
        List<Path> level = List.of(source);
        for (int depth = 0; depth <= DEEPEST; depth++) {
            List<Path> found = level.stream()
                    .filter(folder -> {
                        Function<String, List<Path>> files = filesIn(folder);
                        return sequences.stream()
                                .anyMatch(name -> !files.apply(name).isEmpty());
                    })
                    .toList();
            if (!found.isEmpty()) {
                return chosen(source, found);
            }
            level = level.stream()
                    .flatMap(folder ->
                            Folders.list(
                                    folder,
                                    entry -> Files.isDirectory(entry)
                                            && !Folders.name(entry).equals("times"))
                                    .stream())
                    .toList();
        }
        return List.of();
    }

    private List<Path> chosen(Path source, List<Path> found) {
        Stream<String> usual = schedule == Schedule.ONE_PASS
                ? Stream.of("unsupervised", "longterm", "rgbd-unsupervised")
                : Stream.of(schedule.id(), "baseline");
        List<Path> best = usual.map(name -> found.stream()
                        .filter(folder -> Folders.name(folder).equals(name))
                        .toList())
                .filter(named -> !named.isEmpty())
                .findFirst()
                .orElse(found);
        if (best.stream()
                        .map(folder -> folder.toString().replaceFirst("_\\d{3}$", ""))
                        .distinct()
                        .count()
                > 1) {
            throw new InputException(source + " holds several sets of results, such as " + best.get(0) + " and "
                    + best.get(best.size() - 1) + "; give one of them");
        }
        return best;
    }

    /** Gives a sequence's files. Only a known ending may follow the name, because "car1_s" is another sequence than "car1". */
    Function<String, List<Path>> filesIn(Path source) {
        List<Path> entries = Files.isDirectory(source)
                ? Folders.list(source, entry -> Files.isDirectory(entry) || isResult(entry))
                : List.of(source);
        Map<Path, String> names = entries.stream()
                .collect(Collectors.toMap(
                        entry -> entry, ResultNames::words, (first, second) -> first, LinkedHashMap::new));
        Set<String> lastWords = names.values().stream()
                .map(name -> name.replaceFirst(".* (?=.)", ""))
                .collect(Collectors.toSet());
        String commonEnding = entries.size() > 1 && lastWords.size() == 1
                ? lastWords.iterator().next()
                : "";
        return sequence -> {
            // Human4 has one labelled target, which is its second.
            String name = "(uav |tpl |nfs )?" + Pattern.quote(words(sequence))
                    + (sequence.equalsIgnoreCase("Human4") ? "(2 )?" : "");
            Pattern folder = Pattern.compile(name);
            Pattern file = Pattern.compile(name
                    + (schedule == Schedule.MULTISTART
                            ? "\\d{8} "
                            : "(|\\d{3} |" + Pattern.quote(words(tracker)) + "|" + Pattern.quote(commonEnding) + ")"));
            List<Path> found = names.entrySet().stream()
                    .filter(each -> file.matcher(each.getValue()).matches()
                            || folder.matcher(each.getValue()).matches())
                    .flatMap(each -> Files.isDirectory(each.getKey())
                            ? Folders.list(each.getKey(), ResultNames::isResult).stream()
                            : Stream.of(each.getKey()))
                    .filter(each -> file.matcher(words(each)).matches())
                    .toList();
            // A name that matches as it stands goes before one with a prefix.
            List<Path> plain = found.stream()
                    .filter(each -> words(each).startsWith(words(sequence)))
                    .toList();
            return plain.isEmpty() ? found : plain;
        };
    }

    /** Where VOT has both forms, it reads the text. */
    private static boolean isResult(Path file) {
        String name = Folders.name(file);
        return !name.matches(".*_(time|object_presence_scores|all_scores|all_boxes)\\.txt")
                && (name.matches("(?i).*\\.(txt|csv)")
                        || (name.endsWith(".bin") && !Files.exists(file.resolveSibling(Folders.stem(file) + ".txt"))));
    }

    private static String words(Path entry) {
        return words(Files.isDirectory(entry) ? Folders.name(entry) : Folders.stem(entry));
    }

    private static String words(String name) {
        return (name.toLowerCase(Locale.ROOT) + " ").replaceAll("[^\\p{L}\\p{N}]+", " ");
    }
}
