package org.pursuit.workbench.actions;

import java.awt.GridLayout;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTextField;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.Box;
import org.pursuit.experiments.RunEnvironment;
import org.pursuit.experiments.solving.Solve;
import org.pursuit.workbench.Workbench;
import org.pursuit.workbench.widgets.Dialogs;
import org.pursuit.workbench.widgets.ToolIcon;
import org.pursuit.workbench.widgets.Widgets;
import org.pursuit.workspace.OpenSequence;
import org.pursuit.workspace.TargetEditor;
import org.pursuit.workspace.targets.NamedTarget;

/** The commands on the selected target. */
public final class TargetCommands {

    public final Command rename;
    public final Command delete;
    public final Command split;
    public final Command merge;
    public final Command backwards;
    public final Command swap;
    public final Command end;
    public final Command classify;
    final Command find;
    final List<Command> solves;
    final Command nextKey;
    final Command previousKey;
    private final Workbench workbench;
    private final Commands commands;

    TargetCommands(Workbench workbench, Commands commands) {
        this.workbench = workbench;
        this.commands = commands;
        rename = onTarget(
                "Rename…",
                "F2",
                target -> Dialogs.text(
                                "Rename", "The target's name", target.target().name())
                        .ifPresent(target::rename));
        delete = onTarget("Delete target", "shift DELETE", TargetEditor::delete).icon(ToolIcon.REMOVE);
        split = onTarget(
                        "Split here",
                        "",
                        target -> workbench.view.select(target.split(
                                target.sequence().cursor(),
                                workbench.view.runOf(target).orElse(null))))
                .help("From this frame on, it is a new target");
        merge = onTarget("Join with…", "J", this::merge).when(this::hasOthers);
        backwards = commands.add("Track backwards", "menu B", () -> workbench.workspace.trackBackwards(!isBackwards()))
                .showing(this::isBackwards)
                .when(commands::hasFootage)
                .help("Also follow each target back from its first key");
        solves = List.of(
                solving(
                        "Solve as suits the keys",
                        null,
                        "The whole clip once a target has two keys, and online before that"),
                solving("Solve online", Solve.ONLINE, "Go forwards from each key, and never look ahead"),
                solving("Solve the whole clip", Solve.WHOLE, "Find the best path through all frames and keys"),
                solving("Draw straight lines", Solve.LINES, "Join the keys by straight lines, with no tracker"));
        swap = onTarget("Swap from here with…", "S", this::swap)
                .when(this::hasOthers)
                .help("From this frame on, it and another target change their ids");
        end = onTarget("End here", "E", target -> target.end(target.sequence().cursor()))
                .help("It has no box from this frame on");
        classify = onTarget(
                "Class…",
                "",
                target -> Dialogs.text(
                                "Class",
                                "The target's class, such as car",
                                target.target().className())
                        .ifPresent(target::classify));
        find = commands.add("Find every…", "menu F", this::find)
                .when(commands::hasFootage)
                .help("Follow every object of some classes");
        nextKey = onTarget(
                "Next key",
                "K",
                target ->
                        toKey(target.target().keys().higherKey(target.sequence().cursor())));
        previousKey = onTarget(
                "Previous key",
                "shift K",
                target ->
                        toKey(target.target().keys().lowerKey(target.sequence().cursor())));
    }

    private Command onTarget(String name, String key, Consumer<TargetEditor> work) {
        return commands.add(name, key, () -> work.accept(workbench.view.target().orElseThrow()))
                .when(() -> workbench.view.target().isPresent());
    }

    private Command solving(String name, @Nullable Solve way, String help) {
        return commands.add(name, "", () -> workbench.workspace.solve(way))
                .showing(() -> workbench
                        .workspace
                        .current()
                        .filter(sequence -> sequence.targets().solve() == way)
                        .isPresent())
                .when(commands::hasFootage)
                .help(help);
    }

    private boolean isBackwards() {
        return workbench
                .workspace
                .current()
                .filter(sequence -> sequence.targets().backwards())
                .isPresent();
    }

    private boolean hasOthers() {
        return workbench
                .view
                .target()
                .filter(target -> target.targets().all().size() > 1)
                .isPresent();
    }

    private void merge(TargetEditor target) {
        other(target, "Join").ifPresent(into -> {
            target.mergeInto(into);
            workbench.view.select(new TargetEditor(target.workspace(), target.sequence(), target.owner(), into));
        });
    }

    private void swap(TargetEditor target) {
        other(target, "Swap")
                .ifPresent(id -> target.swapWith(
                        id,
                        target.sequence().cursor(),
                        workbench.view.runOf(target).orElse(null)));
    }

    /** Asks for another target, and offers the nearest first. */
    private Optional<Integer> other(TargetEditor target, String verb) {
        IntFunction<Box> box = id -> workbench
                .view
                .runOf(target)
                .map(run -> run.at(id, target.sequence().cursor()).box())
                .orElse(Box.NONE);
        List<NamedTarget> others = target.targets().without(target.id()).all().stream()
                .sorted(Comparator.comparingDouble(each -> box.apply(each.id()).centreDistance(box.apply(target.id()))))
                .toList();
        JComboBox<String> choice = Widgets.named(
                "other target",
                new JComboBox<>(others.stream().map(NamedTarget::name).toArray(String[]::new)));
        Widgets.plain((JComponent) choice.getRenderer());
        return Dialogs.ask(verb + " " + target.target().name() + " with", choice, verb, "Cancel") == 0
                ? Optional.of(others.get(choice.getSelectedIndex()).id())
                : Optional.empty();
    }

    private void find() {
        JTextField classes = Widgets.named("classes", new JTextField("person"));
        JTextField detector = Widgets.named("detector", new JTextField("yolox", 24));
        JPanel form = new JPanel(new GridLayout(0, 1, 0, 3));
        Stream.of(
                        Widgets.label("The classes, with commas between them; none for all"),
                        classes,
                        Widgets.label("The detector: an id, an .onnx or .py file, or stored boxes"),
                        detector)
                .forEach(form::add);
        if (Dialogs.ask("Find every", form, "Find", "Cancel") == 0) {
            OpenSequence sequence = commands.sequence();
            RunEnvironment environment = workbench.workspace.environment();
            List<String> names = Stream.of(classes.getText().split(","))
                    .map(String::strip)
                    .filter(name -> !name.isEmpty())
                    .toList();
            String finder = detector.getText().strip();
            workbench
                    .workspace
                    .background()
                    .start(
                            () -> environment.tracker("pursuit-multi").finding(names, finder, environment.plugins()),
                            tracker -> {
                                workbench.runner.find(sequence, tracker, workbench.backend());
                                workbench.view.select(sequence.liveRuns()
                                        .get(sequence.liveRuns().size() - 1));
                                workbench.player.play(true);
                            });
        }
    }

    private void toKey(@Nullable Integer frame) {
        workbench.player.play(false);
        Optional.ofNullable(frame).ifPresent(workbench.workspace::seek);
    }
}
