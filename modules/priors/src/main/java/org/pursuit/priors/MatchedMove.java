package org.pursuit.priors;

import org.jspecify.annotations.Nullable;
import org.pursuit.api.Estimate;
import org.pursuit.api.Frame;
import org.pursuit.api.VectorMath;

/** How far the target has moved since the last frame, by block matching. A hidden target has not moved. */
final class MatchedMove {
    private final BlockMatching matching;
    private final double reach;
    private @Nullable Frame latest;
    private double x;
    private double y;

    /** The reach is in target sizes. */
    MatchedMove(VectorMath vectors, double reach) {
        matching = new BlockMatching(vectors);
        this.reach = reach;
    }

    void start(Frame first) {
        latest = first;
    }

    void measure(Frame frame, Estimate last) {
        if (last.visible() && latest != null) {
            matching.match(latest, frame, last.box(), last.box().shifted(x / 2, y / 2), reach);
            x = matching.moveX();
            y = matching.moveY();
        } else {
            x = 0;
            y = 0;
        }
        latest = frame;
    }

    double x() {
        return x;
    }

    double y() {
        return y;
    }
}
