package org.pursuit.workbench.viewer;

import java.awt.Dimension;
import java.util.concurrent.atomic.AtomicBoolean;
import javax.swing.AbstractButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSlider;
import javax.swing.JToolBar;
import javax.swing.SwingConstants;
import org.jspecify.annotations.Nullable;
import org.openide.windows.TopComponent;
import org.pursuit.api.Label;
import org.pursuit.workbench.Workbench;
import org.pursuit.workbench.WorkbenchWindow;
import org.pursuit.workbench.actions.Commands;
import org.pursuit.workbench.widgets.ThemeColours;
import org.pursuit.workbench.widgets.ToolIcon;
import org.pursuit.workbench.widgets.Widgets;
import org.pursuit.workspace.ChangeEvents;
import org.pursuit.workspace.OpenSequence;

/** The footage with its runs, the controls to play it, and the tools to label it. */
@TopComponent.Description(preferredID = "ViewerWindow")
@TopComponent.Registration(mode = "editor", openAtStartup = true, position = 20)
public final class ViewerWindow extends WorkbenchWindow {
    private static final long serialVersionUID = 1;

    private @Nullable ViewerCanvas picture;

    public ViewerWindow() {
        super("Viewer");
    }

    @Override
    protected JComponent build(Workbench workbench) {
        Commands c = workbench.commands;
        ViewerCanvas screen = new ViewerCanvas(workbench);
        picture = screen;
        JLabel advice = Widgets.named("advice", Widgets.label(""));
        advice.setForeground(ThemeColours.quiet());
        advice.setMinimumSize(new Dimension(0, 0));
        JToolBar labelTools = Widgets.bar(
                c.labels.undo.button(),
                c.labels.redo.button(),
                Widgets.gap(),
                c.labels.hide.button("Hidden"),
                c.labels.clear.button("Clear"),
                c.labels.interpolate.button("Interpolate"),
                c.labels.accept.button("Accept run"),
                c.restart.button("Run from here"),
                Widgets.spring(),
                c.labels.saveTruth.button("Save as truth"));
        JToolBar tools = Widgets.bar(
                c.run.button("Run"),
                c.stop.button(),
                Widgets.gap(),
                c.labels.labelling.button("Label"),
                Widgets.gap(),
                advice,
                Widgets.spring(),
                c.grid.button("Side by side"),
                c.depth.button("Depth"),
                c.fit.button());
        Runnable advise = () -> advice.setText(advice(workbench));
        Runnable fetch = () -> workbench.player.follow(workbench.view, () -> {
            screen.repaint();
            advise.run();
        });
        workbench.follow(
                () -> {
                    fetch.run();
                    advise.run();
                    screen.catchUp();
                },
                ChangeEvents.Topic.CURSOR,
                ChangeEvents.Topic.TRACKS);
        workbench.follow(
                () -> {
                    fetch.run();
                    advise.run();
                    labelTools.setVisible(workbench.view.isLabelling());
                    screen.repaint();
                },
                ChangeEvents.Topic.VIEW,
                ChangeEvents.Topic.RUNS,
                ChangeEvents.Topic.LABELS,
                ChangeEvents.Topic.SEQUENCES);
        JPanel viewer = Widgets.stack(Widgets.stack(null, tools, labelTools), screen, transport(workbench));
        return Widgets.orHint(
                Widgets.orHint(
                        viewer,
                        "This footage is missing.<br>Double-click it in Sequences to locate it.",
                        () -> workbench
                                .workspace
                                .current()
                                .flatMap(OpenSequence::clip)
                                .isPresent(),
                        ChangeEvents.Topic.SEQUENCES),
                "Drop a video or a folder of images here,<br>or choose Open in the File menu.",
                () -> workbench.workspace.current().isPresent(),
                ChangeEvents.Topic.SEQUENCES);
    }

    /** The plain keys belong to the picture, not to a list that had the focus. */
    @Override
    public boolean requestFocusInWindow() {
        return picture != null && picture.requestFocusInWindow();
    }

    private JToolBar transport(Workbench workbench) {
        Commands c = workbench.commands;
        AbstractButton play = c.play.button();
        JSlider slider = Widgets.named("scrubber", new JSlider(1, 1, 1));
        slider.setFocusable(false);
        JLabel place = Widgets.named("frame", new JLabel("00000 / 00000, 000 fps", SwingConstants.TRAILING));
        place.setPreferredSize(place.getPreferredSize());
        AtomicBoolean following = new AtomicBoolean();
        slider.addChangeListener(event -> {
            if (!following.get()) {
                workbench.player.play(false);
                workbench.workspace.seek(slider.getValue());
                requestFocusInWindow();
            }
        });
        workbench.follow(
                () -> workbench.workspace.current().ifPresent(sequence -> {
                    following.set(true);
                    slider.getModel()
                            .setRangeProperties(
                                    sequence.cursor(),
                                    0,
                                    1,
                                    Math.max(sequence.cursor(), sequence.length()),
                                    slider.getValueIsAdjusting());
                    following.set(false);
                    place.setText(sequence.cursor() + " / " + sequence.length()
                            + (workbench.player.rate() > 0 ? ", " + Math.round(workbench.player.rate()) + " fps" : ""));
                    play.setIcon(workbench.player.isPlaying() ? ToolIcon.PAUSE : ToolIcon.PLAY);
                }),
                ChangeEvents.Topic.CURSOR,
                ChangeEvents.Topic.VIEW);
        return Widgets.bar(
                c.first.button(),
                c.back.button(),
                play,
                c.forward.button(),
                c.last.button(),
                slider,
                Widgets.tight(place),
                Widgets.gap());
    }

    private static String advice(Workbench workbench) {
        OpenSequence sequence = workbench.workspace.current().orElse(null);
        Player player = workbench.player;
        if (sequence == null || player.isPlaying()) {
            return "";
        }
        if (player.picture()
                .filter(picture -> picture.frame().number() == sequence.cursor())
                .isEmpty()) {
            return "Reading…";
        }
        if (!player.isExplained()) {
            return "Replaying to this frame…";
        }
        if (workbench.view.isLabelling()) {
            Label label = sequence.labels().truth().at(sequence.cursor());
            return (label.isHidden() ? "Hidden" : label.isVisible() ? "Labelled" : "Drag a box to label")
                    + (sequence.labels().keyFrames().contains(sequence.cursor()) ? ", key frame" : "");
        }
        int start = sequence.usualStart();
        return sequence.drawnAt(start).isProper()
                ? "Runs start at your box in frame " + start
                : sequence.labels().truth().at(start).isVisible()
                                || !sequence.liveRuns().isEmpty()
                        ? ""
                        : "Drag a box round the target, then Run";
    }
}
