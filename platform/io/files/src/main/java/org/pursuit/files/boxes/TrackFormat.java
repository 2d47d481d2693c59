package org.pursuit.files.boxes;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.Box;
import org.pursuit.api.Estimate;
import org.pursuit.api.InputException;
import org.pursuit.api.Pose;
import org.pursuit.api.Target;
import org.pursuit.api.Track;
import org.pursuit.detection.CocoClasses;
import org.pursuit.files.cvat.CvatExport;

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
    MOT,
    /** CVAT for video, which {@link CvatExport} writes as a whole. */
    CVAT;

    public static final List<String> COLUMNS = List.of("frame", "id", "x", "y", "w", "h", "visible", "confidence");

    /** A face's box may differ from the target's, which keeps the proportions of the first box. */
    public static final List<String> POSE_COLUMNS =
            List.of("yaw", "pitch", "roll", "pose_x", "pose_y", "pose_w", "pose_h");

    /** Rounding a larger number would overflow. */
    private static final double LARGE = 1e12;

    /** Writes one track's lines. Its first target decides the columns, so the header comes with the first row. */
    public final class Lines {
        private final boolean timed;
        private @Nullable List<String> ownColumns;

        private final List<TrackColumn> further;

        private Lines(boolean timed, List<TrackColumn> further) {
            this.timed = timed;
            this.further = further;
        }

        /** One frame's lines, with their ends. A layout that holds one target takes id 1, or the only one. */
        public String of(int frame, Estimate estimate, double time) {
            boolean named = TrackFormat.this == CSV || TrackFormat.this == MOT;
            List<Target> targets =
                    named || estimate.targets().size() == 1 ? estimate.targets() : List.of(new Target(1, estimate));
            if (targets.isEmpty()) {
                return "";
            }
            StringBuilder text = new StringBuilder(header(targets.get(0).estimate()));
            for (Target target : targets) {
                String row = row(frame + "," + target.id() + ",", target.estimate(), requireNonNull(ownColumns));
                if (TrackFormat.this == CSV) {
                    text.append(row.strip());
                    further.forEach(
                            column -> text.append(',').append(column.cell().of(frame, target)));
                    text.append(timed ? "," + rounded(time, 6) + "\n" : "\n");
                } else {
                    text.append(row);
                }
            }
            return text.toString();
        }

        /** The header, if no row has brought it. */
        public String end() {
            return header(Estimate.MISSING);
        }

        private String header(Estimate first) {
            if (ownColumns != null) {
                return "";
            }
            ownColumns = ownColumns(first);
            return TrackFormat.this == CSV
                    ? Stream.of(
                                    COLUMNS.stream(),
                                    ownColumns.stream(),
                                    further.stream().map(TrackColumn::name))
                            .flatMap(names -> names)
                            .collect(Collectors.joining(",", "", timed ? ",time\n" : "\n"))
                    : "";
        }
    }

    public static TrackFormat named(String id) {
        return Stream.of(values())
                .filter(format -> format.name().equalsIgnoreCase(id))
                .findFirst()
                .orElseThrow(() -> InputException.unknown(
                        "format",
                        id,
                        Stream.of(values())
                                .map(format -> format.name().toLowerCase(Locale.ROOT))
                                .toList()));
    }

    /** Whether its rows name their frames and targets. */
    public boolean holdsSeveral() {
        return this == CSV || this == MOT || this == CVAT;
    }

    public Lines lines(boolean timed, List<TrackColumn> further) {
        return new Lines(timed, further);
    }

    public String text(Track track) {
        return text(track, List.of(), 0, List.of());
    }

    /** Only CVAT's layout marks the keys and states the footage's frames, and only the CSV takes further columns. */
    public String text(Track track, List<Key> keys, int frames, List<TrackColumn> further) {
        if (this == CVAT) {
            return CvatExport.text(track, keys, frames);
        }
        List<Estimate> rows = track.estimates().stream()
                .flatMap(each -> each.targets().stream())
                .map(Target::estimate)
                .toList();
        Lines lines = lines(
                !track.times().isEmpty(),
                Stream.concat(TrackColumn.suiting(rows).stream(), further.stream())
                        .distinct()
                        .toList());
        return IntStream.rangeClosed(1, track.length())
                        .mapToObj(frame -> lines.of(frame, track.at(frame), track.time(frame)))
                        .collect(Collectors.joining())
                + lines.end();
    }

    private static List<String> ownColumns(Estimate first) {
        return first.pose().isSpatial() ? POSE_COLUMNS : first.pose().isKnown() ? List.of("roll") : List.of();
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
            case CVAT -> "";
            case XYWH -> numbers(box.x(), box.y(), box.width(), box.height()) + "\n";
            case OTB -> fromOne + "\n";
            case PTB ->
                (estimate.visible() ? numbers(box.x(), box.y(), box.right(), box.bottom()) : "NaN,NaN,NaN,NaN") + "\n";
            case MOT ->
                estimate.visible()
                        ? start + fromOne + ","
                                + numbers(
                                        estimate.confidence(),
                                        CocoClasses.number(estimate.tags().className())) + ",-1,-1\n"
                        : "";
        };
    }

    /** Numbers to four places, with commas between them. */
    public static String numbers(double... values) {
        StringJoiner joined = new StringJoiner(",");
        for (double value : values) {
            joined.add(rounded(value, 4));
        }
        return joined.toString();
    }

    private static String rounded(double value, int places) {
        return Math.abs(value) > LARGE && Double.isFinite(value)
                ? String.valueOf(value)
                : Double.isFinite(value)
                        ? BigDecimal.valueOf(Math.round(value * Math.pow(10, places)), places)
                                .stripTrailingZeros()
                                .toPlainString()
                        : "NaN";
    }
}
