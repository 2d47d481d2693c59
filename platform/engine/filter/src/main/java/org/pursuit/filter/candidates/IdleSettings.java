package org.pursuit.filter.candidates;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.pursuit.api.Parameter;
import org.pursuit.api.Plugins;
import org.pursuit.api.RecipeTracker;
import org.pursuit.api.Settings;
import org.pursuit.api.TrackerPlugin;
import org.pursuit.filter.ComposedTracker;
import org.pursuit.filter.FilterFactory;

/** Finds the settings that a user has changed, and that do nothing. */
public final class IdleSettings {
    /** The parameters of the plain filter that have no counterpart where candidates are weighed. */
    private static final Pattern PLAIN_ONLY = Pattern.compile(
            "estimator|polish|stable-above|regain-above|fusion.*|peaks\\..*|(correlation|siamese|segmentation|colour-layout)\\.sigma"
                    + "|occlusion\\.(level|enter|leave|reach|least-spread|scale-spread|refinements)");

    private IdleSettings() {}

    /** One line that names them all, or none. */
    public static Optional<String> note(TrackerPlugin tracker, Settings settings, Plugins plugins) {
        TrackerPlugin base =
                tracker instanceof ComposedTracker composed && composed.base() != null ? composed.base() : tracker;
        boolean weighs = base instanceof WeighedTracker
                && tracker instanceof RecipeTracker recipe
                && FilterFactory.proposes(recipe, settings);
        Map<String, Object> defaults = plugins.settings(base, Map.of()).asMap();
        List<String> idle = tracker.parameters(plugins).stream()
                .filter(parameter -> parameter.isRetired()
                        || (weighs && PLAIN_ONLY.matcher(parameter.name()).matches()))
                .filter(parameter -> !settings.get(parameter)
                        .equals(defaults.getOrDefault(parameter.name(), parameter.defaultValue())))
                .map(Parameter::name)
                .toList();
        return idle.isEmpty()
                ? Optional.empty()
                : Optional.of(String.join(", ", idle) + (idle.size() == 1 ? " no longer acts" : " no longer act")
                        + " in " + tracker.id() + ", whose fitted weighing decides; leave "
                        + (idle.size() == 1 ? "it" : "them") + " out");
    }
}
