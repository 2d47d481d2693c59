package org.pursuit.files.boxes;

import java.math.BigDecimal;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pursuit.api.Box;
import org.pursuit.api.Estimate;
import org.pursuit.api.Pose;
import org.pursuit.api.Target;
import org.pursuit.api.Track;

/** The layouts in which a track is written. */
public enum TrackFormat {
    /** Pursuit's own. Its header is its version: columns may be added, never changed. */
    CSV,
    /** x,y,w,h, counted from 1. */
    OTB,
    /** x,y,w,h, counted from 0. */
XYWH,
/** Princeton's x1,y1,x2,y2, with NaN while hidden. */
    PTB,
    /** MOTChallenge's, counted from 1, with no row while hidden. */
    MOT;

    public static final List<String> COLUMNS = List.of("frame", "id", "x", "y", "w", "h", "visible", "confidence");

    /** A face's box may differ from the target's, which keeps the proportions of the first box. */
    public static final List<String> POSE_COLUMNS =
            List.of("yaw", "pitch", "roll", "pose_x", "pose_y", "pose_w", "pose_h");

    /** The first line, for a track that starts with this estimate. */
    public String header(Estimate first) {
        return this == CSV
                ? Stream.concat(COLUMNS.stream(), ownColumns(first).stream()).collect(Collectors.joining(",", "", "\n"))
                : "";
    }

    /** One frame's lines, with their ends. A layout that holds one target takes id 1. */
    public String rows(int frame, Estimate estimate, Estimate first) {
        List<Target> targets = this == CSV || this == MOT ? estimate.targets() : List.of(new Target(1, estimate));
        return targets.stream()
                .map(target -> row(frame + "," + target.id() + ",", target.estimate(), ownColumns(first)))
                .collect(Collectors.joining());
    }

    public String text(Track track) {
        Estimate first = track.length() == 0 ? Estimate.MISSING : track.at(1);
        StringBuilder text = new StringBuilder(header(first));
        for (int frame = 1; frame <= track.length(); frame++) {
            text.append(rows(frame, track.at(frame), first));
        }
        return text.toString();
    }

    private static List<String> ownColumns(Estimate first) {
        return first.pose().isSpatial()
                ? POSE_COLUMNS
                : first.pose().isKnown() || first.crowd() != null ? List.of("roll") : List.of();
    }

    private String row(String start, Estimate estimate, List<String> ownColumns) {
        Box box = estimate.box();
        Pose pose = estimate.pose();
        String fromOne = numbers(box.x() + 1, box.y() + 1, box.width(), box.height());
        return switch (this) {
            case CSV ->
                start
                        + numbers(
                                box.x(),
                                box.y(),
                                box.width(),
                                box.height(),
                                estimate.visible() ? 1 : 0,
                                estimate.confidence())
                        + (ownColumns.isEmpty()
                                ? ""
                                : ","
                                        + (ownColumns.size() == 1
                                                ? numbers(pose.roll())
                                                : numbers(
                                                        pose.yaw(),
                                                        pose.pitch(),
                                                        pose.roll(),
                                                        pose.box().x(),
                                                        pose.box().y(),
                                                        pose.box().width(),
                                                        pose.box().height())))
                        + "\n";
            case XYWH -> numbers(box.x(), box.y(), box.width(), box.height()) + "\n";
case OTB -> fromOne + "\n";
            case PTB ->
                (estimate.visible() ? numbers(box.x(), box.y(), box.right(), box.bottom()) : "NaN,NaN,NaN,NaN") + "\n";
            case MOT ->
                estimate.visible() ? start + fromOne + "," + numbers(estimate.confidence()) + ",-1,-1,-1\n" : "";
        };
    }

    /** Numbers to four places, with commas between them. */
    public static String numbers(double... values) {
        StringJoiner joined = new StringJoiner(",");
        for (double value : values) {
            joined.add(
                    Double.isFinite(value)
                            ? BigDecimal.valueOf(Math.round(value * 1e4), 4)
                                    .stripTrailingZeros()
                                    .toPlainString()
                            : "NaN");
        }
        return joined.toString();
    }
}
