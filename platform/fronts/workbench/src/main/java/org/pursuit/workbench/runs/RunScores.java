package org.pursuit.workbench.runs;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.Label;
import org.pursuit.api.Track;
import org.pursuit.api.Truth;
import org.pursuit.evaluation.Protocol;
import org.pursuit.evaluation.Trial;
import org.pursuit.workbench.Workbench;
import org.pursuit.workspace.Labels;
import org.pursuit.workspace.LiveRun;
import org.pursuit.workspace.OpenSequence;

/** Each finished run's score against the truth that the viewer shows. Scoring a crowd is slow, so it is done in the background. */
final class RunScores {
    private static final class Score {
        final int revision;
        final Truth truth;

        @Nullable
        String text;

        Score(int revision, Truth truth) {
            this.revision = revision;
            this.truth = truth;
        }
    }

    private final Workbench workbench;
    private final Map<LiveRun, Score> scores = new WeakHashMap<>();

    RunScores(Workbench workbench) {
        this.workbench = workbench;
    }

    /** None where there is no truth, where the truth is a tracker's, or while the score is being worked out. */
    @SuppressWarnings("ReferenceEquality")
    Optional<String> of(LiveRun liveRun) {
        Truth truth = workbench
                .workspace
                .current()
                .map(OpenSequence::labels)
                .filter(labels -> labels.accepted().isEmpty())
                .map(Labels::truth)
                .orElse(Truth.NONE);
        if (truth.length() < 2 || liveRun.endedEarly()) {
            return Optional.empty();
        }
        Score score = scores.get(liveRun);
        if (score == null || score.revision != liveRun.revision() || score.truth != truth) {
            Score next = new Score(liveRun.revision(), truth);
            next.text = score == null ? null : score.text;
            scores.put(liveRun, next);
            Track track = liveRun.track();
            workbench.workspace.background().start(() -> text(track, truth), text -> {
                next.text = text.orElse(null);
                workbench.view.changed();
            });
            score = next;
        }
        return Optional.ofNullable(score.text);
    }

    /** From the run's first row on. Sparse labels are scored only where they are. */
    private static Optional<String> text(Track track, Truth truth) {
        int first = IntStream.rangeClosed(1, track.length())
                .filter(frame -> !track.at(frame).targets().isEmpty())
                .findFirst()
                .orElse(1);
        Trial trial = new Trial(track, truth).from(first);
        Protocol protocol = !truth.crowd().isEmpty()
                ? Protocol.MOT
                : truth.labels().contains(Label.UNLABELLED) ? Protocol.GOT10K : Protocol.OTB;
        return Optional.of(protocol.headlineScore(List.of(List.of(trial))))
                .filter(Double::isFinite)
                .map(score -> String.format(
                        Locale.ROOT, "%s %.2f", protocol.headline().toUpperCase(Locale.ROOT), score));
    }
}
