package org.pursuit.workbench.experiments;

import java.awt.event.ActionEvent;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JCheckBoxMenuItem;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;
import javax.swing.JSpinner;
import javax.swing.JTextField;
import javax.swing.SpinnerNumberModel;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.InputException;
import org.pursuit.api.Plugins;
import org.pursuit.experiments.Execution;
import org.pursuit.experiments.Experiment;
import org.pursuit.experiments.Results;
import org.pursuit.experiments.RunEnvironment;
import org.pursuit.experiments.TrackerVariant;
import org.pursuit.filter.SettingPairs;
import org.pursuit.workbench.Documents;
import org.pursuit.workbench.Workbench;
import org.pursuit.workbench.actions.Command;
import org.pursuit.workbench.actions.Commands;
import org.pursuit.workbench.widgets.ToolIcon;
import org.pursuit.workbench.widgets.Widgets;
import org.pursuit.workspace.ChangeEvents;
import org.pursuit.workspace.OpenSequence;
import org.pursuit.workspace.Pipeline;
import org.pursuit.workspace.Workspace;

/** Sets up an experiment, runs it and cancels it. */
final class ExperimentBar {
    private final Workbench workbench;
    private final Workspace workspace;
    private final ResultsPanel results;
    private final Set<OpenSequence> leftOut = Collections.newSetFromMap(new WeakHashMap<>());
    private final JSpinner seeds =
            Widgets.named("seeds", Widgets.tight(new JSpinner(new SpinnerNumberModel(3, 1, 999, 1))));
    private final JTextField sweep = Widgets.named("sweep", new JTextField(12));
    private final Command run = new Command("Run the experiment", "", this::run).icon(ToolIcon.RUN);
    private final Command cancel = new Command("Cancel the experiment", "", this::cancel)
            .icon(ToolIcon.STOP)
            .help("Cancel. Finished runs are kept, and Run goes on from them");
    private @Nullable Thread working;

    ExperimentBar(Workbench workbench, ResultsPanel results) {
        this.workbench = workbench;
        this.results = results;
        workspace = workbench.workspace;
    }

    JComponent bar() {
        JButton trackers = Widgets.named("experiment trackers", Widgets.dropDown("", this::fillTrackers));
        JButton sequences = Widgets.named("experiment sequences", Widgets.dropDown("", this::fillSequences));
        sweep.putClientProperty("JTextField.placeholderText", "particles=100,400");
        sweep.setToolTipText("A parameter and its values. Each ticked tracker that has it runs with each value");
        run.when(() -> working == null);
        cancel.when(() -> working != null);
        workbench.follow(
                () -> {
                    trackers.setText(counted(workspace.pipeline().ticked().size(), "tracker"));
                    sequences.setText(counted(chosen().size(), "sequence"));
                    run.refresh();
                    cancel.refresh();
                },
                ChangeEvents.Topic.PIPELINE,
                ChangeEvents.Topic.SEQUENCES,
                ChangeEvents.Topic.VIEW);
        return Widgets.bar(
                run.button("Run"),
                cancel.button(),
                Widgets.gap(),
                trackers,
                new JLabel("×"),
                sequences,
                new JLabel("×"),
                Widgets.gap(),
                seeds,
                Widgets.gap(),
                new JLabel("seeds × "),
                sweep,
                Widgets.spring(),
                results.actions());
    }

    private List<OpenSequence> scorable() {
        return workspace.sequences().stream()
                .filter(sequence ->
                        sequence.clip().isPresent() && sequence.labels().truth().length() > 1)
                .toList();
    }

    private List<OpenSequence> chosen() {
        return scorable().stream()
                .filter(sequence -> !leftOut.contains(sequence))
                .toList();
    }

    private void fillTrackers(JPopupMenu menu) {
        List<Pipeline.Choice> choices = workspace.pipeline().choices();
        IntStream.range(0, choices.size())
                .forEach(i -> menu.add(tick(
                        choices.get(i).design().title(),
                        choices.get(i).ticked(),
                        on -> workspace
                                .pipeline()
                                .replace(i, new Pipeline.Choice(choices.get(i).design(), on)))));
    }

