package org.pursuit.cli.targets;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.InputException;
import org.pursuit.experiments.Clip;
import org.pursuit.experiments.measuring.Calibration;
import org.pursuit.experiments.measuring.Survey;
import picocli.CommandLine.Option;

/** The options that turn pixels into metres. */
public final class SurveyOptions {
    @Option(
            names = "--calibration",
            paramLabel = "FILE",
            description =
                    "Add the columns world_x, world_y and speed. FILE has rows of x,y,X,Y in pixels and metres: two for a scale, or four for the ground.")
    @Nullable
    Path file;

    @Option(
            names = "--smooth",
            paramLabel = "SECONDS",
            description = "The stretch over which speed is fitted (default: 0.5; 0 takes the neighbouring frames).")
    @Nullable
    Double smoothing;

    @Option(
            names = "--steady",
            description = "Take the camera's shift out of those columns. The calibration is then of the first frame.")
    boolean steady;

    public Stream<Path> files() {
        return Stream.ofNullable(file);
    }

    public Survey survey(String format, Clip clip, Consumer<String> notes) {
        if (file == null) {
            if (steady || smoothing != null) {
                throw new InputException(
                        "--smooth and --steady act on the columns of a calibration; give --calibration FILE too");
            }
            return Survey.NONE;
        }
        if (!format.equalsIgnoreCase("csv")) {
            throw new InputException(
                    "the format " + format + " has no place for metres; choose csv, or leave --calibration out");
        }
        if (steady) {
            clip.requireSecondPass("--steady", "");
        }
        Survey survey = new Survey(
                Calibration.read(file, notes).marks(),
                Objects.requireNonNullElse(smoothing, Survey.USUAL_SMOOTHING),
                steady,
                List.of());
        notes.accept(survey.method());
        return survey;
    }
}
