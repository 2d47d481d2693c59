package org.pursuit.workbench.viewer;

import java.awt.Component;
import java.awt.Dimension;
import java.awt.event.ActionEvent;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSlider;
import javax.swing.JSpinner;
import javax.swing.JToolBar;
import javax.swing.SpinnerNumberModel;
import javax.swing.SwingConstants;
import org.jspecify.annotations.Nullable;
import org.openide.windows.TopComponent;
import org.pursuit.api.Label;
import org.pursuit.files.boxes.TrackFormat;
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

    private static final List<Double> SPEEDS = List.of(0.1, 0.25, 0.5, 1.0, 2.0, 4.0);

    private final JLabel time = Widgets.named("time", new JLabel("0000.00 s", SwingConstants.TRAILING));
    private @Nullable ViewerCanvas picture;

    public ViewerWindow() {
        super("Viewer");
    }

    @Override
    protected JComponent build(Workbench workbench) {
        ViewerCanvas screen = new ViewerCanvas(workbench);
        picture = screen;
        JLabel advice = Widgets.named("advice", Widgets.label(""));
        advice.setForeground(ThemeColours.quiet());
        advice.setMinimumSize(new Dimension(0, 0));
        JPanel tools = tools(workbench, advice);
        Runnable advise = () -> advice.setText(advice(workbench));
        Runnable fetch = () -> workbench.player.follow(workbench.view, () -> {
            screen.repaint();
            advise.run();
            time.setText(time(workbench));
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

                    screen.repaint();
                },
                ChangeEvents.Topic.VIEW,
                ChangeEvents.Topic.RUNS,
                ChangeEvents.Topic.LABELS,
                ChangeEvents.Topic.SEQUENCES);
        JPanel viewer = Widgets.stack(tools, screen, transport(workbench));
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

    public BufferedImage snapshot() {
        return Objects.requireNonNull(picture).snapshot();
    }

    /** The labelling tools take the place of the others, so that the picture keeps its size. */
    private static JPanel tools(Workbench workbench, JLabel advice) {
        Commands c = Commands.of(workbench);
        JSpinner id = Widgets.named("label id", Widgets.tight(new JSpinner(new SpinnerNumberModel(1, 0, 999_999, 1))));
        ((JSpinner.DefaultEditor) id.getEditor()).getTextField().setColumns(2);
        id.setToolTipText("The id of the target that you label");
        id.addChangeListener(event -> workbench.view.labelId((Integer) id.getValue()));
        JButton tool = Widgets.named(
                "tool",
                Widgets.dropDown("", menu -> c.survey.tools.values().forEach(command -> menu.add(command.item()))));
        List<JComponent> tracking =
                List.of(c.run.button("Run"), c.stop.button(), tool, c.grid.button(), c.depth.button());
        List<JComponent> labelling = List.of(
                Widgets.tight(id),
                c.labels.hide.button("Hidden"),
                c.labels.interpolate.button("Interpolate"),
                c.labels.accept.button("Accept run"),
                c.labels.saveTruth.button("Save as truth"));
        workbench.follow(
                () -> {
                    boolean on = workbench.view.isLabelling();
                    tracking.forEach(part -> part.setVisible(!on));
                    labelling.forEach(part -> part.setVisible(on));
                    id.setValue(workbench.view.labelId());
                    tool.setText(workbench.view.tool().title);
                },
                ChangeEvents.Topic.VIEW);
        return Widgets.stack(
                null,
                Widgets.bar(Stream.of(
                                tracking.subList(0, 3),
                                List.of(c.undo.button(), c.redo.button(), c.labels.labelling.button("Label")),
                                labelling,
                                List.of(Widgets.gap(), advice, Widgets.spring()),
                                tracking.subList(3, 5),
                                List.of(c.fit.button()))
                        .flatMap(List::stream)
                        .toArray(Component[]::new)),
                null);
    }

    private static String time(Workbench workbench) {
        return workbench
                .player
                .picture()
                .map(shown -> String.format(Locale.ROOT, "%.2f s", shown.frame().time()))
                .orElse("");
    }

    /** The plain keys belong to the picture, not to a list that had the focus. */
    @Override
    public boolean requestFocusInWindow() {
        return picture != null && picture.requestFocusInWindow();
    }

    private JToolBar transport(Workbench workbench) {
        Commands c = Commands.of(workbench);
        AbstractButton play = c.play.button();
        JSlider slider = Widgets.named("scrubber", new JSlider(1, 1, 1));
        slider.setFocusable(false);
        JLabel place = Widgets.named("frame", new JLabel("0000 / 0000, 000 fps", SwingConstants.TRAILING));
        place.setPreferredSize(place.getPreferredSize());
        time.setPreferredSize(time.getPreferredSize());
        List.of(place, time).forEach(label -> {
            label.setToolTipText("Click to go to a frame or a time");
            Widgets.onClick(label, 1, event -> c.goTo.actionPerformed(new ActionEvent(label, 0, "")));
        });
        JComboBox<String> speed = Widgets.named(
                "speed",
                new JComboBox<>(SPEEDS.stream()
                        .map(factor -> TrackFormat.numbers(factor) + "×")
                        .toArray(String[]::new)));
        speed.setSelectedIndex(SPEEDS.indexOf(1.0));
        speed.setFocusable(false);
        speed.setToolTipText("The speed of playback");
        speed.addActionListener(event -> workbench.player.speed(SPEEDS.get(speed.getSelectedIndex())));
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
                Widgets.tight(time),
                Widgets.gap(),
                Widgets.tight(speed));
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
            Label label = sequence.labels().at(workbench.view.labelId(), sequence.cursor());
            return (label.isHidden() ? "Hidden" : label.isVisible() ? "Labelled" : "Drag a box to label")
                    + (sequence.labels().keyFrames(workbench.view.labelId()).contains(sequence.cursor())
                            ? ", key frame"
                            : "");
        }
        if (workbench.view.tool() != ViewOptions.Tool.BOX) {
            return workbench.view.tool().advice;
        }
        return nextStep(sequence);
    }

    private static String nextStep(OpenSequence sequence) {
        boolean untracked = sequence.liveRuns().stream()
                        .anyMatch(run -> run.isLinked() && !run.isRunning() && sequence.isOutdated(run))
                || sequence.targets().ids().stream()
                        .anyMatch(id -> sequence.liveRuns().stream()
                                .noneMatch(run ->
                                        run.isLinked() && run.tracked().find(id).isPresent()));
        return untracked
                ? "Press F5 to track"
                : !sequence.liveRuns().isEmpty()
                        ? "Drag a box to correct it"
                        : sequence.labels().truth().at(sequence.firstLabelled()).isVisible()
                                ? ""
                                : "Drag a box round each target";
    }
}
