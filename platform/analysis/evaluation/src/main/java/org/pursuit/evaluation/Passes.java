package org.pursuit.evaluation;

import java.util.List;

/** All starts of one run, with the range that their EAO is to be taken over. */
public record Passes(Schedule schedule, List<Pass> all, EaoRange range) {
    static final Passes NONE = new Passes(Schedule.ONE_PASS, List.of(), EaoRange.usual(Schedule.ONE_PASS));
}
