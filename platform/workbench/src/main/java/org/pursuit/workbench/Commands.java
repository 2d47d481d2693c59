package org.pursuit.workbench;

import java.awt.Toolkit;
import java.awt.datatransfer.StringSelection;
import javax.swing.SwingUtilities;
import org.pursuit.api.Plugins;
import org.pursuit.experiments.Clip;
import org.pursuit.workspace.Attempt;
import org.pursuit.workspace.Changes;
import org.pursuit.workspace.Desk;
import org.pursuit.workspace.OpenSequence;
import org.pursuit.workspace.Setup;

/** The commands that both menus and windows offer. Each is enabled only when it can work. */
final class Commands {
    final Command open;
    final Command camera;
    final Command close;
    final Command run;
    final Command restart;
    final Command stop;
    final Command removeRun;
    final Command copyScript;
    final Command copyCommand;
    final Command nextFailure;
    final Command previousFailure;
    final Command play;
    final Command first;
    final Command back;
    final Command forward;
    final Command last;
    final Command grid;
    final Command depth;
    final Command fit;

    final LabelCommands labels;

    private final Studio studio;
    private final Desk desk;

    Commands(Studio studio) {
        this.studio = studio;
        desk = studio.desk;
        View view = studio.view;
        open = add(
                        "Open…",
                        "menu O",
                        () -> Dialogs.open("Open footage, a dataset, results or a workspace")
                                .ifPresent(path -> studio.documents.open(path.toString())))
                .icon(Glyph.OPEN);
        camera = add("Record from a camera…", "", () -> new CameraDialog(studio).setVisible(true))
                .icon(Glyph.CAMERA);
        close = add("Close sequence", "menu W", () -> studio.documents.close(sequence()))
                .icon(Glyph.REMOVE)
                .when(() -> desk.current().isPresent());
        run = add("Run", "F5", () -> studio.run(sequence().usualStart()))
                .icon(Glyph.RUN)
                .when(this::hasFootage)
                .help("Run the ticked trackers from the drawn box, or from the first label");
        restart = add(
                        "Run from this frame",
                        "shift F5",
                        () -> studio.run(sequence().cursor()))
                .when(this::hasFootage)
                .help("Run the ticked trackers from this frame's box");
        stop = add("Stop", "F6", studio.runner::stop).icon(Glyph.STOP).when(studio.runner::isBusy);
        removeRun = add(
                        "Remove run",
                        "",
                        () -> studio.runner.remove(sequence(), view.attempt().orElseThrow()))
                .icon(Glyph.REMOVE)
                .when(() -> view.attempt().isPresent());
        copyScript = add("Copy as script", "menu shift C", () -> copy(true))
                .icon(Glyph.CODE)
                .when(() -> view.attempt().flatMap(Attempt::setup).isPresent());
        copyCommand = add("Copy as command", "", () -> copy(false))
                .icon(Glyph.PROMPT)
                .when(() -> view.attempt().flatMap(Attempt::setup).isPresent());
        nextFailure = add("Next failure", "F", () -> toFailure(1))
                .icon(Glyph.FORWARD)
                .when(() -> view.attempt().isPresent())
                .help("Go to where the selected run next loses the target");
        previousFailure = add("Previous failure", "shift F", () -> toFailure(-1))
                .icon(Glyph.BACK)
                .when(() -> view.attempt().isPresent());
        labels = new LabelCommands(studio, this);
        play = add("Play or pause", "SPACE", () -> studio.player.play(!studio.player.isPlaying()))
                .icon(Glyph.PLAY)
                .when(this::hasFootage);
        first = step("First frame", "HOME", Integer.MIN_VALUE / 2).icon(Glyph.FIRST);
        back = step("Previous frame", "LEFT", -1).icon(Glyph.BACK);
        forward = step("Next frame", "RIGHT", 1).icon(Glyph.FORWARD);
        last = step("Last frame", "END", Integer.MAX_VALUE / 2).icon(Glyph.LAST);
        grid = add("Side by side", "menu G", () -> view.grid(!view.isGrid()))
                .icon(Glyph.GRID)
                .showing(view::isGrid)
                .help("Give each run a panel of its own");
        depth = add("Depth", "menu D", view::toggleDepth)
                .icon(Glyph.DEPTH)
                .showing(view::showsDepth)
                .when(studio.player::hasDepth)
                .help("Show depth in place of colour");
        fit = add("Fit to window", "menu 0", view::fit).icon(Glyph.FIT).when(this::hasFootage);
    }

    Command add(String name, String key, Runnable work) {
        Command command = new Command(name, key, work);
        // Later, because its conditions are still to be given.
        SwingUtilities.invokeLater(() -> studio.follow(
                command::refresh,
                Changes.Topic.SEQUENCES,
                Changes.Topic.LABELS,
                Changes.Topic.RUNS,
                Changes.Topic.VIEW));
        return command;
    }

    Command step(String name, String key, int frames) {
        return add(name, key, () -> {
                    studio.player.play(false);
                    desk.seek(sequence().cursor() + frames);
                })
                .when(this::hasFootage);
    }

    boolean hasFootage() {
        return desk.current().flatMap(OpenSequence::clip).isPresent();
    }

    OpenSequence sequence() {
        return desk.current().orElseThrow();
    }

    private void toFailure(int direction) {
        Attempt attempt = studio.view.attempt().orElseThrow();
        studio.player.play(false);
        attempt.failureFrom(sequence().cursor(), direction, sequence().labels().truth())
                .ifPresentOrElse(
                        desk::seek,
                        () -> studio.status.tell(
                                attempt.name() + " has no " + (direction > 0 ? "later" : "earlier") + " failure."));
    }

    private void copy(boolean asScript) {
        Attempt attempt = studio.view.attempt().orElseThrow();
        Setup setup = attempt.setup().orElseThrow();
        Clip.Address address = sequence().address();
        Plugins plugins = desk.lab().plugins();
        desk.background()
                .start(
                        () -> asScript
                                ? setup.script(address, plugins)
                                : setup.command(address, plugins, studio.home.resolve("trackers")),
                        text -> {
                            Toolkit.getDefaultToolkit()
                                    .getSystemClipboard()
                                    .setContents(new StringSelection(text), null);
                            studio.status.tell(
                                    "Copied " + attempt.name() + (asScript ? " as a script." : " as a command."));
                        });
    }
}
