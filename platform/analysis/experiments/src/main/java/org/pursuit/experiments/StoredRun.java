package org.pursuit.experiments;

import org.pursuit.api.Box;
import org.pursuit.api.Track;
import org.pursuit.api.Truth;
import org.pursuit.evaluation.Trial;

/** A run's record and its track, which is empty if it failed. */
public record StoredRun(RunRecord record, Track track) {
    public boolean failed() {
        return record.error() != null;
    }

    public boolean imported() {
        return record.source().equals(RunRecord.IMPORTED);
    }

    public long seed() {
        return record.stats().seed();
    }

    public Trial against(Truth truth) {
        return new Trial(track, truth, new Box(0, 0, record.width(), record.height()));
    }
}
