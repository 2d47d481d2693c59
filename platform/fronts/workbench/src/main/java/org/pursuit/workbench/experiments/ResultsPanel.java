package org.pursuit.workbench.experiments;

import java.awt.BorderLayout;
import java.awt.GridLayout;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTabbedPane;
import javax.swing.JTable;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.InputException;
import org.pursuit.api.Metric;
import org.pursuit.evaluation.Protocol;
import org.pursuit.experiments.Clip;
import org.pursuit.experiments.Results;
import org.pursuit.experiments.StoredRun;
import org.pursuit.files.FileNames;
import org.pursuit.reports.AnnotatedVideo;
import org.pursuit.reports.Plot;
import org.pursuit.reports.Plots;
import org.pursuit.reports.Report;
import org.pursuit.reports.Table;
import org.pursuit.reports.Tables;
import org.pursuit.workbench.Workbench;
import org.pursuit.workbench.actions.RunAndPlay;
import org.pursuit.workbench.widgets.Dialogs;
import org.pursuit.workbench.widgets.Widgets;
import org.pursuit.workspace.ChangeEvents;
import org.pursuit.workspace.Workspace;

/** An experiment's tables and plots. */
public final class ResultsPanel {
    private static final List<String> RUN_COLUMNS_LEFT_OUT = List.of("backend", "device", "version", "parameters");

    /** All that is shown of some results under one convention, worked out off the event thread. */
    private record Digest(
            Results results,
            Protocol protocol,
            List<String> ranked,
            Table ranking,
            Table sequences,
            Table attributes,
            Table runs,
            List<Plot> plots) {}

    private final Workbench workbench;
    private final Workspace workspace;
    private final JPanel content = new JPanel(new BorderLayout());
    private final JTabbedPane tabs = Widgets.named("result tabs", new JTabbedPane());
    private @Nullable Digest digest;
    private @Nullable Path shownFolder;
    private Optional<StoredRun> selected = Optional.empty();

    ResultsPanel(Workbench workbench) {
        this.workbench = workbench;
        workspace = workbench.workspace;
    }

    JComponent panel() {
        content.add(
                Widgets.hint(
                        "Open sequences that have a truth, tick some trackers, and press Run.<br>Result folders from the command line open here too."));
        workbench.follow(
                () -> workspace
                        .results()
                        .filter(folder -> !folder.equals(shownFolder))
                        .ifPresent(this::load),
                ChangeEvents.Topic.SEQUENCES);
        return content;
    }

    JButton actions() {
        return Widgets.dropDown("Results", menu -> {
            menu.add(Widgets.item(
                    "Open a result folder…",
                    () -> Dialogs.open("Open a result folder").ifPresent(this::load)));
            Digest shown = digest;
            if (shown != null) {
                menu.add(Widgets.item("Export the report…", () -> exportReport(shown)));
                menu.add(Widgets.item("Export a video of the selected run's sequence…", () -> exportVideo(shown)));
                menu.addSeparator();
                shown.results.protocols().stream()
                        .forEach(protocol -> menu.add(Widgets.item(
                                        "Rank by the " + protocol.id() + " convention",
                                        () -> rank(shown.results, protocol)))
                                .setEnabled(protocol != shown.protocol));
            }
        });
    }

    void load(Path folder) {
        shownFolder = folder;
        workspace
                .background()
                .start(() -> Results.open(workspace.environment(), folder), results -> show(results, folder));
    }

    /** A script's results have no folder. */
    public void show(Results results, @Nullable Path folder) {
        shownFolder = folder;
        workspace.results(folder);
        rank(results, results.usualProtocol());
    }

    public void show(Plot plot) {
        if (digest == null) {
            replaceContent(tabs);
        }
        tabs.addTab(" " + (plot.title().isEmpty() ? "Plot" : plot.title()), Charts.of(plot));
        tabs.setSelectedIndex(tabs.getTabCount() - 1);
    }

