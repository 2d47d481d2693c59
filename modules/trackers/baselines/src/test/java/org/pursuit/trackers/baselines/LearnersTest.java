package org.pursuit.trackers.baselines;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.pursuit.api.BackendPlugin;
import org.pursuit.api.Box;
import org.pursuit.api.Context;
import org.pursuit.api.Frame;
import org.pursuit.api.Plugins;
import org.pursuit.api.Settings;

class LearnersTest {
    private final Context context = new Context(
            null, Plugins.installed().get(BackendPlugin.class, "cpu").create(1, Plugins.installed()), 1);

    private StructuredSvm structured(int budget) {
        return new StructuredSvm(
                Settings.of(new StruckPlugin().parameters(), Map.of("budget", budget, "kernel", 0.2)), context);
    }

    @Test
    void theRightAnswerLeadsAWrongOneByItsLoss() {
        StructuredSvm svm = structured(10);
        svm.learn(new float[][] {{0}, {2}}, new double[] {0, 0.7});
        assertThat(svm.evaluate(new float[] {0}) - svm.evaluate(new float[] {2}))
                .isCloseTo(0.7, within(1e-6));
    }

    @Test
    void supportsStayWithinTheBudget() {
        StructuredSvm svm = structured(6);
        Random random = new Random(1);
        for (int frame = 0; frame < 40; frame++) {
            svm.learn(
                    new float[][] {
                        {random.nextFloat(), 0},
                        {random.nextFloat(), 3},
                        {3, random.nextFloat()},
                        {-2, random.nextFloat()}
                    },
                    new double[] {0, 1, 1, 1});
        }
        assertThat(svm.size()).isBetween(2, 6);
        assertThat(svm.evaluate(new float[] {0.5f, 0})).isGreaterThan(svm.evaluate(new float[] {0.5f, 3}) + 0.5);
    }

    @Test
    void theLinearSvmPutsItsSupportVectorsOnTheMargins() {
        LinearSvm svm = new LinearSvm(2, 100, context);
        svm.add(new float[] {2, 0}, 1);
        svm.add(new float[] {0, 1}, -1);
        svm.train();
        assertThat(new double[] {svm.score(new float[] {2, 0}, 0), svm.score(new float[] {0, 1}, 0)})
                .containsExactly(new double[] {1, -1}, within(1e-3));
    }

    @Test
    void theOcclusionIndicatorCountsNearerReadingsButNotHoles() {
        short[] depth = new short[120 * 120];
        Arrays.fill(depth, (short) 2000);
        Frame frame = new Frame(1, 120, 120, new byte[3 * depth.length]).withDepth(depth);
        OcclusionIndicator indicator = new OcclusionIndicator();
        indicator.follow(frame, frame.bounds());
        Arrays.fill(depth, 0, 30 * 120, (short) 1000);
        Arrays.fill(depth, 90 * 120, depth.length, (short) 0);
        assertThat(indicator.shareInFront(frame, frame.bounds())).isCloseTo(1 / 3.0, within(1e-9));
    }

    @Test
    void haarFeaturesAreDifferencesOfMeans() {
        byte[] rgb = new byte[3 * 100 * 100];
        Arrays.fill(rgb, 0, 3 * 100 * 38, (byte) 255);
        HaarFeatures haar = new HaarFeatures();
        Box box = new Box(30, 30, 40, 40);
        haar.integrate(new Frame(1, 100, 100, rgb), box, 0);
        // The first place is centred on the edge: only its upper-against-lower feature responds.
        assertThat(Arrays.copyOf(haar.read(box, new float[HaarFeatures.CORNERS], new float[HaarFeatures.LENGTH]), 6))
                .containsExactly(new float[] {1, 0, 0, 0, 0, 0}, within(1e-3f));
    }
}
