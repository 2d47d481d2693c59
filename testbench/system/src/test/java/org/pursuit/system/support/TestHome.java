package org.pursuit.system.support;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import org.pursuit.api.Plugins;
import org.pursuit.models.ModelStore;

/** The home of the commands that run in the tests' own JVM: no plugins, and the models only if -Dpursuit.models names their folder. */
public final class TestHome {
    private static final String MODELS = System.getProperty("pursuit.models", "");

    private TestHome() {}

    public static void enter() {
        System.setProperty(
                "pursuit.home",
                Launcher.CHECKOUT
                        .resolve("testbench/system/target/" + (MODELS.isEmpty() ? "empty-home" : "models-home"))
                        .toString());
        ModelStore store = ModelStore.atHome(Plugins.installed());
        store.known().stream()
                .filter(model -> !MODELS.isEmpty() && !store.isInstalled(model))
                .forEach(model -> store.add(model, Path.of(MODELS)));
    }

    public static void assumeModels() {
        assumeTrue(!MODELS.isEmpty(), "no models: pass -Dpursuit.models=FOLDER");
        enter();
    }
}
