package org.pursuit.datasets.frames;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.pursuit.files.Folders;

/**
 * The frame numbers that files' names count out.
 *
 * @param first the number in the first file's name
 * @param places each file's frame, counted from 1
 */
public record FileNumbering(long first, int[] places) {
    private static final Pattern COUNTER = Pattern.compile("(.*?)(\\d{1,18})(\\D*)");

    /** At least this share of the steps is the usual one, or the names are times or a selection. */
    private static final double REGULAR = 0.7;

    /** None unless the names differ in one number alone, which rises in equal steps but for some gaps. */
    public static Optional<FileNumbering> of(List<Path> files) {
        List<Matcher> names = files.stream()
                .map(file -> COUNTER.matcher(Folders.stem(file)))
                .filter(Matcher::matches)
                .toList();
        if (files.size() < 2
                || names.size() < files.size()
                || names.stream()
                                .map(name -> name.group(1) + "#" + name.group(3))
                                .distinct()
                                .count()
                        > 1) {
            return Optional.empty();
        }
        long[] numbers =
                names.stream().mapToLong(name -> Long.parseLong(name.group(2))).toArray();
        long[] steps = IntStream.range(1, numbers.length)
                .mapToLong(i -> numbers[i] - numbers[i - 1])
                .toArray();
        long usual = LongStream.of(steps).min().orElseThrow();
        boolean regular = usual > 0
                && LongStream.of(steps).allMatch(step -> step % usual == 0)
                && (LongStream.of(steps).filter(step -> step == usual).count() >= REGULAR * steps.length
                        || (usual == 1 && numbers[0] <= 1))
                && (numbers[numbers.length - 1] - numbers[0]) / usual < Integer.MAX_VALUE;
        return regular && !isClock(names, numbers, usual)
                ? Optional.of(new FileNumbering(
                        numbers[0],
                        LongStream.of(numbers)
                                .mapToInt(number -> (int) ((number - numbers[0]) / usual) + 1)
                                .toArray()))
                : Optional.empty();
    }

    public int span() {
        return places[places.length - 1];
    }

    public boolean hasGaps() {
        return span() > places.length;
    }

    /** The file that shows a frame: its own, or the last before it. */
    public int fileAt(int frame) {
        int found = Arrays.binarySearch(places, frame);
        return found >= 0 ? found : -found - 2;
    }

    /** In HHMMSS, 59 is followed by 00 with no frame between. */
    private static boolean isClock(List<Matcher> names, long[] numbers, long usual) {
        return names.get(0).group(2).length() >= 6
                && LongStream.of(numbers).allMatch(number -> number % 100 < 60)
                && IntStream.range(1, numbers.length)
                        .anyMatch(i -> numbers[i - 1] % 100 + usual == 60 + numbers[i] % 100);
    }
}
