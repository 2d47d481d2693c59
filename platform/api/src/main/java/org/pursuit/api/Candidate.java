package org.pursuit.api;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A box that may be the target in one frame.
 *
 * @param evidence what the parts say of it, as plain numbers by name
 * @param logOdds how much likelier that evidence is on the target than elsewhere. It leaves out where the target was before.
 */
public record Candidate(Box box, Map<String, Double> evidence, double logOdds) {
    public Candidate {
        evidence = Collections.unmodifiableMap(new LinkedHashMap<>(evidence));
    }

    public Candidate(Box box, double logOdds) {
        this(box, Map.of(), logOdds);
    }
}
