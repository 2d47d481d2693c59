package org.pursuit.features.detection;

import java.util.Arrays;
import org.openide.util.lookup.ServiceProvider;
import org.pursuit.api.Box;
import org.pursuit.api.Context;
import org.pursuit.api.Detection;
import org.pursuit.api.Feature;
import org.pursuit.api.FeaturePlugin;
import org.pursuit.api.Frame;
import org.pursuit.api.Particles;
import org.pursuit.api.Settings;

/** Equations 19 and 20 of the multi-head paper. The distance is the square of (19), in the find's sizes. */
@ServiceProvider(service = FeaturePlugin.class)
public final class DetectionFeature implements FeaturePlugin {
    @Override
    public String id() {
        return "detection-distance";
    }

    @Override
    public String help() {
        return "Nearness to the closest find of the tracker's detectors; has no say in a frame with no finds.";
    }

    @Override
    public double sigma() {
        return 0.01;
    }

    @Override
    public Feature create(Settings settings, Context context) {
        return new Feature() {
            @Override
            public void start(Frame frame, Box target) {}

            @Override
            public void score(Frame frame, Particles particles, float[] distances) {
                Arrays.fill(distances, 0, particles.count(), frame.detections().isEmpty() ? 0 : Float.MAX_VALUE);
                for (Detection find : frame.detections()) {
                    for (int i = 0; i < particles.count(); i++) {
                        double dx = particles.centreX()[i] - find.box().centreX();
                        double dy = particles.centreY()[i] - find.box().centreY();
                        distances[i] = Math.min(distances[i], (float)
                                ((dx * dx + dy * dy) / find.box().area()));
                    }
                }
            }
        };
    }
}
