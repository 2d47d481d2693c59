package org.pursuit.datasets.files;

import java.math.BigDecimal;
import java.util.List;
import java.util.StringJoiner;
import org.pursuit.api.Box;
import org.pursuit.api.Estimate;
import org.pursuit.api.Track;

/** The layouts in which a track is written. */
public enum TrackFormat {
    /** Pursuit's own. Its header is its version: columns may be added, never changed. */
    CSV,
    /** x,y,w,h, counted from 1. */
    OTB,
    /** Princeton's x1,y1,x2,y2, with NaN while hidden. */
    PTB,
    /** MOTChallenge's, counted from 1, with no row while hidden. */
    MOT;

    static final List<String> COLUMNS = List.of("frame", "id", "x", "y", "w", "h", "visible", "confidence");

    public String header() {
        return this == CSV ? String.join(",", COLUMNS) + "\n" : "";
    }

    /** One frame's line, with its line end. */
    public String row(int frame, Estimate estimate) {
        Box box = estimate.box();
        String fromOne = numbers(box.x() + 1, box.y() + 1, box.width(), box.height());
        return switch (this) {
            case CSV ->
                frame + ",1,"
                        + numbers(
                                box.x(),
                                box.y(),
                                box.width(),
                                box.height(),
                                estimate.visible() ? 1 : 0,
                                estimate.confidence())
                        + "\n";
            case OTB -> fromOne + "\n";
            case PTB ->
                (estimate.visible() ? numbers(box.x(), box.y(), box.right(), box.bottom()) : "NaN,NaN,NaN,NaN") + "\n";
            case MOT ->
                estimate.visible()
                        ? frame + ",1," + fromOne + "," + numbers(estimate.confidence()) + ",-1,-1,-1\n"
                        : "";
        };
    }

    public String text(Track track) {
        StringBuilder text = new StringBuilder(header());
        for (int frame = 1; frame <= track.length(); frame++) {
            text.append(row(frame, track.at(frame)));
        }
        return text.toString();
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
