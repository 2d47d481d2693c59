package org.pursuit.workbench.script;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import javax.swing.Action;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.KeyStroke;
import org.jspecify.annotations.Nullable;
import org.openide.windows.TopComponent;
import org.pursuit.files.AtomicFiles;
import org.pursuit.files.TextFiles;
import org.pursuit.workbench.Workbench;
import org.pursuit.workbench.WorkbenchWindow;
import org.pursuit.workbench.actions.Command;
import org.pursuit.workbench.actions.Commands;
import org.pursuit.workbench.widgets.Dialogs;
import org.pursuit.workbench.widgets.ThemeColours;
import org.pursuit.workbench.widgets.ToolIcon;
import org.pursuit.workbench.widgets.Widgets;

/** A Groovy editor, with the output below it. */
@TopComponent.Description(preferredID = "ScriptWindow")
@TopComponent.Registration(mode = "editor", openAtStartup = true, position = 40)
public final class ScriptWindow extends WorkbenchWindow {
    private static final long serialVersionUID = 1;

    private transient @Nullable ScriptEditor editor;
    private transient Path file = Path.of("script.groovy");

    public ScriptWindow() {
        super("Script");
    }

    @Override
    protected JComponent build(Workbench workbench) {
        ScriptEditor text = new ScriptEditor(workbench);
        editor = text;
        ScriptOutput output = new ScriptOutput(text::goTo);
        ScriptRunner runner = new ScriptRunner(workbench, output);
        Command run = Commands.of(workbench)
                .add("Run the script", "menu ENTER", () -> runner.run(text.area.getText()))
                .icon(ToolIcon.RUN)
                .when(() -> !runner.isBusy());
        Command stop = Commands.of(workbench)
                .add("Stop the script", "", runner::stop)
                .icon(ToolIcon.STOP)
                .when(runner::isBusy);
        text.area.getInputMap().put((KeyStroke) run.getValue(Action.ACCELERATOR_KEY), run);
        text.area.getActionMap().put(run, run);
        Command open = new Command(
                        "Open a script…",
                        "",
                        () -> Dialogs.open("Open a script").ifPresent(this::load))
                .icon(ToolIcon.OPEN);
        Command save =
                new Command("Save the script…", "", () -> save(workbench, text.area.getText())).icon(ToolIcon.SAVE);
        JLabel advice = Widgets.label("Ctrl+Enter runs, and Ctrl+Space completes");
        advice.setForeground(ThemeColours.quiet());
        return Widgets.stack(
                Widgets.bar(
                        run.button("Run"),
                        stop.button(),
                        Widgets.gap(),
                        open.button(),
                        save.button(),
                        Widgets.spring(),
                        advice,
                        Widgets.gap()),
                Widgets.split(text.scrolled(), Widgets.scroll(output.pane), 0.62),
                null);
    }

    /** Undo brings back the text that it replaces. */
    public void load(Path script) {
        Workbench.get().workspace.background().start(() -> TextFiles.read(script), text -> {
            file = script;
            requireNonNull(editor).area.setText(text);
            requireNonNull(editor).goTo(1);
        });
    }

    private void save(Workbench workbench, String text) {
        Dialogs.save("Save the script", file)
                .ifPresent(chosen -> workbench
                        .workspace
                        .background()
                        .start(
                                () -> {
                                    AtomicFiles.writeText(chosen, text);
                                    return chosen;
                                },
                                saved -> {
                                    file = saved;
                                    workbench.status.tell("Saved " + saved);
                                }));
    }
}
