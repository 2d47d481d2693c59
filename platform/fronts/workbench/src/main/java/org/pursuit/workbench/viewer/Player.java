package org.pursuit.workbench.viewer;

import java.awt.image.BufferedImage;
import java.util.Optional;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.Frame;
import org.pursuit.experiments.Clip;
import org.pursuit.workbench.widgets.FrameImages;
import org.pursuit.workspace.ChangeEvents;
import org.pursuit.workspace.OpenSequence;
import org.pursuit.workspace.TargetEditor;
import org.pursuit.workspace.ViewerFrameLoader;
import org.pursuit.workspace.Workspace;

/** Keeps the picture at the cursor, and plays at the footage's own rate. It drops no frame: it waits for the decoder and the runs. */
public final class Player {
    /** A frame that is ready to be drawn. */
    record Picture(OpenSequence sequence, Frame frame, BufferedImage image) {}

    private record FrameRequest(OpenSequence sequence, Clip clip, int frame, boolean depth) {}

    private static final int TICK_MILLISECONDS = 4;

    private final Workspace workspace;
    private final ViewerFrameLoader frameLoader;
    private final Timer timer = new Timer(TICK_MILLISECONDS, event -> tick());
    private @Nullable FrameRequest requested;
    private @Nullable Picture picture;
    private boolean explained = true;
    private long due;
    private long countedSince;
    private int counted;
    private double rate;
    private double speed = 1;

    public Player(Workspace workspace) {
        this.workspace = workspace;
        frameLoader = new ViewerFrameLoader(workspace);
    }

    /** The current sequence's latest picture. */
    Optional<Picture> picture() {
        return Optional.ofNullable(picture).filter(shown -> workspace.current().equals(Optional.of(shown.sequence)));
    }

    public boolean hasDepth() {
        return picture().filter(shown -> shown.frame.hasDepth()).isPresent();
    }

    public boolean isPlaying() {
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

    /** As a multiple of the footage's own rate. */
    void speed(double factor) {
        speed = factor;
    }

    public void play(boolean on) {
        if (on) {
            workspace
                    .current()
                    .filter(sequence -> sequence.cursor() == sequence.length())
                    .ifPresent(sequence -> workspace.seek(1));
            due = System.nanoTime();
            countedSince = due;
            counted = 0;
            timer.start();
        } else {
            timer.stop();
        }
        rate = 0;
        workspace.changes().fire(ChangeEvents.Topic.VIEW);
    }

    /** Asks for whatever the view lacks, and calls back when a new picture is there. */
    void follow(ViewOptions view, Runnable arrived) {
        OpenSequence sequence = workspace.current().orElse(null);
        Clip clip = workspace.current().flatMap(OpenSequence::clip).orElse(null);
        if (sequence == null || clip == null) {
            timer.stop();
            return;
        }
        explained = !view.needsInsight()
                || frameLoader.explain(
                        clip,
                        sequence.shownRuns(),
                        sequence.cursor(),
                        view.heated(),
                        view.shows(ViewOptions.Layer.HEAT)
                                ? view.target().map(TargetEditor::id).orElse(1)
                                : -1);
        FrameRequest request = new FrameRequest(sequence, clip, sequence.cursor(), view.showsDepth());
        if (!request.equals(requested)) {
            requested = request;
            frameLoader.fetch(sequence, clip, frame -> {
                Picture ready = new Picture(
                        sequence,
                        frame,
                        request.depth && frame.hasDepth() ? FrameImages.depth(frame) : FrameImages.colour(frame));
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
                || sequence.shownRuns().stream()
                        .anyMatch(liveRun -> liveRun.isRunning()
                                && liveRun.reached() <= sequence.cursor()
                                && liveRun.firstFrame() <= sequence.cursor() + 1)) {
            return;
        }
        if (sequence.cursor() >= sequence.length()) {
            play(false);
            return;
        }
        long period = (long) (1e9 / speed / sequence.clip().orElseThrow().framesPerSecond());
        // A short delay is made up for, and a long one is not.
        due = Math.max(due, now - 3 * period) + period;
        if (++counted > 1 && now - countedSince >= 1e9) {
            rate = counted * 1e9 / (now - countedSince);
            counted = 0;
            countedSince = now;
        }
        workspace.seek(sequence.cursor() + 1);
    }
}
