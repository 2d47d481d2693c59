package org.pursuit.experiments;

/** A run's place in a result folder, and the key that the run there must have. */
record RunName(String tracker, String sequence, long seed, String key) {
    static RunName of(StoredRun run) {
        return new RunName(
                run.record().tracker(),
                run.record().sequence(),
                run.seed(),
                run.record().key());
    }
}
