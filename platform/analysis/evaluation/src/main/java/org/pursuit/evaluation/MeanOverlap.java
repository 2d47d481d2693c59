package org.pursuit.evaluation;

import org.openide.util.lookup.ServiceProvider;
import org.pursuit.api.Label;
import org.pursuit.api.Metric;
import org.pursuit.api.Track;
import org.pursuit.api.Truth;

@ServiceProvider(service = Metric.class)
public final class MeanOverlap implements Metric {
    @Override
    public String id() {
        return "overlap";
    }

    @Override
    public String help() {
        return "The mean overlap in the frames where the target is visible, whatever the tracker calls it.";
    }

    @Override
    public double score(Track track, Truth truth) {
        Trial trial = new Trial(track, truth);
        return Means.of(trial.frames(Label::isVisible).mapToDouble(trial::overlap));
    }
}
