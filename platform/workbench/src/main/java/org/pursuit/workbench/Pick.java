package org.pursuit.workbench;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pursuit.api.Box;
import org.pursuit.workspace.Attempt;
import org.pursuit.workspace.Thoughts;

/** A particle that the user has clicked. */
record Pick(Attempt attempt, int frame, Thoughts thoughts, int particle) {
    /** The nearest one to a point of the frame, if any is within reach. */
    static Optional<Pick> near(List<Attempt> attempts, int frame, Point2D point, double reach) {
        return attempts.stream()
                .flatMap(attempt -> attempt.thoughts(frame).stream()
                        .flatMap(thoughts -> IntStream.range(
                                        0, thoughts.particles().count())
                                .mapToObj(i -> new Pick(attempt, frame, thoughts, i))))
                .filter(pick -> pick.distance(point) <= reach)
                .min(Comparator.comparingDouble(pick -> pick.distance(point)));
    }

    Box box() {
        return thoughts.particles().box(particle);
    }

    List<String> lines() {
        List<String> lines = new ArrayList<>(List.of(
                attempt.name() + ", from " + thoughts.origin(particle),
                String.format(Locale.ROOT, "weight %.3g", thoughts.weight(particle))));
        for (int f = 0; f < thoughts.features().size() && !thoughts.particles().hidden()[particle]; f++) {
            lines.add(String.format(
                    Locale.ROOT, "%s distance %.3f", thoughts.features().get(f), thoughts.distance(particle, f)));
        }
        return lines;
    }

    private double distance(Point2D point) {
        return point.distance(box().centreX(), box().centreY());
    }
}
