package org.pursuit.scenes.stress;

import org.pursuit.api.Parameter;
import org.pursuit.api.Settings;

/** A run of frames. */
public record Span(int from, int frames) {
    static final Parameter<Integer> FROM =
            Parameter.integer("from", 20, 2, 1_000_000_000, "The first frame of the span.");
    static final Parameter<Integer> FRAMES =
            Parameter.integer("frames", 30, 1, 1_000_000_000, "The length of the span.");

    static Span of(Settings settings) {
        return new Span(settings.get(FROM), settings.get(FRAMES));
    }

    int last() {
        return from + frames - 1;
    }

    boolean holds(int frame) {
        return frame >= from && frame <= last();
    }
}
