package org.pursuit.filter.candidates;

import java.util.List;
import org.pursuit.api.FeaturePlugin;
import org.pursuit.api.Frame;
import org.pursuit.api.Parameter;
import org.pursuit.api.Settings;
import org.pursuit.api.Tracker;
import org.pursuit.filter.ArrangedTracker;
import org.pursuit.filter.FilterFactory;
import org.pursuit.filter.weighing.Weighing;

/** A recipe that decides by a fitted weighing of its features' candidates. With no feature that proposes any, the plain filter runs it. */
public interface WeighedTracker extends ArrangedTracker {
    Parameter<String> WEIGHING = Parameter.text(
            "weighing", "", "A file of coefficients that a script has fitted. Empty takes the tracker's own.");

    /** The name of the tracker's own coefficients, which lie beside its class. */
    String ownWeighing(Settings settings);

    @Override
    default List<Parameter<?>> parameters() {
        return List.of(WEIGHING);
    }

    @Override
    default Tracker arrange(FilterFactory parts) {
        return FilterFactory.proposes(parts.tracker(), parts.settings())
                ? new CandidateFilter(parts, weighing(parts.settings(), getClass(), ownWeighing(parts.settings())))
                : parts.single();
    }

    @Override
    default boolean uses(FeaturePlugin feature, Settings settings, Frame first) {
        return first.hasDepth() || !feature.needsDepth();
    }

    static Weighing weighing(Settings settings, Class<?> owner, String own) {
        return settings.get(WEIGHING).isEmpty() ? Weighing.beside(owner, own) : Weighing.read(settings.get(WEIGHING));
    }
}
