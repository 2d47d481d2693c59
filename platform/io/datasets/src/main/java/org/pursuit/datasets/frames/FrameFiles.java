package org.pursuit.datasets.frames;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pursuit.api.Frame;
import org.pursuit.api.InputException;
import org.pursuit.files.Folders;
import org.pursuit.media.Images;

/** Picks a folder's frames out of its images, and puts them in order. */
public record FrameFiles(List<Path> files, List<String> notes) {
    private static final Pattern DIGITS = Pattern.compile("\\d+");
    private static final Pattern DECIMAL = Pattern.compile("(\\D*)(\\d+(?:\\.\\d+)?)(\\D*)");
    private static final Pattern NO_FRAME = Pattern.compile(
            "(?i).*(mask|seg|label|annot|matte|alpha|depth|overlay|thumb|preview|(?<![a-z])gt(?![a-z])).*");

    /** A picture with no more colours than this is a mask. */
    private static final int MASK_COLOURS = 16;

    public static FrameFiles of(List<Path> images) {
        Map<String, List<Path>> series = images.stream()
                .collect(Collectors.groupingBy(FrameFiles::pattern, LinkedHashMap::new, Collectors.toList()));
        List<List<Path>> kept = new ArrayList<>(series.values());
        List<String> notes = new ArrayList<>();
        List<Path> longest = Collections.max(kept, Comparator.comparingInt(List::size));
        for (List<Path> each : series.values()) {
            boolean stray = longest.size() > 2
                    && each.size() == 1
                    && !DIGITS.matcher(Folders.stem(each.get(0))).find();
            if (stray || (kept.stream().anyMatch(other -> repeatsNumbers(each, other)) && isMasks(each))) {
                kept.removeIf(other -> other.get(0).equals(each.get(0)));
                notes.add(each.get(0).getParent() + ": left out " + describe(each)
                        + (stray ? ", which is no numbered frame" : ", which are masks or the like beside the frames"));
            }
        }
        for (List<Path> each : kept) {
            kept.stream()
                    .skip(kept.indexOf(each) + 1L)
                    .filter(other -> repeatsNumbers(each, other))
                    .findFirst()
                    .ifPresent(other -> {
                        String twice = each.get(0).getParent() + " has each number twice, in " + describe(each)
                                + " and in " + describe(other);
                        if (pattern(each.get(0))
                                .split("#", -1)[0]
                                .equals(pattern(other.get(0)).split("#", -1)[0])) {
                            throw new InputException(twice + "; move one series to a folder of its own");
                        }
                        notes.add(twice + "; they are taken one after the other");
                    });
        }
        Set<Path> frames = kept.stream().flatMap(List::stream).collect(Collectors.toSet());
        return new FrameFiles(inOrder(images.stream().filter(frames::contains).toList()), notes);
    }

    /** A name without its numbers. The extension counts, because masks are often PNGs of the frames' own names. */
    private static String pattern(Path file) {
        return Folders.name(file).toLowerCase(Locale.ROOT).replaceAll("\\d+(\\.\\d+)?", "#");
    }

    private static boolean repeatsNumbers(List<Path> one, List<Path> other) {
        if (one.get(0).equals(other.get(0))
                || (Math.min(one.size(), other.size()) < 2
                        && !Folders.stem(one.get(0)).equals(Folders.stem(other.get(0))))) {
            return false;
        }
        Set<String> numbers = other.stream().map(FrameFiles::numbers).collect(Collectors.toSet());
        return 2
                        * one.stream()
                                .map(FrameFiles::numbers)
                                .filter(numbers::contains)
                                .count()
                > Math.min(one.size(), other.size());
    }

    private static String numbers(Path file) {
        return Folders.stem(file)
                .replaceAll("\\D+", " ")
                .replaceAll("\\b0+(?=\\d)", "")
                .strip();
    }

    private static boolean isMasks(List<Path> series) {
        if (NO_FRAME.matcher(Folders.stem(series.get(0))).matches()) {
            return true;
        }
        try {
            Frame middle = Images.read(series.get(series.size() / 2), 1);
            return IntStream.range(0, middle.width() * middle.height())
                            .map(middle::colour)
                            .distinct()
                            .limit(MASK_COLOURS + 1)
                            .count()
                    <= MASK_COLOURS;
        } catch (InputException unreadable) {
            return false;
        }
    }

    private static String describe(List<Path> series) {
        return Folders.name(series.get(0)) + (series.size() > 1 ? " and " + (series.size() - 1) + " like it" : "");
    }

    /** Times such as 0.5 and 0.25 go by their values. Where 1.9 is followed by 1.10, the fraction is a counter. */
    private static List<Path> inOrder(List<Path> natural) {
        List<Matcher> names = natural.stream()
                .map(file -> DECIMAL.matcher(Folders.stem(file)))
                .filter(Matcher::matches)
                .toList();
        if (names.size() < natural.size()
                || names.stream()
                                .map(name -> name.group(1) + "#" + name.group(3))
                                .distinct()
                                .count()
                        > 1) {
            return natural;
        }
        NavigableMap<BigDecimal, Path> byValue = new TreeMap<>();
        IntStream.range(0, names.size())
                .forEach(i -> byValue.put(new BigDecimal(names.get(i).group(2)), natural.get(i)));
        boolean counts = byValue.size() < natural.size()
                || FileNumbering.of(natural)
                        .filter(numbering -> !numbering.hasGaps())
                        .isPresent();
        return counts ? natural : List.copyOf(byValue.values());
    }
}
