package org.pursuit.system.support;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import java.util.Set;
import org.pursuit.api.Plugins;
import org.pursuit.models.ModelStore;

/** The home of the commands that run in the tests' own JVM: no plugins, and the models only if -Dpursuit.models names their folder. */
public final class TestHome {
    private static final String MODELS = System.getProperty("pursuit.models", "");

    /** The folder need not hold these. Tiny networks of their shapes stand in. */
    private static final Set<String> OF_THE_HUB = Set.of("yolox", "sam");

    private TestHome() {}

    public static void enter() {
        System.setProperty(
                "pursuit.home",
                Launcher.CHECKOUT
                        .resolve("testbench/system/target/" + (MODELS.isEmpty() ? "empty-home" : "models-home"))
                        .toString());
        ModelStore store = ModelStore.atHome(Plugins.installed());
        store.known().stream()
                .filter(model -> !MODELS.isEmpty() && !store.isInstalled(model) && !OF_THE_HUB.contains(model.id()))
                .forEach(model -> store.add(model, Path.of(MODELS)));
    }

    public static void assumeModels() {
        assumeTrue(!MODELS.isEmpty(), "no models: pass -Dpursuit.models=FOLDER");
        enter();
    }
}
