package org.pursuit.experiments;

import java.util.Objects;
import java.util.stream.Stream;
import org.pursuit.evaluation.Schedule;

/** A run's place in a result folder, and the key that the run there must have. */
record RunName(String tracker, String sequence, long seed, String key, Schedule schedule) {
    RunName {
        Stream.of(tracker, sequence, key).forEach(Objects::requireNonNull);
        schedule = Objects.requireNonNullElse(schedule, Schedule.ONE_PASS);
    }

    static RunName of(StoredRun run) {
        return new RunName(
                run.record().tracker(),
                run.record().sequence(),
                run.seed(),
                run.record().key(),
                run.record().schedule());
    }
}
