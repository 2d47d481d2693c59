package org.pursuit.experiments.targets;

import java.util.Map;
import org.pursuit.api.Backend;
import org.pursuit.api.BackendPlugin;
import org.pursuit.api.Box;
import org.pursuit.api.Context;
import org.pursuit.api.Feature;
import org.pursuit.api.FeaturePlugin;
import org.pursuit.api.Frame;
import org.pursuit.api.Plugins;
import org.pursuit.experiments.solving.Look;

/** Describes boxes in one way, whichever tracker gave them, so that they can be held against the keys. */
public final class Looks implements AutoCloseable {
    private final Backend backend;
    private final Feature feature;

    public Looks(Plugins plugins) {
        FeaturePlugin plugin = plugins.get(FeaturePlugin.class, "colour-layout");
        backend = plugins.get(BackendPlugin.class, "cpu").create(1, plugins);
        feature = plugin.create(plugins.settings(plugin, Map.of()), new Context(plugins, backend, 1));
    }

    public Look of(Frame frame, Box box) {
        return new Look(feature.describe(frame, box));
    }

    @Override
    public void close() {
        try (backend) {
            feature.close();
        }
    }
}
