package org.pursuit.workbench;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import javax.swing.JProgressBar;
import javax.swing.SwingUtilities;
import org.pursuit.experiments.Progress;

/** A bar that shows while long work runs. Any thread may report to it. */
public final class ProgressMeter extends JProgressBar implements Progress {
    private static final long serialVersionUID = 1;

    private final transient Consumer<String> notes;
    private final AtomicLong done = new AtomicLong();
    private volatile long total;

    ProgressMeter(Consumer<String> notes) {
        this.notes = notes;
        setStringPainted(true);
        setVisible(false);
    }

    @Override
    public void begin(String what, long newTotal) {
        total = newTotal;
        done.set(0);
        SwingUtilities.invokeLater(() -> {
            setString(what);
            setValue(0);
            setIndeterminate(newTotal == 0);
            setVisible(true);
        });
    }

    @Override
    public void advance(long frames) {
        long now = done.addAndGet(frames);
        int percent = (int) (100 * now / Math.max(1, total));
        if (percent != 100 * (now - frames) / Math.max(1, total)) {
            SwingUtilities.invokeLater(() -> setValue(percent));
        }
    }

    @Override
    public void note(String message) {
        SwingUtilities.invokeLater(() -> notes.accept(message));
    }

    @Override
    public void end() {
        SwingUtilities.invokeLater(() -> setVisible(false));
    }
}
