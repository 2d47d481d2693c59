package org.pursuit.experiments;

import java.util.List;
import org.pursuit.api.Box;
import org.pursuit.api.Track;
import org.pursuit.api.Truth;
import org.pursuit.evaluation.EaoRange;
import org.pursuit.evaluation.Pass;
import org.pursuit.evaluation.Passes;
import org.pursuit.evaluation.Schedule;
import org.pursuit.evaluation.Trial;

/** A run's record and its passes, of which a failed run has none. The track is the one pass, or an overview of several. */
public record StoredRun(RunRecord record, Track track, List<Pass> passes) {
    public StoredRun(RunRecord record, List<Pass> passes) {
        this(record, Pass.overview(passes), passes);
    }

    public boolean failed() {
        return record.error() != null;
    }

    public boolean imported() {
        return record.source().equals(RunRecord.IMPORTED);
    }

    public long seed() {
        return record.stats().seed();
    }

    public Trial against(Truth truth, EaoRange range) {
        return new Trial(
                        track,
                        truth,
                        new Box(0, 0, record.width(), record.height()),
                        new Passes(record.schedule(), passes, range))
                .from(
                        record.schedule() == Schedule.ONE_PASS && !passes.isEmpty()
                                ? passes.get(0).start()
                                : 1);
    }
}
