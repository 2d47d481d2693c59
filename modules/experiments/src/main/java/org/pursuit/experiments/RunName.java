package org.pursuit.experiments;

/** A run's place in a result folder. */
record RunName(String tracker, String sequence, long seed) {
    static RunName of(StoredRun run) {
        return new RunName(run.record().tracker(), run.record().sequence(), run.seed());
    }
}
