package org.pursuit.workbench.measure;

import java.awt.BorderLayout;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import org.openide.windows.TopComponent;
import org.pursuit.reports.Measurements;
import org.pursuit.workbench.Workbench;
import org.pursuit.workbench.WorkbenchWindow;
import org.pursuit.workbench.actions.Commands;
import org.pursuit.workbench.experiments.Charts;
import org.pursuit.workbench.experiments.ReportTables;
import org.pursuit.workbench.widgets.Widgets;

/** The selected run in metres and seconds. */
@TopComponent.Description(preferredID = "MeasureWindow")
@TopComponent.Registration(mode = "pipeline", openAtStartup = true, position = 40)
public final class MeasureWindow extends WorkbenchWindow {
    private static final long serialVersionUID = 1;
    private static final String[] PLOTS = {"speed", "distance", "paths", "x", "y"};

    public MeasureWindow() {
        super("Measure");
    }

    @Override
    protected JComponent build(Workbench workbench) {
        Commands c = Commands.of(workbench);
        JPanel content = new JPanel(new BorderLayout());
        JComboBox<String> kind = Widgets.named("measured plot", Widgets.tight(new JComboBox<>(PLOTS)));
        kind.setFocusable(false);
        kind.addActionListener(event -> workbench.view.changed());
        AtomicReference<List<Object>> shown = new AtomicReference<>(List.of());
        followRuns(workbench, () -> {
            Optional<Measurements> latest = isShowing()
                    ? workbench.view.liveRun().flatMap(MeasuredRuns.of(workbench)::latest)
                    : Optional.empty();
            List<Object> state = List.of(System.identityHashCode(latest.orElse(null)), kind.getSelectedIndex());
            if (!state.equals(shown.getAndSet(state))) {
                content.removeAll();
                content.add(latest.map(own -> panel(own, PLOTS[kind.getSelectedIndex()]))
                        .orElseGet(() -> Widgets.hint("A finished run's distances and speeds show here.")));
                content.revalidate();
                content.repaint();
            }
        });

        JButton setUp = Widgets.dropDown("Set up", menu -> c.survey.all().forEach(command -> menu.add(command.item())));
        JButton export = Widgets.named("export measures", Widgets.dropDown("Export", menu -> {
            c.exports.measures.forEach(command -> menu.add(command.item()));
            menu.add(Widgets.item("This plot…", () -> c.exports.plot(PLOTS[kind.getSelectedIndex()])));
        }));
        return Widgets.stack(Widgets.bar(setUp, export, Widgets.spring(), kind), content, null);
    }

    private static JComponent panel(Measurements measured, String plot) {
        JComponent table = Widgets.scroll(ReportTables.of("measures", measured.summary(), List.of()));
        return Widgets.stack(
                null,
                Widgets.split(table, Charts.of(measured.plot(plot)), 0.35),
                Widgets.note(measured.survey().method()));
    }
}
