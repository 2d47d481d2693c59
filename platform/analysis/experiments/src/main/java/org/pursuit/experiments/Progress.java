package org.pursuit.experiments;

/** Where long work says how far it is. Any thread may call it. */
public interface Progress {
    Progress SILENT = new Progress() {};

    /** Starts a piece of work. A total of 0 means that it is unknown. */
    default void begin(String what, long total) {}

    /** The same, for work that is not counted in frames. */
    default void begin(String what, long total, String unit) {
        begin(what, total);
    }

    default void advance(long frames) {}

    default void note(String message) {}

    default void end() {}
}
