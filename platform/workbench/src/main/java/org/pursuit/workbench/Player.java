package org.pursuit.workbench;

import java.awt.image.BufferedImage;
import java.util.Optional;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.Frame;
import org.pursuit.experiments.Clip;
import org.pursuit.workspace.Changes;
import org.pursuit.workspace.Desk;
import org.pursuit.workspace.OpenSequence;
import org.pursuit.workspace.Projector;

/** Keeps the picture at the cursor, and plays at the footage's own rate. It drops no frame: it waits for the decoder and the runs. */
final class Player {
    /** A frame that is ready to be drawn. */
    record Picture(OpenSequence sequence, Frame frame, BufferedImage image) {}

    private record Wish(OpenSequence sequence, Clip clip, int frame, boolean depth) {}

    private static final int TICK_MILLISECONDS = 4;

    private final Desk desk;
    private final Projector projector;
    private final Timer timer = new Timer(TICK_MILLISECONDS, event -> tick());
    private @Nullable Wish wished;
    private @Nullable Picture picture;
    private boolean explained = true;
    private long due;
    private long countedSince;
    private int counted;
    private double rate;

    Player(Desk desk) {
        this.desk = desk;
        projector = new Projector(desk);
    }

    /** The current sequence's latest picture. */
    Optional<Picture> picture() {
        return Optional.ofNullable(picture).filter(shown -> desk.current().equals(Optional.of(shown.sequence)));
    }

    boolean hasDepth() {
        return picture().filter(shown -> shown.frame.hasDepth()).isPresent();
    }

    boolean isPlaying() {
        return timer.isRunning();
    }

    /** Whether no replay is being waited for. */
    boolean isExplained() {
        return explained;
    }

    /** The frames that it showed in the last second, or 0 while paused. */
    double rate() {
        return rate;
    }

    void play(boolean on) {
        if (on) {
            desk.current()
                    .filter(sequence -> sequence.cursor() == sequence.length())
                    .ifPresent(sequence -> desk.seek(1));
            due = System.nanoTime();
            countedSince = due;
            counted = 0;
            timer.start();
        } else {
            timer.stop();
        }
        rate = 0;
        desk.changes().fire(Changes.Topic.VIEW);
    }

    /** Asks for whatever the view lacks, and calls back when a new picture is there. */
    void follow(View view, Runnable arrived) {
        OpenSequence sequence = desk.current().orElse(null);
        Clip clip = desk.current().flatMap(OpenSequence::clip).orElse(null);
        if (sequence == null || clip == null) {
            timer.stop();
            return;
        }
        explained = !view.needsThoughts()
                || projector.explain(clip, sequence.shownAttempts(), sequence.cursor(), view.heated());
        Wish wish = new Wish(sequence, clip, sequence.cursor(), view.showsDepth());
        if (!wish.equals(wished)) {
            wished = wish;
            projector.fetch(sequence, clip, frame -> {
                Picture ready = new Picture(
                        sequence,
                        frame,
                        wish.depth && frame.hasDepth() ? Pictures.depth(frame) : Pictures.colour(frame));
                SwingUtilities.invokeLater(() -> {
                    if (picture == null || !picture.sequence.equals(sequence)) {
                        view.fit();
                    }
                    picture = ready;
                    arrived.run();
                });
            });
        }
    }

    private void tick() {
        long now = System.nanoTime();
        OpenSequence sequence = picture()
                .filter(shown -> shown.frame.number() == shown.sequence.cursor())
                .map(Picture::sequence)
                .orElse(null);
        if (sequence == null
                || now < due
                || !explained
                || sequence.shownAttempts().stream()
                        .anyMatch(attempt -> attempt.isRunning()
                                && attempt.reached() <= sequence.cursor()
                                && attempt.firstFrame() <= sequence.cursor() + 1)) {
            return;
        }
        if (sequence.cursor() >= sequence.length()) {
            play(false);
            return;
        }
        long period = (long) (1e9 / sequence.clip().orElseThrow().framesPerSecond());
        // A short delay is made up for, and a long one is not.
        due = Math.max(due, now - 3 * period) + period;
        if (++counted > 1 && now - countedSince >= 1e9) {
            rate = counted * 1e9 / (now - countedSince);
            counted = 0;
            countedSince = now;
        }
        desk.seek(sequence.cursor() + 1);
    }
}
