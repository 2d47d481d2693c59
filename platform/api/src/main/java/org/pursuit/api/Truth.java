package org.pursuit.api;

import java.util.Collections;
import java.util.List;

/**
 * A sequence's annotation.
 *
 * @param labels one for each frame from the first; all unlabelled where there is a crowd
 * @param crowd the targets of a multi-target annotation
 */
public record Truth(List<Label> labels, List<Sighting> crowd) {
    public static final Truth NONE = new Truth(List.of());

    public Truth {
        labels = List.copyOf(labels);
        crowd = List.copyOf(crowd);
    }

    public Truth(List<Label> labels) {
        this(labels, List.of());
    }

    public static Truth ofCrowd(int length, List<Sighting> crowd) {
        return new Truth(Collections.nCopies(length, Label.UNLABELLED), crowd);
    }

    public int length() {
        return labels.size();
    }

    /** The label of a frame, counted from 1. Frames past the annotation are unlabelled. */
    public Label at(int frame) {
        return frame <= labels.size() ? labels.get(frame - 1) : Label.UNLABELLED;
    }
}
