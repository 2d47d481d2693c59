package org.pursuit.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pursuit.api.Estimate;
import org.pursuit.api.Plugins;
import org.pursuit.api.Sighting;
import org.pursuit.api.Track;
import org.pursuit.api.Truth;
import org.pursuit.evaluation.Means;
import org.pursuit.evaluation.Otb;
import org.pursuit.evaluation.Protocol;
import org.pursuit.evaluation.Trial;
import org.pursuit.experiments.Clip;
import org.pursuit.experiments.Run;
import org.pursuit.system.support.Samples;

/** What each paper's central idea needs in order to work, on real footage, in the published form and in ours. */
class PapersTest {
    private static String data(String name) {
        return Samples.data(name).toString();
    }

    private static Clip clip(String input) {
        return Samples.environment().clips(input).get(0);
    }

    private static Trial trial(String tracker, Clip clip) {
        return new Trial(Samples.track(tracker, clip), clip.truth().orElseThrow());
    }

    @ParameterizedTest
    @ValueSource(strings = {"rbpf", "rbpf:as-published=true"})
    void manyOfRbpfsParticlesSurviveEachFrame(String tracker) {
        List<Double> sizes = new ArrayList<>();
        try (Run run = new Run(Samples.environment(), Samples.environment().tracker(tracker), Run.Options.seeded(1))) {
            run.follow(
                    clip(data("otb/David")),
                    (frame, estimate) -> sizes.add(1
                            / run.insight().particles().stream()
                                    .mapToDouble(each -> each.weight() * each.weight())
                                    .sum()));
        }
        assertThat(Means.median(sizes.stream().mapToDouble(Double::doubleValue)))
                .isGreaterThan(15);
    }

    @Test
    void blockMatchingLetsRbpfFollowAManWhoSkips() {
        Clip jumping = clip(data("otb/Jumping"));
        assertThat(Otb.auc(trial("rbpf", jumping))).isGreaterThan(Otb.auc(trial("rbpf:matched=0", jumping)) + 0.2);
    }

    @ParameterizedTest
    @CsvSource({"mpfdma, 0.65", "mpfdma:as-published=true, 0.6", "pf-detector, 0.65", "detector-only, 0.55"})
    void theFaceTrackersFollowTheManIntoTheLight(String tracker, double floor) {
        assertThat(Otb.auc(trial(tracker, clip(data("otb/Man"))))).isGreaterThan(floor);
    }

    @Test
    void mpfdmaStaysWithItsOwnFaceAmongPeopleInOneRoom() {
        Clip meeting = clip("scene:meeting:1"
                        + Stream.of(1, 2, 3, 4)
                                .map(person -> "@" + data("pointing04/Person0" + person))
                                .collect(Collectors.joining()))
                .stress(Map.of("from", 25), "late");
        assertThat(shareOnOthers("mpfdma:identity=false", meeting)).isGreaterThan(0.1);
        assertThat(shareOnOthers("mpfdma", meeting)).isLessThan(0.03);
    }

    private static double shareOnOthers(String tracker, Clip meeting) {
        Truth truth = meeting.truth().orElseThrow();
        Sighting own = truth.crowdAt(1).stream()
                .filter(each -> each.id() == 2)
                .findFirst()
                .orElseThrow();
        Track track = Samples.track(tracker, meeting.startingAt(own.box()));
        return Means.of(IntStream.rangeClosed(1, track.length()).mapToDouble(frame -> {
            List<Integer> under = truth.crowdAt(frame).stream()
                    .filter(each -> each.box().overlap(track.at(frame).box()) > 0.4)
                    .map(Sighting::id)
                    .toList();
            return track.at(frame).visible() && !under.isEmpty() && !under.contains(own.id()) ? 1 : 0;
        }));
    }

    @ParameterizedTest
    @ValueSource(strings = {"multihead", "multihead:as-published=true"})
    void moreParticlesDoNotCostMultiheadItsAccuracy(String tracker) {
        Clip jumping = clip(data("otb/Jumping"));
        assertThat(Otb.auc(trial(tracker + ":particles=500", jumping)))
                .isGreaterThan(Math.max(0.58, Otb.auc(trial(tracker, jumping)) - 0.04));
    }

    @Test
    void thePublishedOapftDoesNotLearnASlowOccluder() {
        Map<String, Double> scores = Protocol.PTB.score(List.of(List.of(trial(
                "oapft:as-published=true",
                clip(data("rgbd/bag")).stress(Map.of("from", 45, "frames", 30, "speed", 0.1), "occluder")))));
        assertThat(scores.get("hidden_recall")).isGreaterThan(0.9);
        assertThat(scores.get("auc")).isGreaterThan(0.65);
    }

    @ParameterizedTest
    @CsvSource({"oapft, 0.8", "oapft:as-published=true, 0.85"})
    void oapftFollowsATargetThatDoublesInSize(String tracker, double least) {
        Trial trial = trial(tracker, clip("scene:approach"));
        int last = trial.track().length();
        assertThat(trial.track().at(last).box().size()
                        / trial.truth().at(last).box().size())
                .isBetween(least, 1.2);
    }

    @Test
    void aColourOnlySubsetOfOapftIsBlindToDepth() {
        Plugins plugins = Plugins.installed();
        assertThat(Stream.of("CG", "CD")
                        .map(letters -> Samples.environment()
                                .tracker("oapft:features=" + letters)
                                .settings(plugins)
                                .asMap()
                                .get("occlusion.mask")))
                .containsExactly(0.0, 0.8);
    }

    @Test
    void aUsersSettingWinsOverThePublishedForms() {
        assertThat(Samples.environment()
                        .tracker("mpfdma:polish=2:as-published=true")
                        .settings(Plugins.installed())
                        .asMap())
                .containsEntry("polish", 2)
                .containsEntry("coarse.weight", 0.0);
    }

    @Test
    void pfDetectorRegainsAFaceThatMovedUnseenAndDetectorOnlyCallsItHiddenMeanwhile() {
        Clip turn = clip("scene:turn:40").stress(Map.of("from", 10, "frames", 11), "block");
        assertThat(trial("pf-detector", turn).overlap(24)).isGreaterThan(0.5);
        assertThat(trial("pf-detector:detection.share=0:detection.takeover=0", turn)
                        .track()
                        .at(22)
                        .visible())
                .isFalse();
        assertThat(Stream.of(5, 15, 24).map(trial("detector-only", turn).track()::at))
                .extracting(Estimate::visible)
                .containsExactly(true, false, true);
    }
}
