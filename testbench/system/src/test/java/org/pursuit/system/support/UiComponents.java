package org.pursuit.system.support;

import java.awt.Component;
import java.awt.Container;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Window;
import java.beans.FeatureDescriptor;
import java.io.File;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.JComboBox;
import javax.swing.JFileChooser;
import javax.swing.JLabel;
import javax.swing.JMenu;
import javax.swing.JSpinner;
import javax.swing.JTabbedPane;
import javax.swing.JTable;
import javax.swing.JWindow;
import javax.swing.MenuSelectionManager;
import javax.swing.SwingUtilities;
import javax.swing.text.JTextComponent;

/** Finds, reads and fills the parts of the windows, for {@link UiAgent}. */
final class UiComponents {
    private UiComponents() {}

    /** The newest window is searched first. A class's name finds any of its kind, and "chooser" any file chooser. */
    static Component find(String name) {
        List<Window> windows = new ArrayList<>(List.of(Window.getWindows()));
        Collections.reverse(windows);
        return windows.stream()
                .flatMap(UiComponents::within)
                .filter(part -> name.equals(part.getName())
                        || (part instanceof AbstractButton button && name.equals(button.getText()))
                        || (part instanceof JFileChooser && name.equals("chooser"))
                        || name.equals(part.getClass().getSimpleName()))
                .findFirst()
                .orElseThrow(() -> new NoSuchElementException(name + " is not showing"));
    }

    /** Whether the newest window has the focus. If not, it asks for it, as a user would with a click. */
    static boolean keepFocus() {
        Window top = Stream.of(Window.getWindows())
                .filter(window -> window.isShowing() && !(window instanceof JWindow))
                .reduce((older, newer) -> newer)
                .orElseThrow();
        if (!top.isFocused()) {
            Objects.requireNonNullElse(top.getMostRecentFocusOwner(), top).requestFocus();
        }
        return top.isFocused();
    }

    /** The middle of a part; or of the cell in a column of the table's row that holds a text; or of a tab. */
    static Point place(String[] words) {
        Component part = find(words[1]);
        if (!part.isEnabled()) {
            throw new IllegalStateException(words[1] + " is disabled");
        }
        Rectangle area = new Rectangle(part.getSize());
        if (part instanceof JTable table && words.length > 2) {
            area = table.getCellRect(
                    IntStream.range(0, table.getRowCount())
                            .filter(row -> row(table, row).contains("|" + words[2] + "|"))
                            .findFirst()
                            .orElseThrow(),
                    Integer.parseInt(words[3]),
                    true);
            table.scrollRectToVisible(area);
        } else if (part instanceof JTabbedPane tabs) {
            area = tabs.getBoundsAt(IntStream.range(0, tabs.getTabCount())
                    .filter(tab -> tabs.getTitleAt(tab).contains(words[2]))
                    .findFirst()
                    .orElseThrow());
        } else if (words.length > 2) {
            area = new Rectangle(Integer.parseInt(words[2]), Integer.parseInt(words[3]), 0, 0);
        }
        Point origin = part.getLocationOnScreen();
        return new Point(origin.x + (int) area.getCenterX(), origin.y + (int) area.getCenterY());
    }

    /** Pushes a part if it is a button or a menu's item. Later, because it may open a dialog. */
    static boolean push(String name) {
        if (!(find(name) instanceof AbstractButton button)) {
            return false;
        }
        SwingUtilities.invokeLater(() -> {
            if (!(button instanceof JMenu)) {
                MenuSelectionManager.defaultManager().clearSelectedPath();
            }
            button.doClick(0);
        });
        return true;
    }

    static String describe(Component part) {
        if (part instanceof JTable table) {
            return IntStream.range(0, table.getRowCount())
                    .mapToObj(row -> row(table, row))
                    .collect(Collectors.joining("\n"));
        }
        if (part instanceof JTextComponent text) {
            return text.getText() + "@"
                    + text.getDocument().getDefaultRootElement().getElementIndex(text.getCaretPosition());
        }
        if (part instanceof JLabel label) {
            return label.getText();
        }
        return part.getWidth() + " " + part.getHeight() + " " + part.isEnabled() + " "
                + part.getAccessibleContext().getAccessibleDescription();
    }

    static String set(Component part, String value) {
        if (part instanceof JFileChooser chooser) {
            chooser.setSelectedFile(new File(value));
            chooser.setSelectedFiles(new File[] {new File(value)});
            SwingUtilities.invokeLater(chooser::approveSelection);
        } else if (part instanceof JComboBox<?> choice) {
            choice.setSelectedIndex(IntStream.range(0, choice.getItemCount())
                    .filter(i -> choice.getItemAt(i).toString().startsWith(value))
                    .findFirst()
                    .orElseThrow());
        } else if (part instanceof JSpinner spinner) {
            spinner.setValue(Integer.valueOf(value));
        } else if (part instanceof Window window) {
            window.setBounds(0, 0, Integer.parseInt(value.split("x")[0]), Integer.parseInt(value.split("x")[1]));
        } else {
            ((JTextComponent) part).setText(value);
        }
        return "";
    }

    private static String row(JTable table, int row) {
        return IntStream.range(0, table.getColumnCount())
                .mapToObj(column -> table.getValueAt(row, column))
                .map(cell -> cell instanceof FeatureDescriptor property
                        ? property.getName()
                        : String.valueOf(cell).strip())
                .collect(Collectors.joining("|", "|", "|"));
    }

    private static Stream<Component> within(Component part) {
        return !part.isShowing()
                ? Stream.empty()
                : Stream.concat(
                        Stream.of(part),
                        part instanceof Container parent
                                ? Stream.of(parent.getComponents()).flatMap(UiComponents::within)
                                : Stream.empty());
    }
}
