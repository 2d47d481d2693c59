package org.pursuit.cli;

import java.util.ArrayList;
import java.util.List;
import org.pursuit.experiments.Clip;
import org.pursuit.filter.SettingPairs;
import picocli.CommandLine.Option;

/** The option that makes footage harder. */
final class StressOptions {
    @Option(
            names = "--stress",
            paramLabel = "KIND[:NAME=VALUE]...",
            description = "One of 'pursuit list stresses', as in occluder:from=40:frames=30.")
    List<String> stresses = new ArrayList<>();

    Clip apply(Clip clip) {
        Clip stressed = clip;
        for (String stress : stresses) {
            List<String> parts = List.of(stress.split(":", -1));
            stressed = stressed.stress(SettingPairs.parse(parts.subList(1, parts.size())), parts.get(0));
        }
        return stressed;
    }
}
