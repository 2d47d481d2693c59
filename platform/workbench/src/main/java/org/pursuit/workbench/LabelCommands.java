package org.pursuit.workbench;

import java.util.function.Consumer;
import java.util.function.Predicate;
import org.pursuit.api.Box;
import org.pursuit.api.Label;
import org.pursuit.workspace.Labels;
import org.pursuit.workspace.OpenSequence;

/** The commands that edit the truth. */
final class LabelCommands {
    final Command labelling;
    final Command hide;
    final Command clear;
    final Command interpolate;
    final Command accept;
    final Command undo;
    final Command redo;
    final Command saveTruth;
    final Command discard;

    private final Studio studio;
    private final Commands commands;

    LabelCommands(Studio studio, Commands commands) {
        this.studio = studio;
        this.commands = commands;
        View view = studio.view;
        labelling = commands.add("Label", "menu L", view::toggleLabelling)
                .icon(Glyph.LABEL)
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
                        labels -> labels.accept(view.attempt().orElseThrow()))
                .when(() -> view.attempt().isPresent())
                .help("Take the selected run's boxes in all but the key frames");
        undo = onLabels("Undo", "menu Z", Labels::undo).icon(Glyph.UNDO).when(() -> labelsAre(Labels::canUndo));
        redo = onLabels("Redo", "menu shift Z", Labels::redo).icon(Glyph.REDO).when(() -> labelsAre(Labels::canRedo));
        saveTruth = commands.add("Save as truth…", "menu T", () -> studio.documents.saveTruth(commands.sequence()))
                .icon(Glyph.SAVE)
                .when(() -> commands.hasFootage()
                        && labelsAre(labels -> labels.truth().crowd().isEmpty()));
        discard = onLabels("Discard changes", "", Labels::revert).when(() -> labelsAre(Labels::isUnsaved));
    }

    private Command onLabels(String name, String key, Consumer<Labels> edit) {
        return commands.add(name, key, () -> studio.desk.label(edit))
                .when(() -> commands.hasFootage() && studio.view.isLabelling());
    }

    private boolean labelsAre(Predicate<Labels> test) {
        return studio.desk.current().map(OpenSequence::labels).filter(test).isPresent();
    }
}
