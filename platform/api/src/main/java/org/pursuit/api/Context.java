package org.pursuit.api;

import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import org.openide.util.Lookup;

/** What the parts of one run share. */
public final class Context {
    private final Plugins plugins;
    private final Backend backend;
    private final Random random;
    private final Map<String, String> networks = new TreeMap<>();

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

    /**
     * A network that runs on the run's threads, which the caller closes.
     *
     * @param file the path of an ONNX file, or "model:NAME/FILE" for one of {@code pursuit models}
     * @throws InputException if it is missing or damaged
     */
    public Network network(String file) {
        Network network = Objects.requireNonNull(
                        Lookup.getDefault().lookup(Network.Engine.class),
                        "the networks' module is not on the class path")
                .open(file, backend.workers());
        networks.put(file, network.digest());
        return network;
    }

    /** The SHA-256 of each network that was opened, by its file, for the run's record. */
    public Map<String, String> networks() {
        return Collections.unmodifiableMap(networks);
    }
}
