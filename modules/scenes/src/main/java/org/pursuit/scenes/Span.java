package org.pursuit.scenes;

/** A run of frames. */
record Span(int from, int frames) {
    int last() {
        return from + frames - 1;
    }

    boolean holds(int frame) {
        return frame >= from && frame <= last();
    }
}
