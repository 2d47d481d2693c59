package org.pursuit.workbench.actions;

import java.awt.event.ActionEvent;
import java.util.List;
import java.util.function.Supplier;
import javax.swing.JMenu;
import javax.swing.JMenuBar;
import javax.swing.JMenuItem;
import org.openide.LifecycleManager;
import org.openide.awt.Actions;
import org.pursuit.experiments.Version;
import org.pursuit.scenes.Scenes;
import org.pursuit.workbench.Documents;
import org.pursuit.workbench.ManualDialog;
import org.pursuit.workbench.ModelsDialog;
import org.pursuit.workbench.SettingsDialog;
import org.pursuit.workbench.Workbench;
import org.pursuit.workbench.WorkbenchWindow;
import org.pursuit.workbench.experiments.ExperimentsWindow;
import org.pursuit.workbench.layers.LayersWindow;
import org.pursuit.workbench.measure.MeasureWindow;
import org.pursuit.workbench.pipeline.PipelineWindow;
import org.pursuit.workbench.review.CropsWindow;
import org.pursuit.workbench.review.ReviewWindow;
import org.pursuit.workbench.runs.RunsWindow;
import org.pursuit.workbench.script.ScriptWindow;
import org.pursuit.workbench.sequences.SequencesWindow;
import org.pursuit.workbench.targets.TargetsWindow;
import org.pursuit.workbench.timeline.TimelineWindow;
import org.pursuit.workbench.viewer.ViewerWindow;
import org.pursuit.workbench.viewer.Viewport;
import org.pursuit.workbench.welcome.WelcomeWindow;
import org.pursuit.workbench.widgets.Dialogs;
import org.pursuit.workbench.widgets.Widgets;
import org.pursuit.workspace.ChangeEvents;

/** The menu bar. */
public record Menus(Workbench workbench) {
    private static final String PLUGINS = "org.netbeans.modules.autoupdate.ui.actions.PluginManagerAction";

    /** With this id, the plugin manager takes an event's command for the tab to show. */
    private static final int NAMES_A_TAB = 100;

    public JMenuBar bar() {
        Commands c = Commands.of(workbench);
        Documents documents = Documents.of(workbench);
        JMenuBar bar = new JMenuBar();
        bar.add(menu(
                "File",
                List.of(c.open, c.camera),
                List.of(
                        filled("Open recent", documents.recent::all),
                        filled(
                                "Open a rendered scene",
                                () -> Scenes.ALL.stream()
                                        .map(name -> "scene:" + name)
                                        .toList())),
                List.of(c.exports.importing, menu("Export", c.exports.all, c.exports.measures), c.close),
                List.of(
                        c.add("New workspace", "menu N", documents::newWorkspace),
                        c.add("Save workspace", "menu S", () -> documents.saveWorkspace(false)),
                        c.add("Save workspace as…", "menu shift S", () -> documents.saveWorkspace(true))),
                List.of(c.add(
                        "Quit", "menu Q", () -> LifecycleManager.getDefault().exit()))));
        editing(c).forEach(bar::add);
        bar.add(menu(
                "View",
                List.of(
                        c.play,
                        c.back,
                        c.forward,
                        c.step("Ten frames back", "shift LEFT", -10),
                        c.step("Ten frames on", "shift RIGHT", 10),
                        c.first,
                        c.last,
                        c.goTo),
                List.of(c.nextFailure, c.previousFailure, c.targets.nextKey, c.targets.previousKey),
                List.of(
                        c.add("Zoom in", "menu EQUALS", () -> workbench.view.zoom(Viewport.STEP)),
                        c.add("Zoom out", "menu MINUS", () -> workbench.view.zoom(1 / Viewport.STEP)),
                        c.fit),
                List.of(c.grid, c.depth)));
        bar.add(menu(
                "Track",
                List.of(c.run, c.restart, c.targets.find, c.stop),
                List.of(c.targets.backwards),
                c.targets.solves,
                List.of(c.copyScript, c.copyCommand, c.removeRun)));
        bar.add(menu(
                "Tools",
                List.of(
                        platform("Plugins…", "System", PLUGINS, "installed"),
                        c.add("Models…", "", () -> new ModelsDialog(workbench).ask()),
                        c.add("Settings…", "menu COMMA", () -> new SettingsDialog(workbench).ask()))));
        bar.add(windows());
        bar.add(help(c));
        return bar;
    }

