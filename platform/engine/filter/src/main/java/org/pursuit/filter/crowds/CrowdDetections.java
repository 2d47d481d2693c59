package org.pursuit.filter.crowds;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.Box;
import org.pursuit.api.Context;
import org.pursuit.api.Detection;
import org.pursuit.api.FaceShape;
import org.pursuit.api.Frame;
import org.pursuit.api.Insight;
import org.pursuit.api.Parameter;
import org.pursuit.api.Settings;
import org.pursuit.filter.DetectorSchedule;

/** A multi-target tracker's finds in each frame, with scores in 0..1, and each object once. */
public final class CrowdDetections implements AutoCloseable {

    public static final Parameter<String> DETECTOR = Parameter.text(
            "detector",
            "",
            "The detectors, as ids joined by '+'; or an .onnx export, a .py file or stored boxes. Empty takes the sequence's own det.txt if it has one, or else isc-cascade.");

    public static final List<Parameter<?>> PARAMETERS =
            List.of(DETECTOR, DetectorSchedule.CHOICE_SETTINGS, DetectorSchedule.CLASSES, DetectorSchedule.EVERY);

    /** Finds of two classes with more overlap than this are one object. */
    private static final double SAME = 0.7;

    /** These trackers make use of weak finds, which a network would drop. */
    private static final Map<String, String> USUAL = Map.of("threshold", "0.1");

    private final Settings settings;
    private final Context context;
    private @Nullable DetectorSchedule schedule;
    private Box first = Box.NONE;
    private boolean asHeads = true;
    /** The frames until the detector's next run. */
    private int wait;

    private List<Detection> latest = List.of();

    /** A detector that is named is made at once, so that a missing model is an error before the work. */
    public CrowdDetections(Settings settings, Context context) {
        this.settings = settings;
        this.context = context;
        schedule = settings.get(DETECTOR).isEmpty() ? null : open(settings.get(DETECTOR));
    }

    /** A face stands for its head, as it does in the multi-head filter, unless a first box is round a face. */
    public void start(Box target) {
        first = target;
    }

    /** Empty where the detector does not run. */
    public Optional<List<Detection>> in(Frame frame) {
        DetectorSchedule own = schedule != null ? schedule : open(frame.isSearched() ? "det-file" : "isc-cascade");
        schedule = own;
        if (--wait > 0 || !own.isDue(frame, false)) {
            return Optional.empty();
        }
        wait = settings.get(DetectorSchedule.EVERY);
        List<Detection> finds =
                own.run(frame, false, detector -> detector.detect(frame)).detections();
        asHeads &= finds.stream()
                .noneMatch(find -> find.state().isSpatial()
                        && find.box().overlap(first)
                                > FaceShape.head(find.state()).box().overlap(first));
        first = Box.NONE;
        List<Detection> scored = finds.stream()
                .map(find -> new Detection(
                        asHeads && find.state().isSpatial()
                                ? FaceShape.head(find.state()).box()
                                : find.box(),
                        own.isScoredInLogOdds(find)
                                ? 1 / (1 + Math.exp(-find.score()))
                                : Math.max(0, Math.min(1, find.score())),
                        find.className()))
                .toList();
        latest = scored.stream().map(Detection::className).distinct().count() < 2
                ? scored
                : scored.stream()
                        .filter(find -> scored.stream().noneMatch(other -> isSurerNameOf(other, find)))
                        .toList();
        return Optional.of(latest);
    }

    public Insight insight() {
        return new Insight(List.of(), latest, List.of());
    }

    /** What to tell the user if no track has come of them, for some reason of the tracker's. */
    public String whyNoTrack(String reason) {
        return schedule == null ? "" : schedule.whyNoTrack(reason);
    }

    @Override
    public void close() {
        if (schedule != null) {
            schedule.close();
        }
    }

    private static boolean isSurerNameOf(Detection other, Detection find) {
        int names = other.className().compareTo(find.className());
        return names != 0
                && (other.score() > find.score() || (other.score() == find.score() && names < 0))
                && other.box().overlap(find.box()) > SAME;
    }

    private DetectorSchedule open(String choice) {
        return new DetectorSchedule(
                choice, choice.matches("(?is)yolox|onnx|.*\\.onnx") ? USUAL : Map.of(), settings, context);
    }
}
