package org.pursuit.experiments.lookup;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.pursuit.api.BackendPlugin;
import org.pursuit.api.Plugins;
import org.pursuit.api.Settings;

/** Finds a backend by its id, and decides what "auto" means. */
public record BackendLookup(Plugins plugins) {
    public static final String AUTO = "auto";

    private static final Pattern DEVICE = Pattern.compile("([^:]+):(\\d{1,3})");

    /** Reads "cpu", "opencl:1" for a backend's second device, or "auto" for a GPU if one works and otherwise the processor. */
    public BackendPlugin named(String id) {
        if (id.equals(AUTO)) {
            return plugins.all(BackendPlugin.class).stream()
                    .flatMap(plugin -> plugin.accelerated(plugins).stream())
                    .findFirst()
                    .orElseGet(() -> named("cpu"));
        }
        Matcher device = DEVICE.matcher(id);
        return device.matches()
                ? named(device.group(1)).on(Integer.parseInt(device.group(2)))
                : plugins.get(BackendPlugin.class, id);
    }

    /** The same for one run. Under "auto", a tracker with few particles stays on the processor, and no driver is even loaded. */
    public BackendPlugin named(String id, Settings tracker) {
        boolean many = tracker.asMap().get("particles") instanceof Integer particles && particles >= gpuParticles();
        return named(id.equals(AUTO) && !many ? "cpu" : id);
    }

    /** The particles from which a GPU should win; docs/performance.md has the cost model. */
    public static int gpuParticles() {
        return Integer.getInteger("pursuit.gpu-particles", 5000);
    }

    /** The backends to choose from, each with a few words. */
    public Map<String, String> choices() {
        Map<String, String> all = new LinkedHashMap<>(
                Map.of(AUTO, "a GPU from " + gpuParticles() + " particles on, and otherwise the processor"));
        plugins.all(BackendPlugin.class).forEach(plugin -> {
            all.put(plugin.id(), plugin.help());
            List<String> devices = plugin.devices();
            IntStream.range(0, devices.size())
                    .forEach(device -> all.put(plugin.id() + ":" + device, devices.get(device)));
        });
        return all;
    }
}
