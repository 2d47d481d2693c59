package org.pursuit.cli.trax;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** One line of the TraX protocol. */
public record TraxMessage(String verb, List<String> arguments) {
    private static final String PREFIX = "@@TRAX:";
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
    List<String> positional() {
        return arguments.stream()
                .filter(argument -> !PROPERTY.matcher(argument).matches())
                .toList();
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
