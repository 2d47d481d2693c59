package org.pursuit.workbench.actions;

import java.util.function.Consumer;
import java.util.function.Predicate;
import org.pursuit.api.Box;
import org.pursuit.api.Label;
import org.pursuit.workbench.Workbench;
import org.pursuit.workbench.viewer.ViewOptions;
import org.pursuit.workbench.widgets.ToolIcon;
import org.pursuit.workspace.Labels;
import org.pursuit.workspace.OpenSequence;

/** The commands that edit the truth. */
public final class LabelCommands {
    public final Command labelling;
    public final Command hide;
    public final Command clear;
    public final Command interpolate;
    public final Command accept;
    public final Command undo;
    public final Command redo;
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
        hide = onLabels(
                "Mark hidden", "H", labels -> labels.set(commands.sequence().cursor(), Label.hidden(Box.NONE)));
        clear = onLabels(
                "Clear label",
                "DELETE",
                labels -> labels.clear(commands.sequence().cursor()));
        interpolate = onLabels(
                        "Interpolate",
                        "I",
                        labels -> labels.interpolate(commands.sequence().cursor()))
                .help("Fill the gap between the key frames round this frame");
        accept = onLabels(
                        "Accept run as draft",
                        "",
                        labels -> labels.accept(view.liveRun().orElseThrow()))
                .when(() -> view.liveRun().isPresent())
                .help("Take the selected run's boxes in all but the key frames");
        undo = onLabels("Undo", "menu Z", Labels::undo).icon(ToolIcon.UNDO).when(() -> labelsAre(Labels::canUndo));
        redo = onLabels("Redo", "menu shift Z", Labels::redo)
                .icon(ToolIcon.REDO)
                .when(() -> labelsAre(Labels::canRedo));
        saveTruth = commands.add("Save as truth…", "menu T", () -> workbench.documents.saveTruth(commands.sequence()))
                .icon(ToolIcon.SAVE)
                .when(() -> commands.hasFootage()
                        && labelsAre(labels -> labels.truth().crowd().isEmpty()));
        discard = onLabels("Discard changes", "", Labels::revert).when(() -> labelsAre(Labels::isUnsaved));
    }

    private Command onLabels(String name, String key, Consumer<Labels> edit) {
        return commands.add(name, key, () -> workbench.workspace.label(edit))
                .when(() -> commands.hasFootage() && workbench.view.isLabelling());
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
