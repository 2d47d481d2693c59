package org.pursuit.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.pursuit.api.Backend;
import org.pursuit.api.BackendPlugin;
import org.pursuit.api.Box;
import org.pursuit.api.Context;
import org.pursuit.api.Detection;
import org.pursuit.api.Detector;
import org.pursuit.api.DetectorPlugin;
import org.pursuit.api.Estimate;
import org.pursuit.api.Frame;
import org.pursuit.api.Plugins;
import org.pursuit.api.Sequence;
import org.pursuit.api.Settings;
import org.pursuit.api.Target;
import org.pursuit.api.Tracker;
import org.pursuit.api.TrackerPlugin;
import org.pursuit.scenes.Scenes;
import org.pursuit.scenes.stress.Stress;
import org.pursuit.system.support.Samples;

/** Which finds a head takes, and how long they keep it, with a detector that the test controls. */
@Tag("quick")
class HeadAssociationTest {
    private static final int LENGTH = 140;
    private static final Box START = new Box(40, 90, 50, 50);

    @Test
    void weakFindsKeepAHeadThatHasWalkedInButNotOneThatNeverMoved() {
        assertThat(idsAtTheEnd(frame -> START.shifted(3 * Math.min(frame, 45), 0)))
                .containsExactly(1);
        assertThat(idsAtTheEnd(frame -> START)).isEmpty();
    }

    @Test
    void aGivenHeadLeavesItsNeighboursFindAlone() {
        Frame first = Samples.all(Scenes.following(frame -> START, 1, false, 1)).get(0);
        assertThat(idsOnStarting(first, START.shifted(5, 0))).containsExactly(1);
        assertThat(idsOnStarting(first, START.shifted(32, 0))).containsExactly(1, 2);
    }

    @Test
    void aHeadThatComesBackElsewhereAfterAFullOcclusionKeepsItsId() {
        IntFunction<Box> place = frame -> START.shifted(frame <= 30 ? frame : 140, 0);
        assertThat(targetsAt(60, place, 31, 40, Map.of()).stream().map(Target::id))
                .containsExactly(1);
        assertThat(targetsAt(60, place, 31, 40, Map.of("by-look", false)).stream()
                        .map(Target::id))
                .contains(2);
    }

    @Test
    void aHeadThatStaysHiddenIsNoLongerReported() {
        assertThat(targetsAt(60, frame -> START, 41, 99, Map.of())).hasSize(1);
        assertThat(targetsAt(85, frame -> START, 41, 99, Map.of())).isEmpty();
    }

    @Test
    void aWeakFindStartsAHeadBesideAnotherButNotOnItsChest() {
        for (int right : List.of(0, 150)) {
            Box pattern = START.shifted(right, 95).scaled(0.85);
            List<Target> targets = withTracker(
                    frame -> List.of(new Detection(START, 9), new Detection(pattern, 4)), Map.of(), tracker -> {
                        List<Frame> frames = Samples.all(Scenes.following(frame -> START, 6, false, 1));
                        return frames.stream().map(tracker::track).toList().get(5);
                    });
            assertThat(targets).hasSize(right == 0 ? 1 : 2);
        }
    }

    private static List<Target> targetsAt(
            int length, IntFunction<Box> place, int blockedFrom, int blockedTo, Map<String, ?> settings) {
        Sequence scene = Stress.BLOCK.apply(
                Scenes.following(place, length, false, 1),
                Map.of("from", blockedFrom, "frames", blockedTo - blockedFrom + 1));
        return withTracker(
                frame -> frame.number() < blockedFrom || frame.number() > blockedTo
                        ? List.of(new Detection(place.apply(frame.number()), 9))
                        : List.of(),
                settings,
                tracker ->
                        Samples.all(scene).stream().map(tracker::track).toList().get(length - 1));
    }

    /** The first find is sure. The later ones are good enough for a moving head alone. */
    private static List<Integer> idsAtTheEnd(IntFunction<Box> place) {
        return withTracker(
                frame -> List.of(new Detection(place.apply(frame.number()), frame.number() == 1 ? 5 : 1)), tracker -> {
                    Estimate last = Estimate.MISSING;
                    for (Frame frame : Samples.all(Scenes.following(place, LENGTH, false, 1))) {
                        last = tracker.track(frame);
                    }
                    return last;
                });
    }

    private static List<Integer> idsOnStarting(Frame first, Box find) {
        return withTracker(frame -> List.of(new Detection(find, 5)), tracker -> {
            tracker.start(first, START);
            return tracker.firstEstimate(START);
        });
    }

    private static List<Integer> withTracker(Detector detector, Function<Tracker, Estimate> work) {
        return withTracker(detector, Map.of("patience", 10), work).stream()
                .filter(target -> target.estimate().visible())
                .map(Target::id)
                .toList();
    }

    private static List<Target> withTracker(
            Detector detector, Map<String, ?> changes, Function<Tracker, Estimate> work) {
        Plugins plugins = Plugins.installed().with(List.of(new Staged(detector)));
        TrackerPlugin multihead = plugins.get(TrackerPlugin.class, "multihead");
        Map<String, Object> settings = new HashMap<>(changes);
        settings.put("detector", "staged");
        try (Backend backend = plugins.get(BackendPlugin.class, "cpu").create(1, plugins);
                Tracker tracker =
                        multihead.create(plugins.settings(multihead, settings), new Context(plugins, backend, 1))) {
            return work.apply(tracker).targets();
        }
    }

    private record Staged(Detector detector) implements DetectorPlugin {
        @Override
        public String id() {
            return "staged";
        }

        @Override
        public String help() {
            return "Finds what the test says.";
        }

        @Override
        public boolean scoresInLogOdds() {
            return true;
        }

        @Override
        public Detector create(Settings settings, Context context) {
            return detector;
        }
    }
}
