package org.pursuit.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.openide.util.Lookup;

/** The plugins at hand, found by id. */
public final class Plugins {
    private final List<Plugin> plugins;

    private Plugins(List<Plugin> plugins) {
        this.plugins = List.copyOf(plugins);
    }

    /** Those that the default {@link Lookup} knows. Call it at a program's edge, and pass the result in. */
    public static Plugins installed() {
        List<Plugin> found = new ArrayList<>();
        for (PluginKind kind : PluginKind.values()) {
            found.addAll(Lookup.getDefault().lookupAll(kind.type()));
        }
        return new Plugins(found);
    }

    /** These plugins and some more, which replace any of the same kind and id. */
    public Plugins with(Collection<? extends Plugin> more) {
        return new Plugins(Stream.concat(plugins.stream(), more.stream()).toList());
    }

    /** All of one kind, in the order of their ids. */
    public <T extends Plugin> List<T> all(Class<T> kind) {
        Map<String, T> byId = new TreeMap<>();
        plugins.stream().filter(kind::isInstance).forEach(plugin -> byId.put(plugin.id(), kind.cast(plugin)));
        return List.copyOf(byId.values());
    }

    public <T extends Plugin> Optional<T> find(Class<T> kind, String id) {
        return all(kind).stream().filter(plugin -> plugin.id().equals(id)).findFirst();
    }

    /**
     * The plugin with this id.
     *
     * @throws InputException if there is none; it suggests the nearest
     */
    public <T extends Plugin> T get(Class<T> kind, String id) {
        return find(kind, id)
                .orElseThrow(() -> InputException.unknown(
                        Arrays.stream(PluginKind.values())
                                .filter(k -> k.type() == kind)
                                .map(PluginKind::id)
                                .findFirst()
                                .orElse("plugin"),
                        id,
                        all(kind).stream().map(Plugin::id).toList()));
    }

    /** A plugin's defaults, with some replaced. */
    public Settings settings(Plugin plugin, Map<String, ?> changes) {
        return Settings.of(parameters(plugin, changes), changes);
    }

    /** A plugin's parameters, with the defaults that some changes imply. */
    public List<Parameter<?>> parameters(Plugin plugin, Map<String, ?> changes) {
        List<Parameter<?>> all = new ArrayList<>(plugin.parameters(this));
        all.addAll(plugin.furtherParameters(changes));
        if (plugin instanceof TrackerPlugin) {
            all.addAll(SegmenterPlugin.parametersOfRun(this, changes));
        }
        Map<String, ?> implied = plugin.impliedDefaults(Settings.of(all, changes));
        all.replaceAll(parameter -> {
            Object value = implied.get(parameter.name());
            return value == null ? parameter : parameter.withDefault(value);
        });
        return all;
    }
}
