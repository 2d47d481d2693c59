package plugins.old_recipe_tracker;

import org.pursuit.api.TrackerPlugin;
import org.pursuit.contracts.TrackerContract;

/** Inherits the tests that every tracker must pass. Add your own here. */
class OldRecipeTrackerTest extends TrackerContract {
    @Override
    protected TrackerPlugin plugin() {
        return new OldRecipeTracker();
    }
}
