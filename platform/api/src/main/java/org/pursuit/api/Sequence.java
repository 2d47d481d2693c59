package org.pursuit.api;

import java.util.Optional;

/** Footage of one target, which can be read any number of times. */
public interface Sequence {
    String name();

    /** The number of frames. For a video it may be an estimate, and 0 if there is none. */
    int length();

    FrameStream open();

    /** The frames from this one on, with the numbers and pixels that they have in a whole pass. Override it to be quicker. */
    default FrameStream openFrom(int first) {
        FrameStream frames = open();
        try {
            int passed = 1;
            while (passed < first && frames.next() != null) {
                passed++;
            }
            return frames;
        } catch (RuntimeException e) {
            frames.close();
            throw e;
        }
    }

    /** The rate at which to play it. Trackers never see it. */
    default double framesPerSecond() {
        return 30;
    }

    default Optional<Truth> truth() {
        return Optional.empty();
    }

    /** Text that changes when the frames do. Stored runs are repeated when it differs. */
    String fingerprint();
}
