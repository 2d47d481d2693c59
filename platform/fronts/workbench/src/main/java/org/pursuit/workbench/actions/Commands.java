package org.pursuit.workbench.actions;

import java.awt.Toolkit;
import java.awt.datatransfer.StringSelection;
import javax.swing.SwingUtilities;
import org.pursuit.api.Plugins;
import org.pursuit.experiments.Clip;
import org.pursuit.workbench.Workbench;
import org.pursuit.workbench.sequences.CameraDialog;
import org.pursuit.workbench.viewer.ViewOptions;
import org.pursuit.workbench.widgets.Dialogs;
import org.pursuit.workbench.widgets.ToolIcon;
import org.pursuit.workspace.ChangeEvents;
import org.pursuit.workspace.LiveRun;
import org.pursuit.workspace.OpenSequence;
import org.pursuit.workspace.RunSetup;
import org.pursuit.workspace.Workspace;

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

    public final LabelCommands labels;

    private final Workbench workbench;
    private final Workspace workspace;

    public Commands(Workbench workbench) {
        this.workbench = workbench;
        workspace = workbench.workspace;
        ViewOptions view = workbench.view;
        open = add(
                        "Open…",
                        "menu O",
                        () -> Dialogs.open("Open footage, a dataset, results or a workspace")
                                .ifPresent(path -> workbench.documents.open(path.toString())))
                .icon(ToolIcon.OPEN);
        camera = add("Record from a camera…", "", () -> new CameraDialog(workbench).setVisible(true))
                .icon(ToolIcon.CAMERA);
        close = add("Close sequence", "menu W", () -> workbench.documents.close(sequence()))
                .icon(ToolIcon.REMOVE)
                .when(() -> workspace.current().isPresent());
        run = add("Run", "F5", () -> workbench.run(sequence().usualStart()))
                .icon(ToolIcon.RUN)
                .when(this::hasFootage)
                .help("Run the ticked trackers from the drawn box, or from the first label");
        restart = add(
                        "Run from this frame",
                        "shift F5",
                        () -> workbench.run(sequence().cursor()))
                .when(this::hasFootage)
                .help("Run the ticked trackers from this frame's box");
        stop = add("Stop", "F6", workbench.runner::stop).icon(ToolIcon.STOP).when(workbench.runner::isBusy);
        removeRun = add(
                        "Remove run",
                        "",
                        () -> workbench.runner.remove(sequence(), view.liveRun().orElseThrow()))
                .icon(ToolIcon.REMOVE)
                .when(() -> view.liveRun().isPresent());
        copyScript = add("Copy as script", "menu shift C", () -> copy(true))
                .icon(ToolIcon.CODE)
                .when(() -> view.liveRun().flatMap(LiveRun::setup).isPresent());
        copyCommand = add("Copy as command", "", () -> copy(false))
                .icon(ToolIcon.PROMPT)
                .when(() -> view.liveRun().flatMap(LiveRun::setup).isPresent());
        nextFailure = add("Next failure", "F", () -> toFailure(1))
                .icon(ToolIcon.FORWARD)
                .when(() -> view.liveRun().isPresent())
                .help("Go to where the selected run next loses the target");
        previousFailure = add("Previous failure", "shift F", () -> toFailure(-1))
                .icon(ToolIcon.BACK)
                .when(() -> view.liveRun().isPresent());
        labels = new LabelCommands(workbench, this);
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

    private void toFailure(int direction) {
        LiveRun liveRun = workbench.view.liveRun().orElseThrow();
        workbench.player.play(false);
        liveRun.failureFrom(sequence().cursor(), direction, sequence().labels().truth())
                .ifPresentOrElse(
                        workspace::seek,
                        () -> workbench.status.tell(
                                liveRun.name() + " has no " + (direction > 0 ? "later" : "earlier") + " failure."));
    }

    private void copy(boolean asScript) {
        LiveRun liveRun = workbench.view.liveRun().orElseThrow();
        RunSetup setup = liveRun.setup().orElseThrow();
        Clip.Address address = sequence().address();
        Plugins plugins = workspace.environment().plugins();
        workspace
                .background()
                .start(
                        () -> asScript
                                ? setup.script(address, plugins)
                                : setup.command(address, plugins, workbench.home.resolve("trackers")),
                        text -> {
                            Toolkit.getDefaultToolkit()
                                    .getSystemClipboard()
                                    .setContents(new StringSelection(text), null);
                            workbench.status.tell(
                                    "Copied " + liveRun.name() + (asScript ? " as a script." : " as a command."));
                        });
    }
}
