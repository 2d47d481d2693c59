package org.pursuit.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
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
            description = "A tracker's id, or a .groovy or .py file (default: pursuit, or pursuit-multi with --find).")
    @Nullable
    String tracker;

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
        return variant(environment, "pursuit", UnaryOperator.identity());
    }

    /** A command's own options have their say before the settings are checked. */
    TrackerVariant variant(RunEnvironment environment, String usual, UnaryOperator<TrackerVariant> further) {
        TrackerVariant variant = further.apply(engine.applied(environment
                .trackers()
                .named(Objects.requireNonNullElse(tracker, usual), engine.registered(environment))
                .with(SettingPairs.parse(settings))));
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
