package org.pursuit.detectors.cascade;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.openide.util.lookup.ServiceProvider;
import org.pursuit.api.Context;
import org.pursuit.api.Detection;
import org.pursuit.api.Detector;
import org.pursuit.api.DetectorPlugin;
import org.pursuit.api.Frame;
import org.pursuit.api.Parameter;
import org.pursuit.api.Settings;
import org.pursuit.detection.Crop;
import org.pursuit.detection.SizeRange;
import org.pursuit.detection.SizedDetector;

/** The two detectors err in different places, so each find that both make is nearly always a face. */
@ServiceProvider(service = DetectorPlugin.class)
public final class IscCascade implements DetectorPlugin {
    private static final Parameter<Double> THRESHOLD = Parameter.number(
            "threshold", 0.5, -100, 100, "The least score of a find; raise it for fewer false alarms.");
    /** What isc proposes, and what each of the cascade's first few votes adds to that score. */
    private static final double PROPOSAL_THRESHOLD = -3;

    private static final double PER_VOTE = 0.6;
    private static final int MOST_VOTES = 8;
    /** The search ends after this many proposals in a row that the cascade rejects. */
    private static final int MOST_REJECTED = 6;

    @Override
    public String id() {
        return "isc-cascade";
    }

    @Override
    public String help() {
        return "isc's finds, each checked by the cascades; about isc's speed and pose with the cascades' few false alarms; faces only.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(THRESHOLD, SizeRange.LEAST);
    }

    @Override
    public boolean scoresInLogOdds() {
        return true;
    }

    @Override
    public Detector create(Settings settings, Context context) {
        DetectorPlugin isc = context.plugins().get(DetectorPlugin.class, "isc");
        Detector proposer = isc.create(
                context.plugins()
                        .settings(
                                isc,
                                Map.of(
                                        THRESHOLD.name(),
                                        PROPOSAL_THRESHOLD,
                                        SizeRange.LEAST.name(),
                                        settings.get(SizeRange.LEAST))),
                context);
        CascadeDetector judge = new CascadeDetector(settings);
        return new SizedDetector(settings) {
            @Override
            protected List<Detection> search(Frame frame, SizeRange sizes) {
                List<Detection> kept = new ArrayList<>();
                int rejected = 0;
                for (Detection find : proposer.detect(frame, sizes.least(), sizes.most())) {
                    if (rejected < MOST_REJECTED) {
                        int votes = Math.min(MOST_VOTES, judge.votes(frame, find.pose()));
                        rejected = votes > 1 ? 0 : rejected + 1;
                        double own = votes == MOST_VOTES
                                ? find.score()
                                : (find.score() + mirrored(proposer, frame, find)) / 2;
                        kept.add(new Detection(find.pose(), own + PER_VOTE * (votes - 1)));
                    }
                }
                return kept.stream()
                        .filter(find -> find.score() >= settings.get(THRESHOLD))
                        .sorted(Comparator.comparingDouble(Detection::score).reversed())
                        .toList();
            }

            @Override
            public void close() {
                judge.close();
            }
        };
    }

    /** A face's mirror image is a face, but an accident of texture meets other tests there. */
    private static double mirrored(Detector isc, Frame frame, Detection find) {
        double size = find.box().size();
        return Crop.of(frame, find.box().scaled(1.5))
                .search(frame, true, part -> isc.detect(part, size / 1.19, size * 1.2))
                .stream()
                .filter(again -> again.box().overlap(find.box()) > 0.4)
                .mapToDouble(Detection::score)
                .max()
                .orElse(-5);
    }
}
