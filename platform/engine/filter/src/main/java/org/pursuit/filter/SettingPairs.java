package org.pursuit.filter;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.pursuit.api.InputException;

/** Reads settings that are written as NAME=VALUE. */
public final class SettingPairs {
    /** A value may hold commas, so only one before a name and its sign starts a new pair. */
    private static final Pattern BETWEEN = Pattern.compile(",\\s*(?=[\\w.-]+=)");

    private SettingPairs() {}

    /** Cuts pairs that are joined by commas apart. */
    public static List<String> split(String joined) {
        return joined.isBlank() ? List.of() : List.of(BETWEEN.split(joined, -1));
    }

    public static Map<String, String> parse(List<String> pairs) {
        Map<String, String> values = new LinkedHashMap<>();
        for (String pair : pairs) {
            int equals = pair.indexOf('=');
            if (equals < 1) {
                throw new InputException("'" + pair + "' is not a setting; write NAME=VALUE");
            }
            values.put(pair.substring(0, equals).strip(), pair.substring(equals + 1));
        }
        return values;
    }

    /** The values in a text that may be joined pairs, or anything else. */
    public static Collection<String> valuesIn(String text) {
        return parse(split(text).stream().filter(pair -> pair.indexOf('=') > 0).toList())
                .values();
    }
}
