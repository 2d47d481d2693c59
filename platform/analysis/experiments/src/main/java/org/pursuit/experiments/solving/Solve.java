package org.pursuit.experiments.solving;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.pursuit.api.InputException;
import org.pursuit.files.boxes.Key;

/** How a track is made from keys. */
public enum Solve {
    /** Forwards from each key. It never looks ahead. */
    ONLINE,

    /** The best path through all frames and keys. */
    WHOLE,

    /** Straight lines between the keys, with no tracker. */
    LINES;

    private static final String CAVEAT = "did not run online, but with --solve ";

    public static Solve named(String id) {
        return Arrays.stream(values())
                .filter(solve -> solve.id().equals(id))
                .findFirst()
                .orElseThrow(() -> InputException.unknown(
                        "way to solve",
                        id,
                        Arrays.stream(values()).map(Solve::id).toList()));
    }

    /** Whole, if a target has more than one key. */
    public static Solve suiting(List<Key> keys) {
        return keys.stream().map(Key::id).distinct().count() < keys.size() ? WHOLE : ONLINE;
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** What a report must say of a run that was not online. */
    public String caveat() {
        return CAVEAT + id() + ", which looks ahead";
    }

    public static boolean isCaveat(String warning) {
        return warning.startsWith(CAVEAT);
    }
}
