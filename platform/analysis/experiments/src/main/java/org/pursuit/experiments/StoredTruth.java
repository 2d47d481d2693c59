package org.pursuit.experiments;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pursuit.api.Box;
import org.pursuit.api.Label;
import org.pursuit.api.Outline;
import org.pursuit.api.Pose;
import org.pursuit.api.Sighting;
import org.pursuit.api.Truth;

/**
 * An annotation in a result folder or a workspace.
 *
 * @param labels each is its state's name; x, y, w, h; the covered share; and perhaps yaw, pitch and roll
 * @param outlines the polygons and masks, by frame
 */
public record StoredTruth(
        int format,
        List<String> labels,
        List<Sighting> crowd,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) Map<Integer, String> outlines) {
    /** A damaged file fails here, where the reader can still name it. */
    public StoredTruth {
        labels.forEach(StoredTruth::label);
        outlines = new TreeMap<>(Objects.requireNonNullElse(outlines, Map.of()));
        crowd = List.copyOf(Objects.requireNonNullElse(crowd, List.of()));
    }

    public static StoredTruth of(Truth truth) {
        Map<Integer, String> outlines = new TreeMap<>();
        IntStream.rangeClosed(1, truth.length())
                .forEach(frame -> Optional.ofNullable(truth.at(frame).outline())
                        .ifPresent(outline -> outlines.put(frame, outline.text())));
        return new StoredTruth(
                ResultFolder.FORMAT,
                truth.labels().stream().map(StoredTruth::text).toList(),
                truth.crowd(),
                outlines);
    }

    public Truth truth() {
        return new Truth(
                IntStream.rangeClosed(1, labels.size())
                        .mapToObj(frame -> label(labels.get(frame - 1))
                                .outlined(Optional.ofNullable(outlines.get(frame))
                                        .map(Outline::new)
                                        .orElse(null)))
                        .toList(),
                crowd);
    }

    private static String text(Label label) {
        Box box = label.box();
        Pose pose = label.pose();
        return label.state() + "," + box.x() + "," + box.y() + "," + box.width() + "," + box.height() + ","
                + label.covered() + (pose.isKnown() ? "," + pose.yaw() + "," + pose.pitch() + "," + pose.roll() : "");
    }

    private static Label label(String text) {
        double[] v = Stream.of(text.split(",", -1))
                .skip(1)
                .mapToDouble(Double::parseDouble)
                .toArray();
        Box box = new Box(v[0], v[1], v[2], v[3]);
        return new Label(
                box,
                Label.State.valueOf(text.substring(0, text.indexOf(','))),
                v[4],
                v.length > 5 ? new Pose(box, v[5], v[6], v[7]) : Pose.NONE);
    }
}
