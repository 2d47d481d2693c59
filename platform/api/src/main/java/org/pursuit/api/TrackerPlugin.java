package org.pursuit.api;

import java.util.Map;

/** The extension point for trackers. */
public interface TrackerPlugin extends Plugin {
    Tracker create(Settings settings, Context context);

    /** Whether the seed matters. If it does not, an experiment runs this tracker once for each sequence. */
    default boolean usesSeed() {
        return true;
    }

    /** Whether it runs a program that its settings name. It is then started only when the user asks, never to show a stored run. */
    default boolean startsProgram() {
        return false;
    }

    /** Whether it reads depth where there is some. Over TraX it then asks for the depth channel. */
    default boolean usesDepth(Plugins installed) {
        return false;
    }

    /**
     * Whether it can find a face or head by itself. If {@link Tracker#start} is then left out, {@link Tracker#track} gets
     * every frame, and calls the target hidden until it has found one.
     */
    default boolean findsTarget() {
        return false;
    }

    /** The same, for a tracker whose changed settings decide it. */
    default boolean findsTarget(Map<String, ?> changes) {
        return findsTarget();
    }
}
