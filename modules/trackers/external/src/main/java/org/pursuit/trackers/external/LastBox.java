package org.pursuit.trackers.external;

import java.util.stream.DoubleStream;
import org.pursuit.api.Box;
import org.pursuit.api.Estimate;
import org.pursuit.files.ProgramFailure;

/** Makes an estimate of another program's answer. One with no box means that the target is hidden, where it was last seen. */
final class LastBox {

    /** In pixels. No tracker that has merely lost its target gets so far. */
    private static final double FARTHEST = 1e7;

    private final String program;
    private Box box = Box.NONE;

    LastBox(String program) {
        this.program = program;
    }

    /** The confidence stays on the program's own scale, since long-term scores rank by it. */
    Estimate of(Estimate answer, double confidence) {
        Box given = answer.box();
        if (DoubleStream.of(given.x(), given.y(), given.width(), given.height())
                .anyMatch(value -> Double.isFinite(value) && Math.abs(value) > FARTHEST)) {
            throw new ProgramFailure(program + " gave the box " + given.x() + "," + given.y() + "," + given.width()
                    + "," + given.height() + ", which lies far beyond any image");
        }
        if (!given.isProper()) {
            return new Estimate(box, false, 0);
        }
        box = given;
        return new Estimate(box, true, Double.isFinite(confidence) ? confidence : 0).outlined(answer.outline());
    }

    void start(Box first) {
        box = first;
    }
}
