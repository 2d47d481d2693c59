package org.pursuit.experiments.targets;

import org.pursuit.api.Track;

/** One way to make a track from keys. */
interface Solver {
    void follow(KeyedRun.Listener listener);

    /** The track as it stands. Any thread may ask. */
    Track soFar();

    /** Whether the listener's first word on each frame is the last. */
    boolean isOnePass();

    /** The frames that it will read, as far as that is known. */
    long frames();
}
