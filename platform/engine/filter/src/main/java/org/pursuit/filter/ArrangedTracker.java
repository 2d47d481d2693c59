package org.pursuit.filter;

import org.pursuit.api.RecipeTracker;
import org.pursuit.api.Tracker;

/** A recipe tracker with a loop of its own round the filter, because it finds its targets or follows several. */
public interface ArrangedTracker extends RecipeTracker {
    Tracker arrange(FilterFactory parts);
}
