package org.pursuit.scripting;

import groovy.lang.Closure;
import org.pursuit.api.Metric;
import org.pursuit.api.Track;
import org.pursuit.api.Truth;

/** A closure of a track and its truth, which gives a number. */
final class ClosureMetric extends ClosurePart implements Metric {
    ClosureMetric(String id, Closure<?> body) {
        super(id, body);
    }

    @Override
    public double score(Track track, Truth truth) {
        return call(
                result -> {
                    if (result instanceof Number number) {
                        return number.doubleValue();
                    }
                    throw wrongResult(result, "a number");
                },
                track,
                truth);
    }
}
