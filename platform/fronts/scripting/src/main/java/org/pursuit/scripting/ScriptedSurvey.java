package org.pursuit.scripting;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.pursuit.api.InputException;
import org.pursuit.api.Parameter;
import org.pursuit.experiments.measuring.Calibration;
import org.pursuit.experiments.measuring.Point;
import org.pursuit.experiments.measuring.Region;
import org.pursuit.experiments.measuring.Survey;

/** Reads the named arguments of {@code measure}. */
final class ScriptedSurvey {
    private ScriptedSurvey() {}

    static Survey of(Arguments arguments, Session session) {
        List<Region> regions = new ArrayList<>();
        for (String kind : List.of("lines", "zones")) {
            arguments.map(kind).forEach((name, corners) -> {
                Region region = new Region(name.toString(), points(corners, kind));
                if (region.isLine() != kind.equals("lines")) {
                    throw new InputException(name + " has " + region.corners().size()
                            + " points; give a line two, and a zone three or more");
                }
                regions.add(region);
            });
        }
        return new Survey(
                marks(arguments.optional("calibration").orElse(List.of()), session),
                Parameter.number("smooth", 0, 0, 3600, "")
                        .accept(arguments.optional("smooth").orElse(Survey.USUAL_SMOOTHING)),
                arguments.flag("steady"),
                regions);
    }

    private static List<Calibration.Mark> marks(Object given, Session session) {
        if (!(given instanceof List<?> rows)) {
            return Calibration.read(Path.of(given.toString()), session::noteOnce)
                    .marks();
        }
        return rows.stream()
                .map(row -> points(row, "calibration"))
                .map(pair -> {
                    if (pair.size() != 2) {
                        throw new InputException("calibration: needs a file, or rows of [x, y, X, Y]");
                    }
                    return new Calibration.Mark(pair.get(0), pair.get(1));
                })
                .toList();
    }

    private static List<Point> points(Object given, String argument) {
        List<Object> values = Arguments.flat(given);
        if (values.size() % 2 == 1 || !values.stream().allMatch(Number.class::isInstance)) {
            throw new InputException(argument + ": needs pairs of numbers, and has " + given + "; correct it");
        }
        return IntStream.range(0, values.size() / 2)
                .mapToObj(i -> new Point(
                        ((Number) values.get(2 * i)).doubleValue(), ((Number) values.get(2 * i + 1)).doubleValue()))
                .toList();
    }
}