    private void rank(Results results, Protocol protocol) {
        workspace
                .background()
                .start(
                        () -> {
                            Tables tables = new Tables(results, protocol);
                            Plots plots = new Plots(results, tables.ranked());
                            return new Digest(
                                    results,
                                    protocol,
                                    tables.ranked(),
                                    tables.ranking(
                                            workspace.environment().plugins().all(Metric.class)),
                                    tables.bySequence(),
                                    tables.byAttribute(),
                                    tables.runs(),
                                    plots.summary(protocol));
                        },
                        this::display);
    }

    private void display(Digest shown) {
        digest = shown;
        selected = Optional.empty();
        JTable runs = ReportTables.of("result runs", shown.runs, RUN_COLUMNS_LEFT_OUT);
        runs.getSelectionModel()
                .addListSelectionListener(event -> selected = runs.getSelectedRow() < 0
                        ? Optional.empty()
                        : Optional.of(shown.results.runs().get(runs.convertRowIndexToModel(runs.getSelectedRow()))));
        Widgets.onClick(runs, 2, event -> selected.ifPresent(run -> view(shown, run)));
        JPanel plots = new JPanel(new GridLayout(1, 0));
        shown.plots.forEach(plot -> plots.add(Charts.of(plot)));
        tabs.removeAll();
        tabs.addTab(
                "Runs",
                Widgets.stack(
                        null,
                        Widgets.scroll(runs),
                        Widgets.note("Double-click a run to watch it. Click a heading to sort.")));
        tabs.addTab("By sequence", Widgets.scroll(ReportTables.of("by sequence", shown.sequences, List.of())));
        tabs.addTab("By attribute", Widgets.scroll(ReportTables.of("by attribute", shown.attributes, List.of())));
        tabs.addTab("Plots", plots);
        JTable ranking = ReportTables.of("ranking", shown.ranking.inWords(List.of()), List.of());
        ranking.setToolTipText("<html><p width=420>" + shown.ranking.caption());
        replaceContent(Widgets.split(Widgets.scroll(ranking), tabs, 0.28));
        workbench.status.tell(shown.results.runs().size() + " runs, ranked by the " + shown.protocol.id()
                + " convention" + (shownFolder == null ? "" : ", in " + shownFolder));
    }

    private void replaceContent(JComponent part) {
        content.removeAll();
        content.add(part);
        content.revalidate();
        content.repaint();
    }

    private void view(Digest shown, StoredRun run) {
        if (run.failed()) {
            throw new InputException(
                    run.record().tracker() + " failed: " + run.record().error());
        }
        Clip clip = subject(shown, run)
                .clip()
                .orElseThrow(() -> new InputException(
                        "the footage of " + run.record().sequence() + " is no longer where it was; put it back"));
        workspace.open(() -> List.of(clip), sequence -> new RunAndPlay(workbench).watch(sequence, run));
    }

    private void exportReport(Digest shown) {
        Dialogs.save("Export the report, with its tables and plots", Path.of("report.html"))
                .ifPresent(file -> export(
                        file,
                        () -> new Report(
                                        shown.results,
                                        shown.protocol,
                                        workspace.environment().plugins().all(Metric.class))
                                .write(file, workspace.environment().progress())));
    }

    private void exportVideo(Digest shown) {
        Results.Subject sequence = selected.map(run -> subject(shown, run))
                .orElse(shown.results.sequences().get(0));
        Dialogs.save("Export a video of " + sequence.name(), Path.of(FileNames.safe(sequence.name()) + "-tracked.mp4"))
                .ifPresent(file -> export(
                        file,
                        () -> AnnotatedVideo.write(
                                file,
                                shown.results,
                                sequence,
                                shown.ranked,
                                workspace.environment().progress())));
    }

    private void export(Path file, Runnable writing) {
        workspace
                .background()
                .startLong(
                        () -> {
                            writing.run();
                            return "Wrote " + file;
                        },
                        workbench.status::tell,
                        workbench.status.meter::end);
    }

    private static Results.Subject subject(Digest shown, StoredRun run) {
        return shown.results.sequences().stream()
                .filter(sequence -> sequence.name().equals(run.record().sequence()))
                .findFirst()
                .orElseThrow();
    }
}
