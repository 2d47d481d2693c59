package org.pursuit.workspace;

import java.util.Optional;
import org.pursuit.api.Estimate;
import org.pursuit.api.Frame;
import org.pursuit.api.Label;
import org.pursuit.experiments.Clip;
import org.pursuit.experiments.Run;
import org.pursuit.experiments.RunEnvironment;
import org.pursuit.experiments.TrackerVariant;

/** A run's tracker at work, one frame at a time. */
final class RunStepper implements AutoCloseable {
    final Run run;
    private final RunSetup setup;
    private final Optional<Label> first;
    private int position;

    RunStepper(RunEnvironment environment, RunSetup setup, Clip whole) {
        this.setup = setup;
        TrackerVariant variant = setup.design().variant(environment.plugins());
        first = (setup.box() == null && setup.firstFrame() == 1
                        ? whole.firstBoxFor(variant)
                        : Optional.ofNullable(setup.box()))
                .map(whole::firstLabel);
        run = new Run(environment, variant, Run.Options.seeded(setup.seed()).on(setup.backend()));
        position = setup.firstFrame() - 1;
    }

    /** The sequence's number of the latest frame. */
    int position() {
        return position;
    }

    Estimate step(Frame frame) {
        Frame played = frame.playedAs(++position - setup.firstFrame() + 1);
        return played.number() == 1 && first.isPresent() ? run.start(played, first.get()) : run.track(played);
    }

    @Override
    public void close() {
        run.close();
    }
}
