package org.pursuit.filter.candidates;

import org.pursuit.filter.weighing.Decision;
import org.pursuit.filter.weighing.Observation;
import org.pursuit.filter.weighing.Weighing;

/** A tracker whose deciding can be recorded, to be replayed and fitted. */
public interface Observing {
    /** What it saw in its latest frame. */
    Observation observation();

    /** What it made of that. */
    Decision decision();

    Weighing weighing();
}
