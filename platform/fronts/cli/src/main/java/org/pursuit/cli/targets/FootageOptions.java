package org.pursuit.cli.targets;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pursuit.experiments.Clip;
import org.pursuit.experiments.RunEnvironment;
import org.pursuit.filter.SettingPairs;
import org.pursuit.media.ValueRange;
import picocli.CommandLine.Option;

/** The options that say how footage is read, and make it harder. */
public final class FootageOptions {
    @Option(
            names = "--stress",
            paramLabel = "KIND[:NAME=VALUE]...",
            description = "One of 'pursuit list stresses', as in occluder:from=40:frames=30.")
    List<String> stresses = new ArrayList<>();

    @Option(
            names = "--range",
            paramLabel = "LOW,HIGH",
            description =
                    "The stored values of black and white, for 16-bit or floating-point footage (default: those that it uses).")
    @Nullable
    String range;

    @Option(
            names = "--fps",
            paramLabel = "RATE",
            description =
                    "The frames in a second, from which times follow (default: a video's own timestamps; for images, 30).")
    @Nullable
    public Double fps;

    public List<Clip> open(RunEnvironment environment, String input) {
        return environment.clips().open(input, range());
    }

    public Optional<ValueRange> range() {
        return Optional.ofNullable(range).map(ValueRange::parse);
    }

    public Clip stressed(Clip clip) {
        Clip stressed = fps == null ? clip : clip.fps(fps);
        for (String stress : stresses) {
            List<String> parts = List.of(stress.split(":", -1));
            stressed = stressed.stress(SettingPairs.parse(parts.subList(1, parts.size())), parts.get(0));
        }
        return stressed;
    }
}
