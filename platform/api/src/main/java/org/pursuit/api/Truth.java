package org.pursuit.api;

import java.util.List;

/** A sequence's labels, one for each frame from the first. */
public record Truth(List<Label> labels) {
    public Truth {
        labels = List.copyOf(labels);
    }

    public int length() {
        return labels.size();
    }

    /** The label of a frame, counted from 1. Frames past the annotation are unlabelled. */
    public Label at(int frame) {
        return frame <= labels.size() ? labels.get(frame - 1) : Label.UNLABELLED;
    }
}
