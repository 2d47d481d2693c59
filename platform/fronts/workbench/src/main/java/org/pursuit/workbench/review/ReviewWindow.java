package org.pursuit.workbench.review;

import java.awt.Color;
import java.awt.GridLayout;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.swing.Icon;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.SwingConstants;
import javax.swing.SwingUtilities;
import org.openide.windows.TopComponent;
import org.pursuit.api.Box;
import org.pursuit.api.Estimate;
import org.pursuit.workbench.Workbench;
import org.pursuit.workbench.WorkbenchWindow;
import org.pursuit.workbench.actions.Commands;
import org.pursuit.workbench.actions.ReviewCommands;
import org.pursuit.workbench.widgets.RowTable;
import org.pursuit.workbench.widgets.Swatch;
import org.pursuit.workbench.widgets.ThemeColours;
import org.pursuit.workbench.widgets.Widgets;
import org.pursuit.workspace.ChangeEvents;
import org.pursuit.workspace.TargetEditor;
import org.pursuit.workspace.targets.FrameRange;

/** What to check, the most doubtful first, and the selected target's whole track as crops. */
@TopComponent.Description(preferredID = "ReviewWindow")
@TopComponent.Registration(mode = "pipeline", openAtStartup = true, position = 30)
public final class ReviewWindow extends WorkbenchWindow {
    private static final long serialVersionUID = 1;
    private static final int COLUMNS = 5;
    private static final int CROPS = 15;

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
                                Crops.SIDE + 4,
                                item -> crop(crops, item.target(), item.frame(), item.box())),
                        new RowTable.Column<>(
                                "",
                                String.class,
                                0,
                                item -> " " + item.target().target().name() + ", frame " + item.frame()),
                        new RowTable.Column<>(
                                "",
                                String.class,
                                70,
                                item -> String.format(Locale.ROOT, "%.1f wrong", item.expectedWrong()))));
        doubts.table.setRowHeight(Widgets.scaled(Crops.SIDE) + 2);
        doubts.tips(item ->
                String.format(Locale.ROOT, "About %.1f frames round this one may be wrong", item.expectedWrong()));
        doubts.onSelect(() -> doubts.selected().ifPresent(item -> item.visit(workbench)));
        JPanel strip = Widgets.named("crops", new JPanel(new GridLayout(0, COLUMNS, 1, 1)));
        workbench.follow(
                () -> {
                    if (isShowing() && !workbench.runner.isBusy()) {
                        ReviewList.of(workbench)
                                .then(items -> doubts.show(
                                        items,
                                        IntStream.range(0, items.size())
                                                .filter(i -> items.get(i).frame()
                                                                == items.get(i)
                                                                        .target()
                                                                        .sequence()
                                                                        .cursor()
                                                        && workbench
                                                                .view
                                                                .target()
                                                                .equals(Optional.of(items.get(i)
                                                                        .target())))
                                                .findFirst()
                                                .orElse(-1)));
                        fill(workbench, crops, strip);
                    }
                },
                ChangeEvents.Topic.RUNS,
                ChangeEvents.Topic.VIEW);
        addHierarchyListener(event -> workbench.view.changed());
        SwingUtilities.invokeLater(workbench.view::changed);
        ReviewCommands c = Commands.of(workbench).review;
        return Widgets.orHint(
                Widgets.stack(
                        Widgets.bar(
                                c.leastSure.button("Next"),
                                c.accept.button("Accept"),
                                Widgets.spring(),
                                c.check.button("Mark as checked")),
                        Widgets.scroll(doubts.table),
                        strip),
                "Once there is a track, the frames that are worth checking are listed here.",
                () -> workbench.view.liveRun().isPresent(),
                ChangeEvents.Topic.RUNS);
    }

    private void fill(Workbench workbench, Crops crops, JPanel strip) {
        strip.removeAll();
        workbench
                .view
                .target()
                .ifPresent(target -> workbench.view.runOf(target).ifPresent(liveRun -> {
                    FrameRange range = workbench.view.selection().orElse(FrameRange.ALL);
                    int[] frames = IntStream.rangeClosed(range.from(), Math.min(range.to(), liveRun.reached()))
                            .filter(frame ->
                                    liveRun.at(target.id(), frame).box().isProper())
                            .toArray();
                    IntStream.range(0, frames.length == 0 ? 0 : CROPS)
                            .map(i -> frames[(int) ((long) i * (frames.length - 1) / (CROPS - 1))])
                            .distinct()
                            .forEach(frame -> {
                                Estimate own = liveRun.at(target.id(), frame);
                                JLabel label = Widgets.named(
                                        "crop " + frame,
                                        new JLabel(
                                                String.valueOf(frame),
                                                crop(crops, target, frame, own.box()),
                                                SwingConstants.CENTER));
                                label.setHorizontalTextPosition(SwingConstants.CENTER);
                                label.setVerticalTextPosition(SwingConstants.BOTTOM);
                                label.setIconTextGap(0);
                                Widgets.onClick(
                                        label,
                                        1,
                                        event -> new ReviewList.Item(target, frame, own.box(), own.confidence(), 0)
                                                .visit(workbench));
                                strip.add(label);
                            });
                }));
        strip.revalidate();
        strip.repaint();
    }

    private Icon crop(Crops crops, TargetEditor target, int frame, Box box) {
        Color colour = ThemeColours.target(target.id());
        return target.sequence()
                .clip()
                .map(clip -> crops.icon(clip, frame, box, colour, this))
                .orElseGet(() -> new Swatch(colour));
    }
}
