package org.pursuit.scripting;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.Detection;
import org.pursuit.api.Estimate;
import org.pursuit.api.Frame;
import org.pursuit.api.Insight;
import org.pursuit.api.Label;

/** One frame of a run, as a script sees it. It is valid until its closure returns. */
public final class Step {
    private final Frame frame;
    private final Estimate estimate;
    private final Label truth;
    private final Supplier<Insight> source;
    private @Nullable Insight insight;

    Step(Frame frame, Estimate estimate, Label truth, Supplier<Insight> source) {
        this.frame = frame;
        this.estimate = estimate;
        this.truth = truth;
        this.source = source;
    }

    public Frame getFrame() {
        return frame;
    }

    public Estimate getEstimate() {
        return estimate;
    }

    public Label getTruth() {
        return truth;
    }

    public List<Insight.Particle> getParticles() {
        return insight().particles();
    }

    public List<Detection> getDetections() {
        return insight().detections();
    }

    public List<Insight.Memory> getMemory() {
        return insight().memory();
    }

    private Insight insight() {
        if (insight == null) {
            insight = source.get();
        }
        return insight;
    }
}
