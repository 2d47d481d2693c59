package plugins.old_feature_feature;

import org.pursuit.api.FeaturePlugin;
import org.pursuit.contracts.FeatureContract;

/** Inherits the tests that every feature must pass. Add your own here. */
class OldFeatureFeatureTest extends FeatureContract {
    @Override
    protected FeaturePlugin plugin() {
        return new OldFeatureFeature();
    }
}
