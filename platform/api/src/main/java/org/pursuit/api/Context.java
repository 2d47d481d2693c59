package org.pursuit.api;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.openide.util.Lookup;

/** What the parts of one run share. */
public final class Context {
    private final Plugins plugins;
    private final Backend backend;
    private final Random random;
    private final Map<String, String> networks = new TreeMap<>();
    private final List<Supplier<String>> notes = new ArrayList<>();
    private final List<Supplier<Map<String, String>>> opened = new ArrayList<>();
    private final String device;
    private final long seed;
    private long loadingNanoseconds;

    public Context(Plugins plugins, Backend backend, long seed) {
        this(plugins, backend, seed, "cpu");
    }

    public Context(Plugins plugins, Backend backend, long seed, String device) {
        this.plugins = plugins;
        this.backend = backend;
        this.random = new Chance(seed);
        this.device = device;
        this.seed = seed;
    }

    /** Where the run's networks are to run, as {@code --device} names it: "cpu", "cuda" or "cuda:1", for example. */
    public String device() {
        return device;
    }

    /** For handing on to another program. Parts in this one draw from {@link #random}. */
    public long seed() {
        return seed;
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
     * A network that runs on the run's threads and device, which the caller closes.
     *
     * @param file the path of an ONNX file, or "model:NAME/FILE" for one of {@code pursuit models}
     * @throws InputException if it is missing or damaged
     */
    public Network network(String file) {
        long before = System.nanoTime();
        Network network = engine().open(file, this);
        loadingNanoseconds += System.nanoTime() - before;
        networks.put(file, network.digest());
        return network;
    }

    /**
     * The bytes of "model:NAME/FILE", for a model's file that is no network.
     *
     * @throws InputException if it is missing or damaged
     */
    public byte[] modelFile(String file) {
        long before = System.nanoTime();
        byte[] bytes = engine().read(file, this);
        loadingNanoseconds += System.nanoTime() - before;
        return bytes;
    }

    /** Tells the user of something that may bear on the result. It is asked for its text when the run ends, and may then give an empty one. */
    public void note(Supplier<String> text) {
        notes.add(text);
    }

    /** For a part that is another program: it gives the files that it has read, each with a digest. A stored run holds only while they stay as they were. */
    public void dependOn(Supplier<Map<String, String>> files) {
        opened.add(files);
    }

    public Map<String, String> openedFiles() {
        Map<String, String> all = new TreeMap<>();
        opened.forEach(files -> all.putAll(files.get()));
        return all;
    }

    public List<String> notes() {
        return notes.stream()
                .map(Supplier::get)
                .filter(text -> !text.isEmpty())
                .distinct()
                .toList();
    }

    /** How long it has taken so far to load models. A run does not count that as tracking. */
    public Duration loadingTime() {
        return Duration.ofNanos(loadingNanoseconds);
    }

    /** The SHA-256 of each network that was opened, by its file, for the run's record. */
    public Map<String, String> networks() {
        return Collections.unmodifiableMap(networks);
    }

    private static Network.Engine engine() {
        return Objects.requireNonNull(
                Lookup.getDefault().lookup(Network.Engine.class), "the models' module is not on the class path");
    }
}
