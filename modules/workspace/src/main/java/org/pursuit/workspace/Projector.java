package org.pursuit.workspace;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.Frame;
import org.pursuit.experiments.Clip;
import org.pursuit.experiments.Lab;

/** Fetches what the viewer is to show. Of the wishes that pile up, only the newest is met. */
public final class Projector {
    private final Desk desk;
    private final Latest frameJobs;
    private final Latest replayJobs;
    private final Replays replays = new Replays();
    private final AtomicReference<Wish> pending = new AtomicReference<>();
    private @Nullable Clip stored;
    private @Nullable FrameStore store;

    public Projector(Desk desk) {
        this.desk = desk;
        frameJobs = new Latest(desk.background());
        replayJobs = new Latest(desk.background());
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
                desk.background().onFront(() -> desk.correctLength(sequence, length));
            }
        });
    }

    /** Whether all attempts have their thoughts, and any feature's heat, for a frame. If not, a replay is on its way. */
    public boolean explain(Clip clip, List<Attempt> attempts, int frame, String feature) {
        if (attempts.stream().noneMatch(attempt -> Replays.lacks(attempt, frame, feature))) {
            return true;
        }
        Lab lab = desk.lab();
        Wish wish = new Wish(attempts, frame, feature);
        if (!wish.equals(pending.getAndSet(wish))) {
            replayJobs.submit(() -> {
                try {
                    replays.keepOnly(attempts);
                    attempts.stream()
                            .filter(attempt -> Replays.lacks(attempt, frame, feature))
                            .forEach(attempt ->
                                    replays.reach(lab, clip, attempt, frame, feature, replayJobs::isOvertaken));
                } finally {
                    pending.updateAndGet(newest -> wish.equals(newest) ? null : newest);
                    desk.changes().fire(Changes.Topic.TRACKS);
                }
            });
        }
        return false;
    }

    private record Wish(List<Attempt> attempts, int frame, String feature) {}
}
