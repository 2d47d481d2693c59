package org.pursuit.workbench.actions;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.pursuit.api.Box;
import org.pursuit.api.InputException;
import org.pursuit.workbench.Workbench;
import org.pursuit.workbench.review.ReviewList;
import org.pursuit.workbench.viewer.ViewOptions;
import org.pursuit.workspace.TargetEditor;
import org.pursuit.workspace.targets.FrameRange;

/** The commands that go through a run's doubts, and those on the selected frames. */
public final class ReviewCommands {
    public final Command leastSure;
    public final Command accept;
    public final Command check;
    final List<Command> onFrames;
    final List<Command> selecting;

    private final Workbench workbench;
    private final Commands commands;

    ReviewCommands(Workbench workbench, Commands commands) {
        this.workbench = workbench;
        this.commands = commands;
        ViewOptions view = workbench.view;
        leastSure = commands.add("Least sure frame", "U", () -> next(false))
                .when(() -> view.liveRun().isPresent())
                .help("Go to the frame of the selected run that is most worth checking; again for the next");
        accept = commands.add("Accept and go on", "A", () -> next(true))
                .when(() -> view.liveRun().isPresent() && view.target().isPresent())
                .help("The selected box is right: make it a key, and go to the next doubt");
        check = onFrames(
                        "Mark as checked",
                        "C",
                        (target, range) -> target.check(
                                range,
                                view.runOf(target)
                                        .orElseThrow(() ->
                                                new InputException("there is no track to check; press F5 first"))))
                .help(
                        "Nothing changes the selected target in the selected frames again; with no selection, in any frame");
        onFrames = List.of(
                check,
                onFrames("Uncheck", "shift C", TargetEditor::uncheck),
                onFrames(
                                "Straight lines",
                                "L",
                                (target, range) -> target.drawLines(
                                        range, view.runOf(target).orElse(null)))
                        .when(() ->
                                view.target().isPresent() && view.selection().isPresent()));
        selecting = List.of(
                commands.add(
                                "Select from here",
                                "OPEN_BRACKET",
                                () -> view.selection(new FrameRange(
                                        cursor(),
                                        selected().to() < cursor()
                                                ? commands.sequence().length()
                                                : selected().to())))
                        .when(commands::hasFootage),
                commands.add(
                                "Select up to here",
                                "CLOSE_BRACKET",
                                () -> view.selection(new FrameRange(
                                        selected().from() > cursor()
                                                ? 1
                                                : selected().from(),
                                        cursor())))
                        .when(commands::hasFootage),
                commands.add("Work on the selected frames", "W", () -> {
                            workbench.workspace.workOn(selected());
                            view.selection(null);
                        })
                        .when(() -> view.selection().isPresent()),
                commands.add("Work on all frames", "shift W", () -> workbench.workspace.workOn(FrameRange.ALL))
                        .when(() -> workbench
                                .workspace
                                .current()
                                .filter(sequence -> sequence.targets().range() != null)
                                .isPresent()));
    }

    private Command onFrames(String name, String key, BiConsumer<TargetEditor, FrameRange> work) {
        return commands.add(name, key, () -> work.accept(workbench.view.target().orElseThrow(), selected()))
                .when(() -> workbench.view.target().isPresent());
    }

    private FrameRange selected() {
        return workbench
                .view
                .selection()
                .orElseGet(() -> new FrameRange(1, commands.sequence().length()));
    }

    private int cursor() {
        return commands.sequence().cursor();
    }

    /** After an accepted box, the worst doubt that is left comes next. */
    private void next(boolean accepting) {
        Optional<TargetEditor> selected = workbench.view.target();
        int frame = cursor();
        Consumer<List<ReviewList.Item>> go = items -> {
            int at = ReviewList.of(workbench).current(items);
            if (items.isEmpty() || (accepting && at == 0 && items.size() == 1)) {
                workbench.status.tell("No frame is left to doubt.");
            } else {
                items.get(accepting ? (at == 0 ? 1 : 0) : (at + 1) % items.size())
                        .visit(workbench);
            }
        };
        ReviewList.of(workbench).then(items -> {
            selected.filter(any -> accepting).ifPresent(target -> {
                Box box = target.boxAt(frame, workbench.view.runOf(target).orElse(null));
                if (!box.isProper()) {
                    throw new InputException(
                            target.target().name() + " has no box in this frame; draw one with Shift, or press U");
                }
                target.setKey(frame, box);
            });
            go.accept(items);
        });
    }
}
