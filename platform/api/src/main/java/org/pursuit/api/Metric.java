package org.pursuit.api;

/** The extension point for scores. Reports show each metric's mean over seeds, then over sequences. */
public interface Metric extends Plugin {
    /** One run's score, or NaN where the metric does not apply. Track and truth have the same length. */
    double score(Track track, Truth truth);
}
