package org.pursuit.files.boxes;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.pursuit.api.Estimate;
import org.pursuit.api.Mask;
import org.pursuit.api.Tags;
import org.pursuit.api.Target;
import org.pursuit.files.Quoting;

/** A column that a track CSV has only where it applies. */
public record TrackColumn(String name, Cell cell) {

    public static final TrackColumn NAME = text("name", Tags::name);
    public static final TrackColumn CLASS = text("class", Tags::className);

    /** VOT's text, with spaces for its commas. */
    public static final TrackColumn OUTLINE = new TrackColumn(
            "outline",
            (frame, target) -> Optional.ofNullable(target.estimate().outline())
                    .map(outline -> outline.text().replace(',', ' '))
                    .orElse(""));

    /** What a mask gives and a box cannot. */
    public static final List<TrackColumn> MEASURES = List.of(
            measure("centroid_x", Mask::centroidX),
            measure("centroid_y", Mask::centroidY),
            measure("area", mask -> (double) mask.area()),
            measure("orientation", Mask::orientation));

    /** A cell's text, as it stands in the file. */
    @FunctionalInterface
    public interface Cell {
        String of(int frame, Target target);
    }

    /** Those that some of these targets have a value for. */
    public static List<TrackColumn> suiting(List<Estimate> targets) {
        return Stream.of(NAME, CLASS, OUTLINE)
                .filter(column -> targets.stream()
                        .anyMatch(
                                each -> !column.cell.of(1, new Target(1, each)).isEmpty()))
                .toList();
    }

    private static TrackColumn text(String name, Function<Tags, String> text) {
        return new TrackColumn(name, (frame, target) -> {
            String value = text.apply(target.estimate().tags());
            return value.isEmpty() ? "" : Quoting.csv(value.replaceAll("\\R", " "));
        });
    }

    private static TrackColumn measure(String name, ToDoubleFunction<Mask> measure) {
        return new TrackColumn(name, (frame, target) -> {
            Mask mask = target.estimate().mask();
            return mask.isEmpty() ? "" : TrackFormat.numbers(measure.applyAsDouble(mask));
        });
    }
}