    private void fillSequences(JPopupMenu menu) {
        menu.add(Widgets.item(
                "Open more…", () -> Commands.of(workbench).open.actionPerformed(new ActionEvent(menu, 0, ""))));
        scorable()
                .forEach(sequence -> menu.add(tick(sequence.name(), !leftOut.contains(sequence), on -> {
                    if (on) {
                        leftOut.remove(sequence);
                    } else {
                        leftOut.add(sequence);
                    }
                    workbench.view.changed();
                })));
    }

    private void run() {
        if (chosen().isEmpty()) {
            throw new InputException(
                    "no open sequence has a truth to score against; open a dataset, or label one and save it");
        }
        chosen().stream()
                .filter(sequence -> sequence.labels().isUnsaved())
                .findFirst()
                .ifPresent(sequence -> {
                    throw new InputException(
                            sequence.name() + " has unsaved labels; save them as truth, or discard them");
                });
        RunEnvironment environment = workspace.environment();
        Experiment experiment = new Experiment(
                swept(
                        workspace.pipeline().ticked().stream()
                                .map(design -> design.variant(environment.plugins()))
                                .toList(),
                        environment.plugins()),
                chosen().stream().map(sequence -> sequence.clip().orElseThrow()).toList(),
                LongStream.rangeClosed(1, ((Number) seeds.getValue()).longValue())
                        .boxed()
                        .toList(),
                workbench.backend(),
                Map.of());
        Path all = workbench.home.resolve("results");
        Path folder = all.resolve(LocalDateTime.now(ZoneId.systemDefault())
                .format(java.time.format.DateTimeFormatter.ofPattern("yyyy-MM-dd-HHmmss")));
        working = workspace
                .background()
                .startLong(
                        () -> {
                            // All experiments share their runs, and each keeps a folder of its own.
                            Results done =
                                    experiment.run(environment, all.resolve("shared-runs"), new Execution.Local(1));
                            done.save(folder);
                            return done;
                        },
                        done -> {
                            results.show(done, folder);
                            Documents.of(workbench).recent.add(folder.toString());
                        },
                        () -> {
                            working = null;
                            workbench.view.changed();
                        });
        workbench.view.changed();
    }

    private List<TrackerVariant> swept(List<TrackerVariant> trackers, Plugins plugins) {
        List<TrackerVariant> all = new ArrayList<>(trackers);
        SettingPairs.parse(Stream.of(sweep.getText().split(";"))
                        .map(String::strip)
                        .filter(pair -> !pair.isEmpty())
                        .toList())
                .forEach((name, values) -> {
                    Function<TrackerVariant, Set<String>> names =
                            tracker -> tracker.settings(plugins).asMap().keySet();
                    List<String> known = trackers.stream()
                            .flatMap(tracker -> names.apply(tracker).stream())
                            .distinct()
                            .toList();
                    if (!known.contains(name)) {
                        throw InputException.unknown("parameter", name, known);
                    }
                    List<TrackerVariant> varied = all.stream()
                            .flatMap(tracker -> names.apply(tracker).contains(name)
                                    ? Stream.of(values.split(","))
                                            .map(value -> tracker.variant(Map.of(name, value.strip())))
                                    : Stream.of(tracker))
                            .toList();
                    all.clear();
                    all.addAll(varied);
                });
        return all;
    }

    private void cancel() {
        Optional.ofNullable(working).ifPresent(Thread::interrupt);
        workbench.status.tell("Cancelled. Run goes on from the finished runs.");
    }

    private static JMenuItem tick(String text, boolean ticked, Consumer<Boolean> onChange) {
        JCheckBoxMenuItem item = Widgets.plain(new JCheckBoxMenuItem("", ticked));
        item.setText(text);
        item.putClientProperty("CheckBoxMenuItem.doNotCloseOnMouseClick", true);
        item.addActionListener(event -> onChange.accept(item.isSelected()));
        return item;
    }

    private static String counted(int count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
