package org.pursuit.filter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pursuit.api.Box;
import org.pursuit.api.Estimate;
import org.pursuit.api.Feature;
import org.pursuit.api.Frame;
import org.pursuit.api.Particles;
import org.pursuit.api.Pose;
import org.pursuit.api.Settings;

class FusionTest {
    private static final Frame FRAME = new Frame(1, 1000, 1000, new byte[3_000_000]);
    private static final Box TARGET = new Box(450, 450, 100, 100);

    /** A feature whose distance is 0 within a tenth of the target, and otherwise the shift in target sizes. */
    private static FeatureLikelihood feature(double weight, double sigma, Particles particles) {
        FeatureLikelihood feature = new FeatureLikelihood(
                "shift",
                new Feature() {
                    @Override
                    public void start(Frame frame, Box target) {}

                    @Override
                    public void score(Frame frame, Particles batch, float[] distances) {
                        for (int i = 0; i < batch.count(); i++) {
                            double shift = batch.box(i).centreDistance(TARGET) / 100;
                            distances[i] = shift < 0.1 ? 0 : (float) shift;
                        }
                    }
                },
                Settings.of(
                        List.of(FeatureLikelihood.WEIGHT, FeatureLikelihood.SIGMA),
                        Map.of("weight", weight, "sigma", sigma)),
                particles.count());
        feature.start(FRAME, Pose.frontal(TARGET));
        feature.submit(FRAME, particles);
        feature.collect(FRAME, particles);
        return feature;
    }

    private static Particles shifted(double... sizes) {
        return Particles.of(Arrays.stream(sizes)
                .mapToObj(size -> TARGET.shifted(100 * size, 0))
                .toArray(Box[]::new));
    }

    private static double[] likelihoods(String rule, FeatureLikelihood... features) {
        double[] logs = new double[features[0].distances.length];
        new Fusion(
                        Settings.of(
                                Fusion.PARAMETERS, Map.of("fusion", rule, "fusion.floor", 0.1, "fusion.scale", 0.25)),
                        logs.length)
                .fuse(List.of(features), logs);
        return Arrays.stream(logs).map(Math::exp).toArray();
    }

    @Test
    void equation4MultipliesTheFeatures() {
        Particles particles = shifted(0, 0.5);
        assertThat(likelihoods("product", feature(1, 0.25, particles), feature(2, 0.5, particles)))
                .containsExactly(new double[] {1, Math.exp(-4)}, within(1e-6));
    }

    @Test
    void theSumNormalisesEachFeatureFirst() {
        Particles particles = shifted(1, 1 + Math.log(3));
        assertThat(likelihoods("sum", feature(1, 1, particles), feature(1, 0.5, particles)))
                .containsExactly(new double[] {0.75 + 0.9, 0.25 + 0.1}, within(1e-5));
    }

    @Test
    void regularisedLikelihoodsRunFromTheFloorToOne() {
        assertThat(likelihoods("regularised", feature(1, 0.01, shifted(0, 0.25, 4))))
                .containsExactly(new double[] {1, 0.1 + 0.9 / Math.E, 0.1}, within(1e-5));
    }

    @Test
    void aFeatureThatIsFarForAllGoesFlatAndLosesToTheFlaggedParticles() {
        Particles particles = shifted(3, 4, 0);
        particles.hidden()[2] = true;
        FeatureLikelihood feature = feature(1, 0.01, particles);
        flag(Map.of("occlusion.level", 0.5)).fillIn(feature, particles);
        assertThat(likelihoods("regularised", feature))
                .containsExactly(new double[] {0.1, 0.1, 0.1 + 0.9 * Math.exp(-2)}, within(1e-4));
    }

    @Test
    void equation5SwitchesFlagsAtTheRatesOfTheTransitionMatrix() {
        OcclusionFlag flag = flag(Map.of("occlusion", true, "occlusion.enter", 0.05, "occlusion.leave", 0.25));
        assertThat(IntStream.range(0, 20_000).filter(i -> flag.next(false)).count() / 20_000.0)
                .isCloseTo(0.05, within(0.01));
        assertThat(IntStream.range(0, 20_000).filter(i -> flag.next(true)).count() / 20_000.0)
                .isCloseTo(0.75, within(0.01));
    }

    @Test
    void flaggedParticlesWalkThreeTimesTheLargestMoveButNoLessThanTheFloor() {
        OcclusionFlag flag = flag(Map.of("occlusion.reach", 3, "occlusion.least-spread", 0.1));
        assertThat(walk(flag)).isCloseTo(10, within(0.5));
        flag.observe(new Estimate(TARGET, true, 1), new Estimate(TARGET.shifted(12, 16), true, 1));
        flag.observe(new Estimate(TARGET, false, 0), new Estimate(TARGET.shifted(300, 0), true, 1));
        assertThat(walk(flag)).isCloseTo(60, within(3.0));
    }

    @Test
    void equation7CallsTheTargetHiddenOnlyAboveTheThreshold() {
        OcclusionFlag flag = flag(Map.of("occlusion.threshold", 0.5));
        assertThat(List.of(flag.votesHidden(0.5), flag.votesHidden(0.51))).containsExactly(false, true);
    }

    private static double walk(OcclusionFlag flag) {
        return Math.sqrt(IntStream.range(0, 5000)
                .mapToDouble(i -> {
                    Particles particle = shifted(0);
                    flag.scatter(particle, 0);
                    return Math.pow(particle.centreX()[0] - TARGET.centreX(), 2);
                })
                .average()
                .orElseThrow());
    }

    private static OcclusionFlag flag(Map<String, ?> changes) {
        return new OcclusionFlag(Settings.of(OcclusionFlag.PARAMETERS, changes), new Random(1));
    }
}
