package org.pursuit.workbench.measure;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.concurrent.atomic.AtomicReference;
import org.pursuit.api.Track;
import org.pursuit.experiments.Clip;
import org.pursuit.experiments.measuring.CameraPath;
import org.pursuit.experiments.measuring.Movement;
import org.pursuit.experiments.measuring.Survey;
import org.pursuit.reports.Measurements;
import org.pursuit.workbench.Workbench;
import org.pursuit.workspace.LiveRun;
import org.pursuit.workspace.OpenSequence;
import org.pursuit.workspace.targets.Targets;

/** Each run's measurements, worked out off the event thread and kept until the run or the survey changes. */
public final class MeasuredRuns {
    private record Entry(int revision, Survey survey, Targets targets, AtomicReference<Measurements> result) {}

    private final Workbench workbench;
    private final Map<LiveRun, Entry> entries = new WeakHashMap<>();
    private final Map<LiveRun, CameraPath> cameras = Collections.synchronizedMap(new WeakHashMap<>());

    private MeasuredRuns(Workbench workbench) {
        this.workbench = workbench;
    }

    public static MeasuredRuns of(Workbench workbench) {
        return workbench.shared(MeasuredRuns.class, MeasuredRuns::new);
    }

    /** Of one of the current sequence's runs. If they are still to come, the view is told when they have. */
    public Optional<Measurements> latest(LiveRun liveRun) {
        OpenSequence sequence = workbench.workspace.current().orElseThrow();
        Clip clip = sequence.clip().orElse(null);
        if (clip == null || liveRun.isRunning() || sequence.isOutdated(liveRun)) {
            return Optional.empty();
        }
        Entry old = entries.get(liveRun);
        Entry now =
                new Entry(liveRun.revision(), sequence.survey(), sequence.targetsOf(liveRun), new AtomicReference<>());
        if (old != null
                && old.revision == now.revision
                && old.survey.equals(now.survey)
                && old.targets.equals(now.targets)) {
            return Optional.ofNullable(old.result.get());
        }
        entries.put(liveRun, now);
        workbench
                .workspace
                .background()
                .start(
                        () -> {
                            Track track = now.targets.tagged(liveRun.track());
                            CameraPath camera = !now.survey.steady()
                                    ? CameraPath.STILL
                                    : Optional.ofNullable(cameras.get(liveRun))
                                            .filter(path -> path.shifts().size() >= track.length())
                                            .orElseGet(() -> CameraPath.of(clip, track, workbench.status.meter));
                            cameras.put(liveRun, camera);
                            return new Measurements(
                                    Movement.all(track, clip.framesPerSecond(), now.survey, camera), now.survey);
                        },
                        result -> {
                            now.result.set(result);
                            workbench.view.changed();
                        });
        return Optional.empty();
    }
}
