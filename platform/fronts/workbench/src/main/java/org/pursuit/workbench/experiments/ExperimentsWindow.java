package org.pursuit.workbench.experiments;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import javax.swing.JComponent;
import org.jspecify.annotations.Nullable;
import org.openide.windows.TopComponent;
import org.pursuit.workbench.Workbench;
import org.pursuit.workbench.WorkbenchWindow;
import org.pursuit.workbench.widgets.Widgets;

/** Trackers x sequences x seeds, and the results. */
@TopComponent.Description(preferredID = "ExperimentsWindow")
@TopComponent.Registration(mode = "editor", openAtStartup = true, position = 30)
public final class ExperimentsWindow extends WorkbenchWindow {
    private static final long serialVersionUID = 1;

    private transient @Nullable ResultsPanel results;

    public ExperimentsWindow() {
        super("Experiments");
    }

    @Override
    protected JComponent build(Workbench workbench) {
        results = new ResultsPanel(workbench);
        return Widgets.stack(new ExperimentBar(workbench, results).bar(), results.panel(), null);
    }

    public ResultsPanel results() {
        return requireNonNull(results);
    }

    public void load(Path folder) {
        results().load(folder);
    }
}
