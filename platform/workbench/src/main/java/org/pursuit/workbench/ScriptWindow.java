package org.pursuit.workbench;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import javax.swing.Action;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.KeyStroke;
import org.jspecify.annotations.Nullable;
import org.openide.windows.TopComponent;
import org.pursuit.datasets.files.AtomicFiles;
import org.pursuit.datasets.files.TextFiles;

/** A Groovy editor, with the output below it. */
@TopComponent.Description(preferredID = "ScriptWindow")
@TopComponent.Registration(mode = "editor", openAtStartup = true, position = 40)
public final class ScriptWindow extends Pane {
    private static final long serialVersionUID = 1;

    private transient @Nullable ScriptEditor editor;
    private transient Path file = Path.of("script.groovy");

    public ScriptWindow() {
        super("Script");
    }

    @Override
    JComponent build(Studio studio) {
        ScriptEditor text = new ScriptEditor(studio);
        editor = text;
        ScriptOutput output = new ScriptOutput(text::goTo);
        ScriptRunner runner = new ScriptRunner(studio, output);
        Command run = studio.commands
                .add("Run the script", "menu ENTER", () -> runner.run(text.area.getText()))
                .icon(Glyph.RUN)
                .when(() -> !runner.isBusy());
        Command stop = studio.commands
                .add("Stop the script", "", runner::stop)
                .icon(Glyph.STOP)
                .when(runner::isBusy);
        text.area.getInputMap().put((KeyStroke) run.getValue(Action.ACCELERATOR_KEY), run);
        text.area.getActionMap().put(run, run);
        Command open = new Command(
                        "Open a script…",
                        "",
                        () -> Dialogs.open("Open a script").ifPresent(this::load))
                .icon(Glyph.OPEN);
        Command save = new Command("Save the script…", "", () -> save(studio, text.area.getText())).icon(Glyph.SAVE);
        JLabel advice = Widgets.label("Ctrl+Enter runs, and Ctrl+Space completes");
        advice.setForeground(Tones.quiet());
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
    void load(Path script) {
        Studio.get().desk.background().start(() -> TextFiles.read(script), text -> {
            file = script;
            requireNonNull(editor).area.setText(text);
            requireNonNull(editor).goTo(1);
        });
    }

    private void save(Studio studio, String text) {
        Dialogs.save("Save the script", file)
                .ifPresent(chosen -> studio.desk
                        .background()
                        .start(
                                () -> {
                                    AtomicFiles.writeText(chosen, text);
                                    return chosen;
                                },
                                saved -> {
                                    file = saved;
                                    studio.status.tell("Saved " + saved);
                                }));
    }
}
