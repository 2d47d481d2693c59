package org.pursuit.filter;

import java.io.File;
import java.util.HashMap;
import java.util.Map;
import org.pursuit.api.DetectorPlugin;
import org.pursuit.api.Plugins;
import org.pursuit.api.Settings;

/**
 * A detector as users name it: by its id, or by an export, a Python file or stored boxes.
 *
 * @param settings what the name itself says of its parameters
 */
public record DetectorChoice(DetectorPlugin plugin, Map<String, String> settings) {

    public static boolean isFile(String choice, Plugins plugins) {
        return choice.matches("(?s).*[./\\\\].*")
                || (new File(choice).isDirectory()
                        && plugins.find(DetectorPlugin.class, choice).isEmpty());
    }

    public static DetectorChoice of(String choice, Plugins plugins) {
        if (!isFile(choice, plugins)) {
            return new DetectorChoice(plugins.get(DetectorPlugin.class, choice), Map.of());
        }
        boolean network = choice.matches("(?is).*\\.onnx");
        return new DetectorChoice(
                plugins.get(
                        DetectorPlugin.class,
                        network ? "onnx" : choice.matches("(?is).*\\.py") ? "python" : "det-file"),
                Map.of(network ? "model" : "file", choice));
    }

    /** With some more settings. */
    public Settings with(Map<String, String> more, Plugins plugins) {
        Map<String, String> all = new HashMap<>(more);
        all.putAll(settings);
        return plugins.settings(plugin, all);
    }
}
