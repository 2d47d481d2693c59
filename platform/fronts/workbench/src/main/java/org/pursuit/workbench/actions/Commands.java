package org.pursuit.workbench.actions;

import java.awt.Toolkit;
import java.awt.datatransfer.StringSelection;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.swing.SwingUtilities;
import org.pursuit.api.Plugins;
import org.pursuit.experiments.Clip;
import org.pursuit.experiments.measuring.Survey;
import org.pursuit.experiments.targets.Span;
import org.pursuit.workbench.Documents;
import org.pursuit.workbench.Workbench;
import org.pursuit.workbench.sequences.CameraDialog;
import org.pursuit.workbench.viewer.ViewOptions;
import org.pursuit.workbench.widgets.Dialogs;
import org.pursuit.workbench.widgets.ToolIcon;
import org.pursuit.workspace.ChangeEvents;
import org.pursuit.workspace.History;
import org.pursuit.workspace.LiveRun;
import org.pursuit.workspace.OpenSequence;
import org.pursuit.workspace.RunSetup;
import org.pursuit.workspace.Workspace;
import org.pursuit.workspace.targets.Targets;

/** The commands that both menus and windows offer. Each is enabled only when it can work. */
public final class Commands {
    public final Command open;
    public final Command camera;
    public final Command close;
    public final Command run;
    public final Command restart;
    public final Command stop;
    public final Command removeRun;
    public final Command copyScript;
    public final Command copyCommand;
    public final Command nextFailure;
    public final Command previousFailure;
    public final Command play;
    public final Command first;
    public final Command back;
    public final Command forward;
    public final Command last;
    public final Command grid;
    public final Command depth;
    public final Command fit;

    public final Command goTo;
    public final Command undo;
    public final Command redo;
    public final LabelCommands labels;
    public final TargetCommands targets;
    public final ExportCommands exports;
    public final ReviewCommands review;
    public final SurveyCommands survey;

    private final Workbench workbench;
    private final Workspace workspace;

    private Commands(Workbench workbench) {
        this.workbench = workbench;
        workspace = workbench.workspace;
        ViewOptions view = workbench.view;
        open = add(
                        "Open…",
                        "menu O",
                        () -> Dialogs.open("Open footage, a dataset, results or a workspace")
                                .ifPresent(path -> Documents.of(workbench).open(path.toString())))
                .icon(ToolIcon.OPEN);
        camera = add("Record from a camera…", "", () -> new CameraDialog(workbench).setVisible(true))
                .icon(ToolIcon.CAMERA);
        close = add("Close sequence", "menu W", () -> Documents.of(workbench).close(sequence()))
                .icon(ToolIcon.REMOVE)
                .when(() -> workspace.current().isPresent());
        run = add("Run", "F5", new RunAndPlay(workbench)::run)
                .icon(ToolIcon.RUN)
                .when(this::hasFootage)
                .help("Run the ticked trackers on your targets, or from the first label");
        restart = add("Run from this frame's label", "shift F5", new RunAndPlay(workbench)::runFromLabel)
                .when(this::hasFootage);
        stop = add("Stop", "F6", workbench.runner::stop).icon(ToolIcon.STOP).when(workbench.runner::isBusy);
        removeRun = add(
                        "Remove run",
                        "",
                        () -> workbench.runner.remove(sequence(), view.liveRun().orElseThrow()))
                .icon(ToolIcon.REMOVE)
                .when(() -> view.liveRun().isPresent());
        copyScript = add("Copy as script", "menu shift C", () -> copy(true))
                .icon(ToolIcon.CODE)
                .when(this::isRepeatable);
        copyCommand = add("Copy as command", "", () -> copy(false))
                .icon(ToolIcon.PROMPT)
                .when(this::isRepeatable);
        nextFailure = add("Next failure", "F", () -> toFailure(1))
                .icon(ToolIcon.FORWARD)
                .when(() -> view.liveRun().isPresent())
                .help("Go to where the selected run next loses the target");
        previousFailure = add("Previous failure", "shift F", () -> toFailure(-1))
                .icon(ToolIcon.BACK)
                .when(() -> view.liveRun().isPresent());
        labels = new LabelCommands(workbench, this);
        targets = new TargetCommands(workbench, this);
        exports = new ExportCommands(workbench, this);
        review = new ReviewCommands(workbench, this);
        survey = new SurveyCommands(workbench, this);
        undo = travel("Undo", "menu Z", History::undoable, workspace::undo).icon(ToolIcon.UNDO);
        redo = travel("Redo", "menu shift Z", History::redoable, workspace::redo)
                .icon(ToolIcon.REDO);
        goTo = add("Go to frame…", "menu J", this::goTo).when(this::hasFootage);
        play = add("Play or pause", "SPACE", () -> workbench.player.play(!workbench.player.isPlaying()))
                .icon(ToolIcon.PLAY)
                .when(this::hasFootage);
        first = step("First frame", "HOME", Integer.MIN_VALUE / 2).icon(ToolIcon.FIRST);
        back = step("Previous frame", "LEFT", -1).icon(ToolIcon.BACK);
        forward = step("Next frame", "RIGHT", 1).icon(ToolIcon.FORWARD);
        last = step("Last frame", "END", Integer.MAX_VALUE / 2).icon(ToolIcon.LAST);
        grid = add("Side by side", "menu G", () -> view.grid(!view.isGrid()))
                .icon(ToolIcon.GRID)
                .showing(view::isGrid)
                .help("Give each run a panel of its own");
        depth = add("Depth", "menu D", view::toggleDepth)
                .icon(ToolIcon.DEPTH)
                .showing(view::showsDepth)
                .when(workbench.player::hasDepth)
                .help("Show depth in place of colour");
        fit = add("Fit to window", "menu 0", view::fit).icon(ToolIcon.FIT).when(this::hasFootage);
    }

