package org.pursuit.workbench.review;

import java.awt.GridLayout;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.util.List;
import java.util.stream.IntStream;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.openide.windows.TopComponent;
import org.pursuit.api.Estimate;
import org.pursuit.workbench.Workbench;
import org.pursuit.workbench.WorkbenchWindow;
import org.pursuit.workbench.widgets.Widgets;
import org.pursuit.workspace.ChangeEvents;
import org.pursuit.workspace.LiveRun;
import org.pursuit.workspace.TargetEditor;
import org.pursuit.workspace.targets.FrameRange;

/** Whole tracks at a glance: a strip of crops for each target, over the selected frames or else over all. */
@TopComponent.Description(preferredID = "CropsWindow")
@TopComponent.Registration(mode = "timeline", openAtStartup = true, position = 20)
public final class CropsWindow extends WorkbenchWindow {
    private static final long serialVersionUID = 1;
    private static final int CROPS = 15;
    private static final int MOST_STRIPS = 12;
    private static final int MOST_LOOKED_AT = 5000;
    private static final int LEAST_SIDE = 36;

    public CropsWindow() {
        super("Crops");
    }

    @Override
    protected JComponent build(Workbench workbench) {
        Crops crops = new Crops(workbench);
        JPanel strips = new JPanel(new GridLayout(0, 1, 0, 1));
        followRuns(workbench, () -> {
            if (isShowing() && !workbench.runner.isBusy()) {
                List<TargetEditor> all = workbench.view.targets();
                int selected = workbench.view.target().map(all::indexOf).orElse(0);
                int side = Math.min(
                        getWidth() / (CROPS + 1),
                        Math.max(Widgets.scaled(LEAST_SIDE), getHeight() / Math.max(1, all.size()) - 2));
                strips.removeAll();
                all.stream()
                        .skip(selected - selected % MOST_STRIPS)
                        .limit(MOST_STRIPS)
                        .forEach(target -> workbench
                                .view
                                .runOf(target)
                                .ifPresent(run -> strips.add(strip(workbench, crops, target, run, side))));
                strips.revalidate();
                strips.repaint();
            }
        });
        addComponentListener(new ComponentAdapter() {
            @Override
            public void componentResized(ComponentEvent event) {
                workbench.view.changed();
            }
        });

        return Widgets.orHint(
                Widgets.scroll(strips),
                "Each target's track shows here as a strip of crops.",
                () -> workbench.view.liveRun().isPresent(),
                ChangeEvents.Topic.RUNS);
    }

    private JPanel strip(Workbench workbench, Crops crops, TargetEditor target, LiveRun liveRun, int side) {
        JPanel strip = new JPanel(new GridLayout(1, CROPS));
        FrameRange range = workbench.view.selection().orElse(FrameRange.ALL);
        int last = Math.min(range.to(), liveRun.reached());
        int[] frames = IntStream.iterate(
                        range.from(),
                        frame -> frame <= last,
                        frame -> frame + 1 + (last - range.from()) / MOST_LOOKED_AT)
                .filter(frame -> liveRun.at(target.id(), frame).box().isProper())
                .toArray();
        IntStream.range(0, frames.length == 0 ? 0 : CROPS)
                .map(i -> frames[(int) ((long) i * (frames.length - 1) / (CROPS - 1))])
                .distinct()
                .forEach(frame -> {
                    Estimate own = liveRun.at(target.id(), frame);
                    JLabel label = Widgets.named(
                            "crop " + target.id() + " " + frame,
                            new JLabel(crops.icon(target, frame, own.box(), side, this)));
                    label.setToolTipText(" " + target.target().name() + ", frame " + frame);
                    Widgets.onClick(
                            label,
                            1,
                            event -> new ReviewList.Item(target, frame, own.box(), own.confidence(), 0)
                                    .visit(workbench));
                    strip.add(label);
                });
        return strip;
    }
}
