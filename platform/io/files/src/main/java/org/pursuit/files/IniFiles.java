package org.pursuit.files;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pursuit.api.InputException;

/** Reads files of NAME=VALUE lines, perhaps under [section] lines, as Python's configparser and VOT write them. */
public final class IniFiles {
    private static final Pattern ENTRY = Pattern.compile("([^=:]+?)\\s*[=:]\\s*(.*)");

    private IniFiles() {}

    /** The entries of each section. Those above the first stand under the empty name. Names are in lower case. */
    public static Map<String, Map<String, String>> read(Path file) {
        Map<String, Map<String, String>> sections = new LinkedHashMap<>();
        Map<String, String> entries = sections.computeIfAbsent("", name -> new LinkedHashMap<>());
        String last = "";
        int indent = 0;
        int number = 0;
        for (String whole : TextFiles.read(file).replace('\u00a0', ' ').lines().toList()) {
            number++;
            String line = whole.strip();
            Matcher entry = ENTRY.matcher(line);
            if (line.matches("([#;].*)?")) {
                continue;
            }
            if (!last.isEmpty() && whole.indexOf(line) > indent) {
                entries.merge(last, line, (before, more) -> before + "\n" + more);
            } else if (line.matches("\\[.+].*")) {
                entries = sections.computeIfAbsent(
                        line.substring(1, line.indexOf(']')).strip(), name -> new LinkedHashMap<>());
                last = "";
            } else if (entry.matches()) {
                last = entry.group(1).toLowerCase(Locale.ROOT);
                indent = whole.indexOf(line);
                entries.put(last, entry.group(2));
            } else {
                throw new InputException(file + ", line " + number
                        + ": this is neither NAME = VALUE nor a [section]; correct or remove that line");
            }
        }
        return sections;
    }
}
