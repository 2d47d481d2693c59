package org.pursuit.trackers.multihead;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pursuit.api.Backend;
import org.pursuit.api.BackendPlugin;
import org.pursuit.api.Box;
import org.pursuit.api.Context;
import org.pursuit.api.Detection;
import org.pursuit.api.Feature;
import org.pursuit.api.FeaturePlugin;
import org.pursuit.api.Frame;
import org.pursuit.api.Particles;
import org.pursuit.api.Plugins;
import org.pursuit.api.Pose;
import org.pursuit.api.StateKind;

/** The two likelihoods that only the multi-head tracker uses. */
class HeadFeaturesTest {
    private static final Box HEAD = Box.centred(80, 60, 40, 60);

    /** A bright ellipse on a dark ground. */
    private static Frame picture() {
        byte[] rgb = new byte[3 * 160 * 120];
        for (int i = 0; i < rgb.length; i++) {
            int row = i / 3 / 160;
            rgb[i] = (byte) (Math.hypot((i / 3 % 160 + 0.5 - 80) / 20, (row + 0.5 - 60) / 30) < 1 ? 220 : 30);
        }
        return new Frame(1, 160, 120, rgb);
    }

    private static float[] distances(String id, Frame frame, Pose... states) {
        Plugins plugins = Plugins.installed();
        FeaturePlugin plugin = plugins.get(FeaturePlugin.class, id);
        Particles particles = new Particles(states.length, StateKind.ELLIPSE);
        IntStream.range(0, states.length).forEach(i -> particles.set(i, states[i]));
        float[] distances = new float[states.length];
        try (Backend backend = plugins.get(BackendPlugin.class, "cpu").create(1, plugins);
                Feature feature = plugin.create(plugins.settings(plugin, Map.of()), new Context(plugins, backend, 1))) {
            feature.start(frame, states[0]);
            feature.score(frame, particles, distances);
        }
        return distances;
    }

    @Test
    void ellipseEdgesPreferTheTruePlaceSizeAndRoll() {
        float[] distances = distances(
                "ellipse-edges",
                picture(),
                Pose.ellipse(HEAD, 0),
                Pose.ellipse(HEAD.shifted(6, 0), 0),
                Pose.ellipse(HEAD.scaled(0.8), 0),
                Pose.ellipse(HEAD, 60));
        assertThat(IntStream.of(1, 2, 3)).allMatch(i -> distances[i] > distances[0] + 0.1);
    }

    @Test
    void detectionDistanceIsTheSquareToTheNearestFindInItsSizesAndFlatWithNone() {
        Pose[] states = {Pose.ellipse(HEAD, 0), Pose.ellipse(HEAD.shifted(30, 0), 0)};
        Frame found = picture()
                .withDetections(List.of(
                        new Detection(Box.centred(83, 64, 10, 10), 1), new Detection(Box.centred(120, 60, 20, 20), 1)));
        assertThat(distances("detection-distance", found, states)).containsExactly(0.25f, 0.25f);
        assertThat(distances("detection-distance", picture(), states)).containsExactly(0, 0);
    }
}
