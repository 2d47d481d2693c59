package org.pursuit.cli;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pursuit.experiments.Run;
import org.pursuit.experiments.RunEnvironment;
import org.pursuit.experiments.TrackerVariant;
import org.pursuit.experiments.lookup.BackendLookup;
import org.pursuit.filter.SettingPairs;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that choose and set up one tracker. */
final class TrackerOptions {
    @Option(
            names = "--tracker",
            paramLabel = "ID",
            description = "A tracker's id, or a .groovy or .py file (default: pursuit).")
    String tracker = "pursuit";

    @Mixin
    EngineOptions engine = new EngineOptions();

    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            description = "Change a parameter; 'pursuit list trackers' shows them.")
    List<String> settings = new ArrayList<>();

    @Option(names = "--seed", paramLabel = "N", description = "The seed (default: 1).")
    @Nullable
    Long seed;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "The backend's threads (default: one for each core). Results do not depend on it.")
    int threads = Runtime.getRuntime().availableProcessors();

    TrackerVariant variant(RunEnvironment environment) {
        TrackerVariant variant = environment
                .trackers()
                .named(tracker, engine.registered(environment))
                .with(SettingPairs.parse(settings))
                .solving(engine.solve);
        variant.settings(environment.plugins());
        return variant;
    }

    Run.Options run(RunEnvironment environment) {
        if (!engine.backend.equals(BackendLookup.AUTO)) {
            environment.backend(engine.backend);
        }
        return new Run.Options(seed == null ? 1 : seed, engine.backend, Subcommand.positive("--threads", threads));
    }
}