    public static Commands of(Workbench workbench) {
        return workbench.shared(Commands.class, Commands::new);
    }

    public Command add(String name, String key, Runnable work) {
        Command command = new Command(name, key, work);
        // Later, because its conditions are still to be given.
        SwingUtilities.invokeLater(() -> workbench.follow(
                command::refresh,
                ChangeEvents.Topic.SEQUENCES,
                ChangeEvents.Topic.LABELS,
                ChangeEvents.Topic.RUNS,
                ChangeEvents.Topic.VIEW));
        return command;
    }

    Command step(String name, String key, int frames) {
        return add(name, key, () -> {
                    workbench.player.play(false);
                    workspace.seek(sequence().cursor() + frames);
                })
                .when(this::hasFootage);
    }

    boolean hasFootage() {
        return workspace.current().flatMap(OpenSequence::clip).isPresent();
    }

    OpenSequence sequence() {
        return workspace.current().orElseThrow();
    }

    private Command travel(String verb, String key, Function<History, Optional<String>> next, Runnable work) {
        Supplier<Optional<String>> step =
                () -> workspace.current().map(OpenSequence::history).flatMap(next);
        return add(verb, key, () -> {
                    String name = step.get().orElseThrow();
                    work.run();
                    workbench.status.tell(verb + ": " + name);
                })
                .when(() -> step.get().isPresent())
                .titled(() -> step.get().map(name -> verb + ": " + name).orElse(verb));
    }

    /** Corrections of a run's own targets have no words on the command line. */
    boolean isRepeatable() {
        return workbench
                .view
                .liveRun()
                .filter(each -> each.isLinked() || !each.isCorrected())
                .flatMap(LiveRun::setup)
                .isPresent();
    }

    private void goTo() {
        Clip clip = sequence().clip().orElseThrow();
        workbench.player.play(false);
        Dialogs.text(
                        "Go to frame",
                        "A frame, or a time such as 4.5s or 1:05",
                        String.valueOf(sequence().cursor()))
                .ifPresent(place -> workspace
                        .background()
                        .start(() -> Span.parse(clip, place, "", false).from(), workspace::seek));
    }

    private void toFailure(int direction) {
        LiveRun liveRun = workbench.view.liveRun().orElseThrow();
        workbench.player.play(false);
        liveRun.failureFrom(sequence().cursor(), direction, sequence().labels().truth())
                .ifPresentOrElse(
                        workspace::seek,
                        () -> workbench.status.tell(
                                liveRun.name() + " has no " + (direction > 0 ? "later" : "earlier") + " failure."));
    }

    /** The script or the command that gives the selected run's track. Its text is made later, on any thread. */
    Supplier<String> repeating(boolean asScript) {
        LiveRun liveRun = workbench.view.liveRun().orElseThrow();
        RunSetup setup = liveRun.setup().orElseThrow();
        Clip.Address address = sequence().address();
        Plugins plugins = workspace.environment().plugins();
        Survey measures = sequence().survey();
        Targets wanted = sequence().targets();
        Targets keys = liveRun.isLinked() ? wanted.only(liveRun.tracked().ids()) : Targets.NONE;
        Path folder = workbench.home.resolve("trackers");
        return () -> asScript
                ? setup.script(address, plugins, keys, folder) + RunSetup.script(measures)
                : setup.command(address, plugins, keys, folder);
    }

    private void copy(boolean asScript) {
        LiveRun liveRun = workbench.view.liveRun().orElseThrow();
        workspace.background().start(repeating(asScript)::get, text -> {
            Toolkit.getDefaultToolkit().getSystemClipboard().setContents(new StringSelection(text), null);
            workbench.status.tell("Copied " + liveRun.name() + (asScript ? " as a script." : " as a command."));
        });
    }
}
