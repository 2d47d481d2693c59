package org.pursuit.workbench;

import java.util.List;
import java.util.prefs.Preferences;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The latest inputs that were opened, the newest first. */
public record RecentInputs(Preferences preferences) {
    private static final String KEY = "recent.";
    private static final int MOST = 8;

    public List<String> all() {
        return IntStream.range(0, MOST)
                .mapToObj(i -> preferences.get(KEY + i, ""))
                .filter(input -> !input.isEmpty())
                .toList();
    }

    public void add(String input) {
        List<String> inputs = Stream.concat(Stream.of(input), all().stream())
                .distinct()
                .limit(MOST)
                .toList();
        IntStream.range(0, inputs.size()).forEach(i -> preferences.put(KEY + i, inputs.get(i)));
    }
}
