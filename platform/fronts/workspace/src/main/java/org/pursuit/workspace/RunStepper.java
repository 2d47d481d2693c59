package org.pursuit.workspace;

import java.util.Optional;
import org.pursuit.api.Box;
import org.pursuit.api.Estimate;
import org.pursuit.api.Frame;
import org.pursuit.experiments.Clip;
import org.pursuit.experiments.Run;
import org.pursuit.experiments.RunEnvironment;
import org.pursuit.experiments.TrackerVariant;

/** A run's tracker at work, one frame at a time. */
final class RunStepper implements AutoCloseable {
    final Run run;
    private final RunSetup setup;
    private final Optional<Box> firstBox;
    private int position;

    RunStepper(RunEnvironment environment, RunSetup setup, Clip whole) {
        this.setup = setup;
        TrackerVariant variant = setup.design().variant(environment.plugins());
        firstBox = setup.clip(whole).firstBoxFor(variant);
        run = new Run(environment, variant, Run.Options.seeded(setup.seed()).on(setup.backend()));
        position = setup.firstFrame() - 1;
    }

    /** The sequence's number of the latest frame. */
    int position() {
        return position;
    }

    Estimate step(Frame frame) {
        return ++position == setup.firstFrame() && firstBox.isPresent()
                ? run.start(frame, firstBox.get())
                : run.track(frame);
    }

    @Override
    public void close() {
        run.close();
    }
}
