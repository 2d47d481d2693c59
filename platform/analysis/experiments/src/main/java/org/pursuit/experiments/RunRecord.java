package org.pursuit.experiments;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pursuit.evaluation.Schedule;

/**
 * All that is known of one run but its boxes: the file run.json.
 *
 * @param key a digest of everything that decides the boxes
 * @param source the tracker's id, or "imported"
 * @param error why the run failed, or null
 * @param warnings what may bear on its score
 * @param schedule where the tracker was started
 * @param changed the parameters that were set, as far as is known
 */
public record RunRecord(
        int format,
        String key,
        String version,
        String tracker,
        String source,
        String sequence,
        int width,
        int height,
        Run.Stats stats,
        @Nullable String error,
        List<String> warnings,
        Schedule schedule,
        List<String> changed) {
    public static final String IMPORTED = "imported";

    public RunRecord {
        Stream.of(key, tracker, source, sequence, stats).forEach(Objects::requireNonNull);
        warnings = List.copyOf(Objects.requireNonNullElse(warnings, List.of()));
        schedule = Objects.requireNonNullElse(schedule, Schedule.ONE_PASS);
        changed = List.copyOf(Objects.requireNonNullElse(changed, List.of()));
    }
}
