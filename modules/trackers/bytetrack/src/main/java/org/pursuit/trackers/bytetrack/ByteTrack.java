package org.pursuit.trackers.bytetrack;

import java.util.List;
import java.util.stream.Stream;
import org.openide.util.lookup.ServiceProvider;
import org.pursuit.api.Context;
import org.pursuit.api.Parameter;
import org.pursuit.api.Settings;
import org.pursuit.api.Tracker;
import org.pursuit.api.TrackerPlugin;
import org.pursuit.filter.crowds.CrowdDetections;
import org.pursuit.filter.crowds.CrowdPlugin;

/** Zhang et al., "ByteTrack: multi-object tracking by associating every detection box" (2022). The defaults are the paper's for MOT17. */
@ServiceProvider(service = TrackerPlugin.class)
public final class ByteTrack implements CrowdPlugin {
    static final Parameter<Double> HIGH = Parameter.number(
            "high-score",
            0.6,
            0,
            1,
            "The score above which a find is matched first (tau). One starts a track at 0.1 more.");
    static final Parameter<Double> LOW =
            Parameter.number("low-score", 0.1, 0, 1, "The score below which a find is dropped.");
    static final Parameter<Double> LEAST_OVERLAP = Parameter.number(
            "least-overlap", 0.2, 0, 1, "The overlap, times the score, below which a first match is refused.");
    static final Parameter<Integer> BUFFER = Parameter.integer(
                    "buffer", 30, 0, 100_000, "How long a lost track can be found again.")
            .in("frames");

    @Override
    public String id() {
        return "bytetrack";
    }

    @Override
    public String help() {
        return "Links any detector's boxes by motion and overlap, weak ones too; needs no box; never looks at the picture, so it may swap ids at crossings.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return parameters(List.of());
    }

    /** These, and some of a variation's own. */
    static List<Parameter<?>> parameters(List<Parameter<?>> more) {
        return Stream.of(CrowdDetections.PARAMETERS, List.<Parameter<?>>of(HIGH, LOW, LEAST_OVERLAP, BUFFER), more)
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public Tracker create(Settings settings, Context context) {
        return new ByteTracker(settings, context, new Association() {});
    }
}
