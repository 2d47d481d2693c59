package org.pursuit.workbench.viewer;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pursuit.api.Box;
import org.pursuit.workspace.LiveRun;
import org.pursuit.workspace.PackedInsight;

/** A particle that the user has clicked. */
record PickedParticle(LiveRun liveRun, int frame, PackedInsight packedInsight, int particle) {
    /** The nearest one to a point of the frame, if any is within reach. */
    /** Those that have scores to show go first. */
    static Optional<PickedParticle> near(List<LiveRun> liveRuns, int frame, Point2D point, double reach) {
        return liveRuns.stream()
                .flatMap(liveRun -> liveRun.packedInsight(frame).stream()
                        .flatMap(packedInsight -> IntStream.range(
                                        0, packedInsight.particles().count())
                                .mapToObj(i -> new PickedParticle(liveRun, frame, packedInsight, i))))
                .filter(pick -> pick.distance(point) <= reach)
                .min(Comparator.comparingDouble(pick -> pick.distance(point)
                        + (pick.packedInsight.particles().hidden()[pick.particle] ? reach / 2 : 0)));
    }

    Box box() {
        return packedInsight.particles().box(particle);
    }

    List<String> lines() {
        List<String> lines = new ArrayList<>(List.of(
                liveRun.name() + ", from " + packedInsight.origin(particle),
                String.format(Locale.ROOT, "weight %.3g", packedInsight.weight(particle))));
        for (int f = 0;
                f < packedInsight.features().size()
                        && !packedInsight.particles().hidden()[particle];
                f++) {
            lines.add(String.format(
                    Locale.ROOT,
                    "%s distance %.3f",
                    packedInsight.features().get(f),
                    packedInsight.distance(particle, f)));
        }
        return lines;
    }

    private double distance(Point2D point) {
        return point.distance(box().centreX(), box().centreY());
    }
}
