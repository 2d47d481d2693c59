package org.pursuit.workbench.review;

import java.util.List;
import java.util.Locale;
import javax.swing.Icon;
import javax.swing.JComponent;
import org.openide.windows.TopComponent;
import org.pursuit.workbench.Workbench;
import org.pursuit.workbench.WorkbenchWindow;
import org.pursuit.workbench.actions.Commands;
import org.pursuit.workbench.actions.ReviewCommands;
import org.pursuit.workbench.widgets.RowTable;
import org.pursuit.workbench.widgets.Widgets;
import org.pursuit.workspace.ChangeEvents;

/** What to check, the most doubtful first. */
@TopComponent.Description(preferredID = "ReviewWindow")
@TopComponent.Registration(mode = "pipeline", openAtStartup = true, position = 30)
public final class ReviewWindow extends WorkbenchWindow {
    private static final long serialVersionUID = 1;
    private static final int SIDE = 52;

    public ReviewWindow() {
        super("Review");
    }

    @Override
    protected JComponent build(Workbench workbench) {
        Crops crops = new Crops(workbench);
        RowTable<ReviewList.Item> doubts = new RowTable<>(
                "doubts",
                List.of(
                        new RowTable.Column<>(
                                "",
                                Icon.class,
                                SIDE + 4,
                                item -> crops.icon(
                                        item.target(), item.frame(), item.box(), Widgets.scaled(SIDE), this)),
                        new RowTable.Column<>(
                                "",
                                String.class,
                                0,
                                item -> " " + item.target().target().name() + ", frame " + item.frame()),
                        new RowTable.Column<>(
                                "",
                                String.class,
                                88,
                                item -> String.format(Locale.ROOT, "%.1f wrong", item.expectedWrong()))));
        doubts.table.setRowHeight(Widgets.scaled(SIDE) + 2);
        doubts.tips(item ->
                String.format(Locale.ROOT, "About %.1f frames round this one may be wrong", item.expectedWrong()));
        doubts.onSelect(() -> doubts.selected().ifPresent(item -> item.visit(workbench)));

        followRuns(workbench, () -> {
            if (isShowing() && !workbench.runner.isBusy()) {
                ReviewList list = ReviewList.of(workbench);
                list.then(items -> doubts.show(items, list.current(items)));
            }
        });

        ReviewCommands c = Commands.of(workbench).review;
        return Widgets.orHint(
                Widgets.stack(
                        Widgets.bar(
                                c.leastSure.button("Next"),
                                c.accept.button("Accept"),
                                Widgets.spring(),
                                c.check.button("Mark as checked")),
                        Widgets.scroll(doubts.table),
                        null),
                "Once there is a track, the frames that are worth checking are listed here.",
                () -> workbench.view.liveRun().isPresent(),
                ChangeEvents.Topic.RUNS);
    }
}
