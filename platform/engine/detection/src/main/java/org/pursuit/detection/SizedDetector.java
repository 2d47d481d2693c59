package org.pursuit.detection;

import java.util.List;
import org.pursuit.api.Box;
import org.pursuit.api.Detection;
import org.pursuit.api.Detector;
import org.pursuit.api.Frame;
import org.pursuit.api.Settings;

/** A detector whose cost depends on the sizes that it looks for. */
public abstract class SizedDetector implements Detector {
    private static final double NEAR_SIZES = 1.35;
    private static final double NEAR_REGION = 2.8;

    private final Settings settings;

    public SizedDetector(Settings settings) {
        this.settings = settings;
    }

    /** The range is not empty. */
    protected abstract List<Detection> search(Frame frame, SizeRange sizes);

    @Override
    public final List<Detection> detect(Frame frame) {
        return detect(frame, SizeRange.ANY.least(), SizeRange.ANY.most());
    }

    @Override
    public final List<Detection> detect(Frame frame, double leastSize, double mostSize) {
        SizeRange sizes = new SizeRange(leastSize, mostSize).within(settings, frame);
        return sizes.least() > sizes.most() ? List.of() : search(frame, sizes);
    }

    @Override
    public final List<Detection> detectNear(Frame frame, List<Box> places) {
        return Clusters.distinct(places.stream()
                .flatMap(place -> Crop.of(frame, place.scaled(NEAR_REGION))
                        .search(
                                frame,
                                false,
                                part -> detect(part, place.size() / NEAR_SIZES, place.size() * NEAR_SIZES))
                        .stream()));
    }
}
