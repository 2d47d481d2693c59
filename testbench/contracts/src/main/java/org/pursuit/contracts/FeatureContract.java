package org.pursuit.contracts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pursuit.api.Box;
import org.pursuit.api.Detection;
import org.pursuit.api.Feature;
import org.pursuit.api.FeaturePlugin;
import org.pursuit.api.Frame;
import org.pursuit.api.Particles;

/** What every feature must do. Every distance of every test is also checked to be finite. */
public abstract class FeatureContract extends PluginContract<FeaturePlugin> {
    private static final Box TARGET = Footages.TARGET;

    @Test
    public void sigmaIsPositive() {
        assertThat(plugin().sigma()).isPositive().isFinite();
    }

    @Test
    public void findsTheMovedTargetNearerThanTheBackground() {
        Box moved = TARGET.shifted(20, 10);
        float[] distances = distances(
                footage(frame -> frame == 1 ? TARGET : moved),
                TARGET,
                1,
                moved,
                moved.shifted(-100, 0),
                moved.shifted(80, 0),
                moved.shifted(0, -80));
        assertThat(distances[0]).isLessThan(Math.min(distances[1], Math.min(distances[2], distances[3])));
    }

    @Test
    public void takesThinTinyFractionalAndPartlyOutsideBoxes() {
        List<Frame> frames = footage(frame -> TARGET);
        for (Box box : Footages.AWKWARD) {
            assertThat(distances(frames, box, 1, box, box.shifted(1, 1), TARGET))
                    .as("%s", box)
                    .hasSize(3);
        }
    }

    @Test
    public void takesBlackAndGreyFramesAndDepthWithNoReadings() {
        List<Frame> frames = footage(frame -> TARGET);
        Frame black = Footages.black(frames.get(0));
        for (List<Frame> pair : List.of(
                List.of(black, black),
                List.of(black, frames.get(1)),
                List.of(frames.get(0), black),
                frames.stream().map(Footages::grey).toList())) {
            assertThat(distances(pair, TARGET, 1, TARGET, TARGET.shifted(50, 0)))
                    .hasSize(2);
        }
    }

    @Test
    public void givesTheSameDistancesAtAnyThreadCount() {
        Box[] boxes = IntStream.range(0, 300)
                .mapToObj(i -> TARGET.shifted(i % 17, i % 23))
                .toArray(Box[]::new);
        List<Frame> frames = footage(frame -> TARGET);
        assertThat(distances(frames, TARGET, 3, boxes)).isEqualTo(distances(frames, TARGET, 1, boxes));
    }

    private List<Frame> footage(IntFunction<Box> path) {
        return Footages.following(path, 2, plugin().needsDepth()).stream()
                .map(frame -> frame.withDetections(List.of(new Detection(path.apply(frame.number()), 1))))
                .toList();
    }

    private float[] distances(List<Frame> frames, Box first, int threads, Box... boxes) {
        return inRun(threads, 1, (settings, context) -> {
            try (Feature feature = plugin().create(settings, context)) {
                feature.start(frames.get(0), first);
                float[] distances = finiteScores(feature, frames.get(1), Particles.of(boxes));
                Particles allHidden = Particles.of(boxes);
                Arrays.fill(allHidden.hidden(), true);
                feature.score(frames.get(1), allHidden, new float[boxes.length]);
                assertThat(finiteScores(feature, frames.get(1), Particles.of(boxes)))
                        .as("scoring leaves the model as it is")
                        .isEqualTo(distances);
                feature.resampled(new int[boxes.length]);
                feature.update(frames.get(1), boxes[0]);
                finiteScores(feature, frames.get(1), Particles.of(boxes));
                return distances;
            }
        });
    }

    private static float[] finiteScores(Feature feature, Frame frame, Particles particles) {
        float[] distances = new float[particles.count()];
        Arrays.fill(distances, Float.NaN);
        feature.score(frame, particles, distances);
        for (float distance : distances) {
            assertThat(distance).isFinite();
        }
        return distances;
    }
}
