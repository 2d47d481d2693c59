package org.pursuit.files;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pursuit.api.Box;
import org.pursuit.api.Estimate;
import org.pursuit.api.InputException;
import org.pursuit.api.Outline;

/** One line of the TraX protocol. */
public record TraxMessage(String verb, List<String> arguments) {
    public static final String PREFIX = "@@TRAX:";
    private static final Pattern ARGUMENT = Pattern.compile("\"((?:[^\"\\\\]++|\\\\.)*+)\"|(\\S+)");
    private static final Pattern ESCAPE = Pattern.compile("\\\\(.)");
    private static final Pattern PROPERTY = Pattern.compile("(?s)[A-Za-z0-9._]{1,64}=.*");

    /** Lines without the prefix are not messages. */
    public static Optional<TraxMessage> parse(String line) {
        if (!line.startsWith(PREFIX)) {
            return Optional.empty();
        }
        List<String> words = ARGUMENT.matcher(line.substring(PREFIX.length()))
                .results()
                .map(word -> word.group(1) == null
                        ? word.group(2)
                        : ESCAPE.matcher(word.group(1))
                                .replaceAll(escape ->
                                        escape.group(1).equals("n") ? "\n" : Matcher.quoteReplacement(escape.group(1))))
                .toList();
        return words.isEmpty()
                ? Optional.empty()
                : Optional.of(new TraxMessage(words.get(0), words.subList(1, words.size())));
    }

    /** The arguments that are not key=value. */
    public List<String> positional() {
        return arguments.stream()
                .filter(argument -> !PROPERTY.matcher(argument).matches())
                .toList();
    }

    public Map<String, String> properties() {
        return arguments.stream()
                .filter(argument -> PROPERTY.matcher(argument).matches())
                .map(argument -> argument.split("=", 2))
                .collect(Collectors.toMap(
                        pair -> pair[0], pair -> pair[1], (first, second) -> second, LinkedHashMap::new));
    }

    /** A region as the estimate that it stands for. A code, NaN and an empty mask give {@link Estimate#MISSING}. */
    public static Estimate region(String text) {
        boolean mask = text.startsWith("mask:");
        double[] values = Stream.of(text.replaceFirst("^mask:", "").split(",", 0))
                .mapToDouble(field -> Fields.number(
                                field.strip().toLowerCase(Locale.ROOT).replaceFirst("^[-+]?inf$", "nan"))
                        .orElseThrow(() -> new InputException("TraX: the region '" + NumberTable.shortened(text)
                                + "' has something that is no number; send x,y,w,h")))
                .toArray();
        if (values.length == 1 || !Arrays.stream(values).allMatch(Double::isFinite)) {
            return Estimate.MISSING;
        }
        if (values.length < 4 || (!mask && values.length % 2 != 0)) {
            throw new InputException("TraX: the region '" + NumberTable.shortened(text)
                    + "' is no rectangle, polygon or mask; send x,y,w,h");
        }
        Outline outline = mask || values.length > 4 ? Outline.of(mask, values) : null;
        Box box = outline == null ? new Box(values[0], values[1], values[2], values[3]) : outline.box();
        return box.isProper() ? new Estimate(box, true, 1).outlined(outline) : Estimate.MISSING;
    }

    public String line() {
        return PREFIX + verb
                + arguments.stream()
                        .map(argument -> " \""
                                + argument.replace("\\", "\\\\")
                                        .replace("\"", "\\\"")
                                        .replace("\n", "\\n") + "\"")
                        .collect(Collectors.joining())
                + "\n";
    }
}
