package org.pursuit.api;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * A sequence's annotation.
 *
 * @param labels one for each frame from the first; all unlabelled where there is a crowd
 * @param crowd the targets of a multi-target annotation, which it keeps in the order of their frames
 */
public record Truth(List<Label> labels, List<Sighting> crowd) {
    public static final Truth NONE = new Truth(List.of());

    public Truth {
        labels = List.copyOf(labels);
        crowd = crowd.stream().sorted(Comparator.comparingInt(Sighting::frame)).toList();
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

    /** The crowd in one frame. */
    public List<Sighting> crowdAt(int frame) {
        return crowd.subList(firstSighting(frame), firstSighting(frame + 1));
    }

    private int firstSighting(int frame) {
        Sighting wanted = new Sighting(frame, 0, Box.NONE, false, 0);
        return -1 - Collections.binarySearch(crowd, wanted, (each, key) -> each.frame() < key.frame() ? -1 : 1);
    }

    /** The label of a frame, counted from 1. Frames past the annotation are unlabelled. */
    public Label at(int frame) {
        return frame <= labels.size() ? labels.get(frame - 1) : Label.UNLABELLED;
    }
}
