package org.pursuit.trackers.rbpf;

import java.util.List;
import java.util.Map;
import org.openide.util.lookup.ServiceProvider;
import org.pursuit.api.Parameter;
import org.pursuit.api.Recipe;
import org.pursuit.api.Tracker;
import org.pursuit.api.TrackerPlugin;
import org.pursuit.filter.ArrangedTracker;
import org.pursuit.filter.FilterFactory;
import org.pursuit.filter.PaperTracker;
import org.pursuit.filter.candidates.CalibratedTracker;
import org.pursuit.filter.candidates.WeighedTracker;

/**
 * "Rao-Blackwellized particle filtering with Gaussian mixture models for robust visual tracking". The filter samples
 * position and scale by (5); {@link HogMixtures} filters each particle's appearance in closed form, (6) to (15).
 */
@ServiceProvider(service = TrackerPlugin.class)
public final class Rbpf implements PaperTracker, ArrangedTracker {
    @Override
    public String id() {
        return "rbpf";
    }

    @Override
    public String help() {
        return "Each particle learns its own HOG mixtures; fast, good on faces and changing light, poor on tumbling shapes.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(AS_PUBLISHED, CalibratedTracker.CALIBRATED, WeighedTracker.WEIGHING);
    }

    /** The box itself is described, no pixels are matched, and position and scale share one alpha p, which must then be small. */
    @Override
    public Recipe published() {
        return Recipe.EMPTY
                .set("calibrated", false)
                .set("window", 1)
                .set("matched", 0)
                .set("velocity-rate", 0.003)
                .set("scale-velocity-rate", 0.003)
                .set("observation-variance", 0.07);
    }

    @Override
    public Recipe recipe() {
        return Recipe.EMPTY
                .prior("uniform-walk", Map.of("as", "", "matched", 0.8))
                .feature("hog-mixture", Map.of("as", ""));
    }

    @Override
    public Tracker arrange(FilterFactory parts) {
        return CalibratedTracker.ifAsked(this, parts.settings(), parts.context(), parts::single);
    }
}
