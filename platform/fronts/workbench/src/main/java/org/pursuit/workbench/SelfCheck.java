package org.pursuit.workbench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.openide.modules.OnStart;
import org.pursuit.api.Backend;
import org.pursuit.api.BackendPlugin;
import org.pursuit.api.Context;
import org.pursuit.api.Frame;
import org.pursuit.api.Plugin;
import org.pursuit.api.PluginKind;
import org.pursuit.api.Plugins;
import org.pursuit.api.Tracker;
import org.pursuit.api.TrackerPlugin;
import org.pursuit.models.ModelNeeds;
import org.pursuit.models.ModelStore;

/**
 * Answers {@code pursuit doctor --workbench}: lists the plugins that the module system offers, and tries each tracker
 * there, where classes and native libraries are found in another way than on the command line.
 */
@OnStart
public final class SelfCheck implements Runnable {
    private static final int SIDE = 64;

    @Override
    public void run() {
        String answer = System.getProperty("pursuit.selfcheck");
        if (answer != null) {
            // Lookup waits for the module system, which waits for this method.
            new Thread(
                            () -> {
                                try {
                                    Plugins plugins = Plugins.installed();
                                    Files.write(
                                            Path.of(answer),
                                            Stream.of(PluginKind.values())
                                                    .flatMap(kind -> plugins.all(kind.type()).stream()
                                                            .map(plugin -> kind.id() + " " + plugin.id()
                                                                    + fault(plugin, plugins)))
                                                    .toList());
                                } catch (IOException e) {
                                    throw new UncheckedIOException(e);
                                } finally {
                                    Runtime.getRuntime().halt(0);
                                }
                            },
                            "pursuit-self-check")
                    .start();
        }
    }

    private static String fault(Plugin plugin, Plugins plugins) {
        ModelStore store = ModelStore.atHome(plugins);
        if (!(plugin instanceof TrackerPlugin trackerPlugin)
                || trackerPlugin.startsProgram()
                || !ModelNeeds.of(plugin, plugins.settings(plugin, Map.of()), plugins).stream()
                        .map(store::named)
                        .allMatch(store::isInstalled)) {
            return "";
        }
        byte[] noise = new byte[3 * SIDE * SIDE];
        new Random(1).nextBytes(noise);
        Frame frame = new Frame(1, SIDE, SIDE, noise).withDepth(new short[SIDE * SIDE]);
        try (Backend backend = plugins.get(BackendPlugin.class, "cpu").create(1, plugins);
                Tracker tracker =
                        trackerPlugin.create(plugins.settings(plugin, Map.of()), new Context(plugins, backend, 1))) {
            tracker.start(frame, frame.bounds().scaled(0.4));
            tracker.track(frame.withNumber(2));
            return "";
        } catch (RuntimeException | LinkageError e) {
            return " (fails in the workbench: " + String.valueOf(e).replaceAll("\\R", " ") + ")";
        }
    }
}
