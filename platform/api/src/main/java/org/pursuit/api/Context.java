package org.pursuit.api;

import java.util.Map;
import java.util.Random;

/** What the parts of one run share. */
public final class Context {
    private final Plugins plugins;
    private final Backend backend;
    private final Random random;

    public Context(Plugins plugins, Backend backend, long seed) {
        this.plugins = plugins;
        this.backend = backend;
        this.random = new Chance(seed);
    }

    public Plugins plugins() {
        return plugins;
    }

    public Backend backend() {
        return backend;
    }

    /** The run's only source of chance. Draw from it on the calling thread alone, so that runs repeat. */
    public Random random() {
        return random;
    }

    /** An installed detector with its defaults, which the caller closes. */
    public Detector detector(String id) {
        DetectorPlugin plugin = plugins.get(DetectorPlugin.class, id);
        return plugin.create(plugins.settings(plugin, Map.of()), this);
    }
}
