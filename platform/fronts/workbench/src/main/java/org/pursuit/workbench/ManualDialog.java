package org.pursuit.workbench;

import java.awt.Desktop;
import java.awt.Dimension;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import org.pursuit.api.InputException;
import org.pursuit.files.TextFiles;
import org.pursuit.workbench.widgets.Dialogs;
import org.pursuit.workbench.widgets.ThemeColours;
import org.pursuit.workbench.widgets.Widgets;

/** Leads to the manual, which lies in the package or in the clone that was built. */
public record ManualDialog(Workbench workbench) {
    private static final String PAGE = "docs/workbench.md";

    public void show() {
        Path installation =
                Path.of(System.getProperty("pursuit.installation", ".")).toAbsolutePath();
        Path page = Stream.iterate(installation, Objects::nonNull, Path::getParent)
                .map(folder -> folder.resolve(PAGE))
                .filter(Files::isRegularFile)
                .findFirst()
                .orElseThrow(
                        () -> new InputException("the folder docs is not beside " + installation + "; restore it"));
        JTextArea text = Widgets.named(
                "manual",
                Widgets.note(TextFiles.read(page)
                        .replaceAll("(?<=[^\n|])\n(?=[A-Za-z`\\[*]|   )\\s*", " ")
                        .replaceAll("\\[([^]]*)]\\([^)]*\\)", "$1")
                        .replaceAll("\\*\\*|`|(?m)^#+ |^\\| ---.*\n|^\\| | \\|$", "")
                        .replace(" | ", ": ")));
        text.setForeground(ThemeColours.text());
        JScrollPane scroll = Widgets.scroll(text);
        scroll.setPreferredSize(new Dimension(Widgets.scaled(720), Widgets.scaled(440)));
        File folder = page.toFile().getParentFile();
        if (Dialogs.ask(
                        "Manual",
                        Widgets.stack(null, scroll, Widgets.label("All pages are in " + folder)),
                        "Close",
                        "Open that folder")
                == 1) {
            workbench
                    .workspace
                    .background()
                    .start(
                            () -> {
                                if (!Desktop.isDesktopSupported()
                                        || !Desktop.getDesktop().isSupported(Desktop.Action.OPEN)) {
                                    throw new InputException(
                                            "this desktop cannot open folders; the manual is in " + folder);
                                }
                                Desktop.getDesktop().open(folder);
                                return "Opened " + folder;
                            },
                            workbench.status::tell);
        }
    }
}
