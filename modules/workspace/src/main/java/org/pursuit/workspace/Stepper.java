package org.pursuit.workspace;

import java.util.Optional;
import org.pursuit.api.Box;
import org.pursuit.api.Estimate;
import org.pursuit.api.Frame;
import org.pursuit.experiments.Clip;
import org.pursuit.experiments.Contender;
import org.pursuit.experiments.Lab;
import org.pursuit.experiments.Run;

/** An attempt's tracker at work, one frame at a time. */
final class Stepper implements AutoCloseable {
    final Run run;
    private final Setup setup;
    private final Optional<Box> firstBox;
    private int position;

    Stepper(Lab lab, Setup setup, Clip whole) {
        this.setup = setup;
        Contender contender = setup.design().contender(lab.plugins());
        firstBox = setup.clip(whole).firstBoxFor(contender);
        run = new Run(lab, contender, Run.Options.seeded(setup.seed()).on(setup.backend()));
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
