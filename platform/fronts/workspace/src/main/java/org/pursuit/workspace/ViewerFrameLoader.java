package org.pursuit.workspace;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.Frame;
import org.pursuit.experiments.Clip;
import org.pursuit.experiments.RunEnvironment;
import org.pursuit.workspace.frames.FrameStore;
import org.pursuit.workspace.frames.NewestJobExecutor;

/** Fetches what the viewer is to show. Of the requests that pile up, only the newest is met. */
public final class ViewerFrameLoader {
    private final Workspace workspace;
    private final NewestJobExecutor frameJobs;
    private final NewestJobExecutor replayJobs;
    private final Replays replays = new Replays();
    private final AtomicReference<ReplayRequest> pending = new AtomicReference<>();
    private @Nullable Clip stored;
    private @Nullable FrameStore store;

    public ViewerFrameLoader(Workspace workspace) {
        this.workspace = workspace;
        frameJobs = new NewestJobExecutor(workspace.background());
        replayJobs = new NewestJobExecutor(workspace.background());
    }

    /** Reads the frame at a sequence's cursor, and hands it to a listener off the front's thread. */
    @SuppressWarnings("ReferenceEquality")
    public void fetch(OpenSequence sequence, Clip clip, Consumer<Frame> listener) {
        int number = sequence.cursor();
        frameJobs.submit(() -> {
            if (store == null || clip != stored) {
                Optional.ofNullable(store).ifPresent(FrameStore::close);
                store = new FrameStore(clip);
                stored = clip;
            }
            FrameStore frames = store;
            try {
                listener.accept(frames.at(number));
                if (!frameJobs.isOvertaken()) {
                    frames.readAhead();
                }
            } finally {
                int length = frames.length();
                workspace.background().onFront(() -> workspace.correctLength(sequence, length));
            }
        });
    }

    /** Whether all attempts have their thoughts, and any feature's heat, for a frame. If not, a replay is on its way. */
    public boolean explain(Clip clip, List<LiveRun> liveRuns, int frame, String feature, int id) {
        if (liveRuns.stream().noneMatch(liveRun -> Replays.lacks(liveRun, frame, feature, id))) {
            return true;
        }
        RunEnvironment environment = workspace.environment();
        ReplayRequest request = new ReplayRequest(liveRuns, frame, feature, id);
        if (!request.equals(pending.getAndSet(request))) {
            replayJobs.submit(() -> {
                try {
                    replays.keepOnly(liveRuns);
                    liveRuns.stream()
                            .filter(liveRun -> Replays.lacks(liveRun, frame, feature, id))
                            .forEach(liveRun -> replays.reach(
                                    environment, clip, liveRun, frame, feature, id, replayJobs::isOvertaken));
                } finally {
                    pending.updateAndGet(newest -> request.equals(newest) ? null : newest);
                    workspace.changes().fire(ChangeEvents.Topic.TRACKS);
                }
            });
        }
        return false;
    }

    private record ReplayRequest(List<LiveRun> liveRuns, int frame, String feature, int id) {}
}
