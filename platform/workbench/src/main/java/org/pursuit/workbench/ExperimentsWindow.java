package org.pursuit.workbench;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import javax.swing.JComponent;
import org.jspecify.annotations.Nullable;
import org.openide.windows.TopComponent;

/** Trackers x sequences x seeds, and the results. */
@TopComponent.Description(preferredID = "ExperimentsWindow")
@TopComponent.Registration(mode = "editor", openAtStartup = true, position = 30)
public final class ExperimentsWindow extends Pane {
    private static final long serialVersionUID = 1;

    private transient @Nullable ResultsPanel results;

    public ExperimentsWindow() {
        super("Experiments");
    }

    @Override
    JComponent build(Studio studio) {
        results = new ResultsPanel(studio);
        return Widgets.stack(new ExperimentBar(studio, results).bar(), results.panel(), null);
    }

    ResultsPanel results() {
        return requireNonNull(results);
    }

    void load(Path folder) {
        results().load(folder);
    }
}
