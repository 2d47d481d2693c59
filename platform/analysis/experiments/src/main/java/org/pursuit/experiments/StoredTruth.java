package org.pursuit.experiments;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.pursuit.api.Box;
import org.pursuit.api.Label;
import org.pursuit.api.Pose;
import org.pursuit.api.Sighting;
import org.pursuit.api.Truth;

/**
 * An annotation in a result folder or a workspace.
 *
 * @param labels each is its state's name; x, y, w, h; the covered share; and perhaps yaw, pitch and roll
 */
public record StoredTruth(int format, List<String> labels, List<Sighting> crowd) {
    /** A damaged file fails here, where the reader can still name it. */
    public StoredTruth {
        labels.forEach(StoredTruth::label);
        crowd = List.copyOf(Objects.requireNonNullElse(crowd, List.of()));
    }

    public static StoredTruth of(Truth truth) {
        return new StoredTruth(
                ResultFolder.FORMAT,
                truth.labels().stream().map(StoredTruth::text).toList(),
                truth.crowd());
    }

    public Truth truth() {
        return new Truth(labels.stream().map(StoredTruth::label).toList(), crowd);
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
