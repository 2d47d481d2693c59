package org.pursuit.workbench.actions;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import org.jspecify.annotations.Nullable;
import org.pursuit.experiments.solving.Doubts;
import org.pursuit.experiments.solving.Solve;
import org.pursuit.workbench.Workbench;
import org.pursuit.workbench.widgets.Dialogs;
import org.pursuit.workbench.widgets.ToolIcon;
import org.pursuit.workbench.widgets.Widgets;
import org.pursuit.workspace.LiveRun;
import org.pursuit.workspace.TargetEditor;
import org.pursuit.workspace.targets.NamedTarget;

/** The commands on the selected target. */
public final class TargetCommands {

    public final Command rename;
    public final Command delete;
    public final Command split;
    public final Command merge;
    public final Command backwards;
    public final Command leastSure;
    final List<Command> solves;
    final Command nextKey;
    final Command previousKey;
    private final Workbench workbench;
    private final Commands commands;

    private record Doubt(TargetEditor target, int frame, double confidence) {}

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
        merge = onTarget("Merge into…", "", this::merge)
                .when(() -> workbench
                        .view
                        .target()
                        .filter(target -> target.targets().all().size() > 1)
                        .isPresent());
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
        leastSure = commands.add("Least sure frame", "U", this::toDoubt)
                .when(() -> workbench.view.liveRun().isPresent())
                .help("Go to the frame of the selected run that is most worth checking; again for the next");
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

    private void merge(TargetEditor target) {
        List<NamedTarget> others = target.targets().without(target.id()).all();
        JComboBox<String> choice = Widgets.named(
                "merge into",
                new JComboBox<>(others.stream().map(NamedTarget::name).toArray(String[]::new)));
        Widgets.plain((JComponent) choice.getRenderer());
        if (Dialogs.ask("Merge " + target.target().name() + " into", choice, "Merge", "Cancel") == 0) {
            int into = others.get(choice.getSelectedIndex()).id();
            target.mergeInto(into);
            workbench.view.select(new TargetEditor(target.workspace(), target.sequence(), target.owner(), into));
        }
    }

    private void toKey(@Nullable Integer frame) {
        workbench.player.play(false);
        Optional.ofNullable(frame).ifPresent(workbench.workspace::seek);
    }

    private void toDoubt() {
        LiveRun liveRun = workbench.view.liveRun().orElseThrow();
        List<Doubt> doubts = Doubts.of(liveRun.track()).stream()
                .flatMap(doubt -> workbench.view.targets().stream()
                        .filter(target -> target.id() == doubt.id()
                                && target.isIn(liveRun)
                                && target.target().shown())
                        .map(target -> new Doubt(target, doubt.frame(), doubt.confidence())))
                .toList();
        if (doubts.isEmpty()) {
            workbench.status.tell(liveRun.name() + " has no frame to doubt.");
            return;
        }
        Optional<TargetEditor> selected = workbench.view.target();
        int at = IntStream.range(0, doubts.size())
                .filter(i -> doubts.get(i).frame == commands.sequence().cursor()
                        && selected.equals(Optional.of(doubts.get(i).target)))
                .findFirst()
                .orElse(-1);
        Doubt next = doubts.get((at + 1) % doubts.size());
        workbench.view.select(next.target);
        toKey(next.frame);
        workbench.status.tell(String.format(
                Locale.ROOT,
                "%s has confidence %.2f in frame %d.",
                next.target.target().name(),
                next.confidence,
                next.frame));
    }
}
