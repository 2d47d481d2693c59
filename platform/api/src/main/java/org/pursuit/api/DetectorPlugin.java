package org.pursuit.api;

/** The extension point for detectors. */
public interface DetectorPlugin extends Plugin {
    Detector create(Settings settings, Context context);

    /** Whether its scores are log odds, with 0 for an even chance. A tracker can then weigh a find against false alarms. */
    default boolean scoresInLogOdds() {
        return false;
    }
}
