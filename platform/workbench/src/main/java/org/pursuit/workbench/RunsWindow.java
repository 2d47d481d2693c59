package org.pursuit.workbench;

import java.awt.Color;
import java.awt.Component;
import java.awt.Graphics;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.swing.Icon;
import javax.swing.JButton;
import javax.swing.JComponent;
import org.openide.windows.TopComponent;
import org.pursuit.api.Estimate;
import org.pursuit.datasets.files.AtomicFiles;
import org.pursuit.datasets.files.FileNames;
import org.pursuit.datasets.files.TrackFormat;
import org.pursuit.workspace.Attempt;
import org.pursuit.workspace.Changes;
import org.pursuit.workspace.OpenSequence;

/** The current sequence's runs. A tick shows a run in the viewer. */
@TopComponent.Description(preferredID = "RunsWindow")
@TopComponent.Registration(mode = "runs", openAtStartup = true)
public final class RunsWindow extends Pane {
    private static final long serialVersionUID = 1;

    public RunsWindow() {
        super("Runs");
    }

    @Override
    JComponent build(Studio studio) {
        Supplier<List<Attempt>> attempts =
                () -> studio.desk.current().map(OpenSequence::attempts).orElse(List.of());
        Rows<Attempt> rows = new Rows<>(
                "runs",
                List.of(
                        new Rows.Column<>("", Boolean.class, 26, Attempt::isShown),
                        new Rows.Column<>("", Icon.class, 14, attempt -> new Swatch(Tones.series(attempt.colour()))),
                        new Rows.Column<>("", String.class, 0, Attempt::name),
                        new Rows.Column<>(
                                "",
                                String.class,
                                66,
                                attempt -> attempt.isRunning()
                                        ? "running"
                                        : attempt.outcome().replaceFirst("(?s):.*", ""))));
        rows.tips(attempt -> attempt.name() + (attempt.outcome().isEmpty() ? "" : ", " + attempt.outcome()));
        rows.onTick((row, ticked) -> {
            attempts.get().get(row).show(ticked);
            studio.desk.changes().fire(Changes.Topic.RUNS);
        });
        rows.onSelect(() -> rows.selected().ifPresent(studio.view::select));
        studio.follow(
                () -> rows.show(
                        attempts.get(),
                        studio.view.attempt().map(attempts.get()::indexOf).orElse(-1)),
                Changes.Topic.RUNS,
                Changes.Topic.VIEW);
        Commands c = studio.commands;
        Command export = c.add(
                        "Export the track…",
                        "",
                        () -> export(studio, studio.view.attempt().orElseThrow()))
                .icon(Glyph.SAVE)
                .when(() -> studio.view.attempt().isPresent());
        JButton copy = Widgets.dropDown(
                "Copy", menu -> List.of(c.copyScript, c.copyCommand).forEach(command -> menu.add(command.item())));
        return Widgets.orHint(
                Widgets.stack(
                        Widgets.bar(copy, export.button(), Widgets.spring(), c.removeRun.button()),
                        Widgets.scroll(rows.table),
                        null),
                "Each run stays here, to compare with the next.",
                () -> !attempts.get().isEmpty(),
                Changes.Topic.RUNS);
    }

    /** Its frames keep the sequence's numbers. */
    private static void export(Studio studio, Attempt attempt) {
        Dialogs.save("Export the track", Path.of(FileNames.safe(attempt.name()) + ".csv"))
                .ifPresent(file -> studio.desk
                        .background()
                        .start(
                                () -> {
                                    Estimate first =
                                            attempt.at(attempt.firstFrame()).estimate();
                                    AtomicFiles.writeText(
                                            file,
                                            IntStream.rangeClosed(attempt.firstFrame(), attempt.reached())
                                                    .mapToObj(frame -> TrackFormat.CSV.rows(
                                                            frame,
                                                            attempt.at(frame).estimate(),
                                                            first))
                                                    .collect(
                                                            Collectors.joining("", TrackFormat.CSV.header(first), "")));
                                    return "Wrote " + file;
                                },
                                studio.status::tell));
    }

    private record Swatch(Color colour) implements Icon {
        @Override
        public void paintIcon(Component on, Graphics g, int x, int y) {
            g.setColor(colour);
            g.fillRect(x, y, getIconWidth(), getIconHeight());
        }

        @Override
        public int getIconWidth() {
            return 10;
        }

        @Override
        public int getIconHeight() {
            return 10;
        }
    }
}
