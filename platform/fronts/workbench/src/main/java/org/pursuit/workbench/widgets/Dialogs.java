package org.pursuit.workbench.widgets;

import java.awt.Dimension;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JOptionPane;
import javax.swing.JTextArea;
import org.openide.windows.WindowManager;
import org.pursuit.files.Folders;
import org.pursuit.workbench.Workbench;

/** The questions that the workbench asks. */
public final class Dialogs {
    private static final String FOLDER = "folder";

    private Dialogs() {}

    public static void tell(String title, String text) {
        JOptionPane.showMessageDialog(owner(), wrapped(text), title, JOptionPane.PLAIN_MESSAGE);
    }

    /** The number of the chosen answer, or -1 if the dialog was closed. */
    public static int ask(String title, String question, String... answers) {
        return ask(title, wrapped(question), answers);
    }

    public static int ask(String title, JComponent question, String... answers) {
        return JOptionPane.showOptionDialog(
                owner(),
                question,
                title,
                JOptionPane.DEFAULT_OPTION,
                JOptionPane.PLAIN_MESSAGE,
                null,
                answers,
                answers[0]);
    }

    /** A line of text, unless the user cancels. */
    public static Optional<String> text(String title, String question, String suggestion) {
        return Optional.ofNullable(JOptionPane.showInputDialog(
                        owner(), Widgets.label(question), title, JOptionPane.PLAIN_MESSAGE, null, null, suggestion))
                .map(Object::toString);
    }

    /** A file or a folder. */
    public static Optional<Path> open(String title) {
        JFileChooser chooser = chooser(title);
        chooser.setFileSelectionMode(JFileChooser.FILES_AND_DIRECTORIES);
        return chosen(chooser, chooser.showOpenDialog(owner()));
    }

    /** A name with no extension gets that of the suggestion. It asks before a file is replaced. */
    public static Optional<Path> save(String title, Path suggestion) {
        JFileChooser chooser = chooser(title);
        chooser.setSelectedFile(suggestion.toFile());
        String extension =
                Folders.name(suggestion).substring(Folders.stem(suggestion).length());
        return chosen(chooser, chooser.showSaveDialog(owner()))
                .map(file ->
                        Folders.name(file).contains(".") ? file : file.resolveSibling(Folders.name(file) + extension))
                .filter(file -> !Files.isRegularFile(file)
                        || ask(title, file + " exists. Replace it?", "Replace", "Cancel") == 0);
    }

    public static java.awt.Frame owner() {
        return WindowManager.getDefault().getMainWindow();
    }

    private static JFileChooser chooser(String title) {
        JFileChooser chooser =
                new JFileChooser(Workbench.get().preferences.get(FOLDER, System.getProperty("user.dir")));
        chooser.setDialogTitle(title);
        return chooser;
    }

    private static Optional<Path> chosen(JFileChooser chooser, int answer) {
        if (answer != JFileChooser.APPROVE_OPTION) {
            return Optional.empty();
        }
        Workbench.get().preferences.put(FOLDER, chooser.getCurrentDirectory().toString());
        return Optional.of(chooser.getSelectedFile().toPath().toAbsolutePath());
    }

    private static JComponent wrapped(String text) {
        JTextArea area = Widgets.note(text);
        area.setForeground(ThemeColours.text());
        area.setFocusable(true);
        // With no height inside its border, it would wrap after every word.
        area.setSize(480, Short.MAX_VALUE);
        area.setPreferredSize(new Dimension(480, Math.min(500, area.getPreferredSize().height)));
        return area;
    }
}
