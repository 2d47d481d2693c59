package org.pursuit.workbench.actions;

import java.util.Optional;
import java.util.function.ObjIntConsumer;
import java.util.function.Predicate;
import org.pursuit.api.Box;
import org.pursuit.api.Label;
import org.pursuit.workbench.Documents;
import org.pursuit.workbench.Workbench;
import org.pursuit.workbench.viewer.ViewOptions;
import org.pursuit.workbench.widgets.Dialogs;
import org.pursuit.workbench.widgets.ToolIcon;
import org.pursuit.workspace.Labels;
import org.pursuit.workspace.LiveRun;
import org.pursuit.workspace.OpenSequence;
import org.pursuit.workspace.TargetEditor;

/** The commands that edit the truth. */
public final class LabelCommands {
    public final Command labelling;
    public final Command hide;
    public final Command clear;
    public final Command interpolate;
    public final Command accept;

    public final Command saveTruth;
    final Command discard;

    private final Workbench workbench;
    private final Commands commands;

    LabelCommands(Workbench workbench, Commands commands) {
        this.workbench = workbench;
        this.commands = commands;
        ViewOptions view = workbench.view;
        labelling = commands.add("Label", "menu L", view::toggleLabelling)
                .icon(ToolIcon.LABEL)
                .showing(view::isLabelling)
                .when(commands::hasFootage)
                .help("Edit the truth: boxes that you draw become labels");
        hide = commands.add(
                        "Mark hidden",
                        "H",
                        () -> onFrame(
                                "Mark hidden",
                                (labels, frame) -> labels.set(view.labelId(), frame, Label.hidden(Box.NONE)),
                                (target, frame) -> target.setKey(frame, Box.NONE)))
                .when(this::hasSubject)
                .help("Say that the target does not show here");
        clear = commands.add(
                        "Remove key or label",
                        "DELETE",
                        () -> onFrame(
                                "Clear the label",
                                (labels, frame) -> labels.clear(view.labelId(), frame),
                                TargetEditor::removeKey))
                .when(this::hasSubject);
        interpolate = commands.add(
                        "Interpolate",
                        "I",
                        () -> workbench.workspace.label(
                                "Interpolate",
                                labels -> labels.interpolate(
                                        view.labelId(), commands.sequence().cursor())))
                .when(view::isLabelling)
                .help("Fill the gap between the key frames round this frame");
        accept = commands.add("Accept run as draft", "", this::accept)
                .when(() -> view.isLabelling() && view.liveRun().isPresent())
                .help("Take the boxes of all the selected run's targets, in all but the key frames");
        saveTruth = commands.add("Save as truth…", "menu T", this::saveTruth)
                .icon(ToolIcon.SAVE)
                .when(() -> commands.hasFootage()
                        && labelsAre(labels -> labels.truth().length() > 0));
        discard = commands.add(
                        "Discard changes",
                        "",
                        () -> workbench.workspace.label("Discard the changes to the labels", Labels::revert))
                .when(() -> labelsAre(Labels::isUnsaved));
    }

    /** These keys work on the labels in label mode, and otherwise on the selected target. */
    private void onFrame(String step, ObjIntConsumer<Labels> onLabels, ObjIntConsumer<TargetEditor> onTarget) {
        int frame = commands.sequence().cursor();
        if (workbench.view.isLabelling()) {
            workbench.workspace.label(step + " in frame " + frame, labels -> onLabels.accept(labels, frame));
        } else {
            onTarget.accept(workbench.view.target().orElseThrow(), frame);
        }
    }

    private boolean hasSubject() {
        return commands.hasFootage()
                && (workbench.view.isLabelling() || workbench.view.target().isPresent());
    }

    private void accept() {
        LiveRun liveRun = workbench.view.liveRun().orElseThrow();
        long replaced = commands.sequence().labels().replacedBy(liveRun);
        int answer = replaced == 0
                ? 0
                : Dialogs.ask(
                        "Accept run",
                        "The boxes of " + liveRun.title() + " would replace " + replaced
                                + " labels. Your key frames stay either way.",
                        "Fill only the gaps",
                        "Replace",
                        "Cancel");
        if (answer == 0 || answer == 1) {
            workbench.workspace.label(
                    "Accept the run " + liveRun.name(), labels -> labels.accept(liveRun, answer == 1));
        }
    }

    private void saveTruth() {
        Optional<String> tracker = commands.sequence().labels().accepted();
        if (tracker.isEmpty()
                || Dialogs.ask(
                                "Save as truth",
                                "These labels include the boxes of the run " + tracker.get()
                                        + ". Scores against them will favour that tracker, unless you have checked every frame.",
                                "Save all the same",
                                "Cancel")
                        == 0) {
            Documents.of(workbench).saveTruth(commands.sequence());
        }
    }

    private boolean labelsAre(Predicate<Labels> test) {
        return workbench
                .workspace
                .current()
                .map(OpenSequence::labels)
                .filter(test)
                .isPresent();
    }
}
