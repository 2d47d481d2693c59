package org.pursuit.filter.crowds;

import org.pursuit.api.TrackerPlugin;

/** A tracker of all that a detector finds. */
public interface CrowdPlugin extends TrackerPlugin {

    @Override
    default boolean usesSeed() {
        return false;
    }

    @Override
    default boolean findsTarget() {
        return true;
    }

    /** Whether keys correct what it finds even if no classes are named. Otherwise each key starts a tracker of its own. */
    default boolean isCorrectedByKeys() {
        return false;
    }
}