    private static List<JMenu> editing(Commands c) {
        return List.of(
                menu(
                        "Edit",
                        List.of(c.undo, c.redo),
                        List.of(c.labels.hide, c.labels.clear),
                        List.of(c.targets.rename, c.targets.classify, c.targets.delete),
                        List.of(c.targets.split, c.targets.merge, c.targets.swap, c.targets.end),
                        c.survey.tools.values().stream()
                                .filter(tool -> !c.survey.all().contains(tool))
                                .toList()),
                menu("Review", List.of(c.review.leastSure, c.review.accept), c.review.selecting, c.review.onFrames),
                menu("Measure", c.survey.all()),
                menu(
                        "Labels",
                        List.of(c.labels.labelling),
                        List.of(c.labels.interpolate, c.labels.accept),
                        List.of(c.labels.saveTruth, c.labels.discard)));
    }

    private JMenu windows() {
        return menu(
                "Window",
                List.of(
                        window("Welcome", "menu 1", WelcomeWindow.class),
                        window("Viewer", "menu 2", ViewerWindow.class),
                        window("Experiments", "menu 3", ExperimentsWindow.class),
                        window("Script", "menu 4", ScriptWindow.class)),
                List.of(
                        window("Sequences", "", SequencesWindow.class),
                        window("Targets", "", TargetsWindow.class),
                        window("Runs", "", RunsWindow.class),
                        window("Pipeline", "menu 5", PipelineWindow.class),
                        window("Layers", "menu 6", LayersWindow.class),
                        window("Review", "menu 7", ReviewWindow.class),
                        window("Measure", "menu 8", MeasureWindow.class),
                        window("Crops", "menu 9", CropsWindow.class),
                        window("Timeline", "", TimelineWindow.class)),
                List.of(platform(
                        "Reset layout", "Window", "org.netbeans.core.windows.actions.ResetWindowsAction", "")));
    }

    private JMenu help(Commands c) {
        return menu(
                "Help",
                List.of(
                        c.add("Manual", "F1", () -> new ManualDialog(workbench).show()),
                        c.add("Mouse and keys", "", () -> Dialogs.tell("Mouse and keys", """
    Drag in the viewer to draw a box round a new target. Drag a box's middle to move it, and its edges to resize it: that sets a key.

    With Shift, a drag draws the selected target's box anew. With Ctrl, it draws a new target over another.

                                The wheel zooms, and the right or middle button pans. With particles shown, click one for its scores.
                                In the Timeline, a drag with Shift selects frames, and the wheel with Ctrl zooms.

    Space plays, the arrows step, and F5 runs the ticked trackers. The menus show all other keys.""")),
                        c.add(
                                "About Pursuit",
                                "",
                                () -> Dialogs.tell(
                                        "About Pursuit",
                                        "Pursuit " + Version.CURRENT
                                                + ", a workbench for visual tracking, under the Apache License 2.0.\n\n Settings and plugins are in "
                                                + workbench.home + "."))));
    }

    private Command window(String name, String key, Class<? extends WorkbenchWindow> kind) {
        return Commands.of(workbench).add(name, key, () -> WorkbenchWindow.show(kind));
    }

    private Command platform(String name, String category, String id, String tab) {
        return Commands.of(workbench)
                .add(
                        name,
                        "",
                        () -> Actions.forID(category, id)
                                .actionPerformed(new ActionEvent(Dialogs.owner(), NAMES_A_TAB, tab)));
    }

    /** A menu of inputs to open. */
    private JMenu filled(String title, Supplier<List<String>> inputs) {
        JMenu menu = new JMenu(title);
        workbench.follow(
                () -> {
                    menu.removeAll();
                    inputs.get()
                            .forEach(input -> menu.add(Widgets.item(
                                    input, () -> Documents.of(workbench).open(input))));
                    menu.setEnabled(menu.getItemCount() > 0);
                },
                ChangeEvents.Topic.SEQUENCES);
        return menu;
    }

    private static JMenu menu(String title, List<?>... groups) {
        JMenu menu = new JMenu(title);
        menu.setMnemonic(title.charAt(title.equals("Track") ? 1 : title.equals("Review") ? 3 : 0));
        for (List<?> group : groups) {
            if (menu.getItemCount() > 0) {
                menu.addSeparator();
            }
            group.forEach(entry -> menu.add(entry instanceof Command command ? command.item() : (JMenuItem) entry));
        }
        return menu;
    }
}
