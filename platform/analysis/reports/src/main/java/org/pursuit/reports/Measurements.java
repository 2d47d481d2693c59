package org.pursuit.reports;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.pursuit.api.InputException;
import org.pursuit.api.Track;
import org.pursuit.experiments.Clip;
import org.pursuit.experiments.Progress;
import org.pursuit.experiments.measuring.CameraPath;
import org.pursuit.experiments.measuring.Movement;
import org.pursuit.experiments.measuring.Region;
import org.pursuit.experiments.measuring.Survey;
import org.pursuit.files.boxes.TrackColumn;
import org.pursuit.files.boxes.TrackFormat;

/** A track's movements as tables and plots. */
public record Measurements(List<Movement> movements, Survey survey) {
    public static Measurements of(Track track, Clip clip, Survey survey, Progress progress) {
        return new Measurements(
                Movement.all(
                        track,
                        clip.framesPerSecond(),
                        survey,
                        survey.steady() ? CameraPath.of(clip, track, progress) : CameraPath.STILL),
                survey);
    }

    /** A row for each target in each frame in which it is visible. */
    public Table table() {
        Map<Integer, Map<String, Object>> labels = labels();
        return Table.of(
                survey.method(),
                movements.stream()
                        .flatMap(own -> own.steps().stream()
                                .map(step -> row(
                                        labels,
                                        own,
                                        "frame",
                                        step.frame(),
                                        "time",
                                        step.time(),
                                        survey.marks().isEmpty() ? "x" : "world_x",
                                        step.place().x(),
                                        survey.marks().isEmpty() ? "y" : "world_y",
                                        step.place().y(),
                                        "distance",
                                        step.distance(),
                                        "speed",
                                        step.speed())))
                        .toList());
    }

    /** A row for each target, with its crossings of each line and its seconds in each zone. */
    public Table summary() {
        Map<Integer, Map<String, Object>> labels = labels();
        return Table.of(
                survey.method(),
                movements.stream()
                        .map(own -> {
                            Movement.Step last = own.steps().get(own.steps().size() - 1);
                            double seconds = last.time() - own.steps().get(0).time();
                            Map<String, Object> row = row(
                                    labels,
                                    own,
                                    "seconds",
                                    seconds,
                                    "distance",
                                    last.distance(),
                                    "mean_speed",
                                    last.distance() / seconds,
                                    "top_speed",
                                    own.steps().stream()
                                            .mapToDouble(Movement.Step::speed)
                                            .filter(Double::isFinite)
                                            .max()
                                            .orElse(Double.NaN));
                            survey.regions()
                                    .forEach(region -> row.put(
                                            region.name(),
                                            region.isLine()
                                                    ? (Object) own.crossings(region)
                                                            .size()
                                                    : (Object) own.stay(region).seconds()));
                            return row;
                        })
                        .toList());
    }

    /** A row for each crossing of a line. */
    public Table crossings() {
        Map<Integer, Map<String, Object>> labels = labels();
        return headed(
                List.of("id", "line", "frame", "time", "direction"),
                "The direction is as seen from the line's first point toward its second.",
                survey.regions().stream()
                        .filter(Region::isLine)
                        .flatMap(line -> movements.stream()
                                .flatMap(own -> own.crossings(line).stream()
                                        .map(each -> row(
                                                labels,
                                                own,
                                                "line",
                                                line.name(),
                                                "frame",
                                                each.frame(),
                                                "time",
                                                each.time(),
                                                "direction",
                                                each.rightward() ? "right" : "left"))))
                        .toList());
    }

    /** A row for each target and zone. */
    public Table zones() {
        Map<Integer, Map<String, Object>> labels = labels();
        return headed(
                List.of("id", "zone", "entries", "seconds"),
                "",
                survey.regions().stream()
                        .filter(region -> !region.isLine())
                        .flatMap(zone -> movements.stream()
                                .map(own -> row(
                                        labels,
                                        own,
                                        "zone",
                                        zone.name(),
                                        "entries",
                                        own.stay(zone).entries(),
                                        "seconds",
                                        own.stay(zone).seconds())))
                        .toList());
    }

    /** "speed", "distance", "x" or "y" over time, or the "paths". */
    public Plot plot(String kind) {
        String unit = survey.calibration().unit();
        ToDoubleFunction<Movement.Step> value = switch (kind) {
            case "speed" -> Movement.Step::speed;
            case "distance" -> Movement.Step::distance;
            case "x" -> step -> step.place().x();
            case "y", "paths" -> step -> step.place().y();
            default -> throw InputException.unknown("plot", kind, List.of("speed", "distance", "x", "y", "paths"));
        };
        boolean paths = kind.equals("paths");
        Plot plot = new Plot(
                "",
                paths ? "x, " + unit : "time, s",
                (paths ? "y" : kind) + ", " + unit + (kind.equals("speed") ? "/s" : ""));
        movements.forEach(own -> plot.line(
                own.tags().name().isEmpty() ? "target " + own.id() : own.tags().name(),
                own.id() - 1,
                own.steps().stream()
                        .mapToDouble(step -> paths ? step.place().x() : step.time())
                        .toArray(),
                own.steps().stream().mapToDouble(value).toArray()));
        return plot;
    }

    @Override
    public String toString() {
        return summary().toString();
    }

    /** Those of a track CSV. */
    public List<TrackColumn> columns() {
        Map<Integer, Movement> byId = movements.stream().collect(Collectors.toMap(Movement::id, own -> own));
        BiFunction<String, ToDoubleFunction<Movement.Step>, TrackColumn> column = (name, value) -> new TrackColumn(
                name,
                (frame, target) -> Optional.ofNullable(byId.get(target.id()))
                        .flatMap(own -> own.at(frame))
                        .map(value::applyAsDouble)
                        .filter(Double::isFinite)
                        .map(TrackFormat::numbers)
                        .orElse(""));
        return List.of(
                column.apply("world_x", step -> step.place().x()),
                column.apply("world_y", step -> step.place().y()),
                column.apply("speed", Movement.Step::speed));
    }

    private static Table headed(List<String> columns, String caption, List<Map<String, Object>> rows) {
        return rows.isEmpty() ? new Table(caption, columns, List.of()) : Table.of(caption, rows);
    }

    /** The cells that each target's rows begin with, by id. */
    private Map<Integer, Map<String, Object>> labels() {
        boolean named = movements.stream().anyMatch(each -> !each.tags().name().isEmpty());
        boolean classed =
                movements.stream().anyMatch(each -> !each.tags().className().isEmpty());
        return movements.stream().collect(Collectors.toMap(Movement::id, own -> {
            Map<String, Object> cells = new LinkedHashMap<>(Map.of("id", own.id()));
            if (named) {
                cells.put("name", own.tags().name());
            }
            if (classed) {
                cells.put("class", own.tags().className());
            }
            return cells;
        }));
    }

    private static Map<String, Object> row(
            Map<Integer, Map<String, Object>> labels, Movement own, Object... namesAndValues) {
        Map<String, Object> row = new LinkedHashMap<>(requireNonNull(labels.get(own.id())));
        for (int i = 0; i < namesAndValues.length; i += 2) {
            row.put(namesAndValues[i].toString(), namesAndValues[i + 1]);
        }
        return row;
    }
}
