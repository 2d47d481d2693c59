package org.pursuit.workbench.widgets;

import java.awt.BorderLayout;
import java.awt.CardLayout;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JMenuItem;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JScrollPane;
import javax.swing.JSplitPane;
import javax.swing.JTextArea;
import javax.swing.JToolBar;
import javax.swing.KeyStroke;
import javax.swing.SwingConstants;
import javax.swing.UIManager;
import javax.swing.border.Border;
import org.jspecify.annotations.Nullable;
import org.pursuit.workbench.Workbench;
import org.pursuit.workspace.ChangeEvents;

/** Swing's parts as all windows use them. Users' text in them stays text: Swing would otherwise read HTML. */
public final class Widgets {
    private static final int USUAL_TYPE = 13;

    private Widgets() {}

    public static <T extends JComponent> T plain(T component) {
        component.putClientProperty("html.disable", true);
        return component;
    }

    public static <T extends Component> T named(String name, T component) {
        component.setName(name);
        return component;
    }

    public static JLabel label(String text) {
        JLabel label = plain(new JLabel());
        label.setText(text);
        return label;
    }

    /** Quiet text that wraps. */
    public static JTextArea note(String text) {
        JTextArea note = new JTextArea(text);
        note.setLineWrap(true);
        note.setWrapStyleWord(true);
        note.setEditable(false);
        note.setFocusable(false);
        note.setOpaque(false);
        note.setFont(UIManager.getFont("Label.font"));
        note.setForeground(ThemeColours.quiet());
        note.setBorder(padding(6, 8));
        note.setMinimumSize(new Dimension(0, 0));
        return note;
    }

    /** What an empty window says. */
    public static JComponent hint(String text) {
        JLabel hint = new JLabel("<html><center>" + text, SwingConstants.CENTER);
        hint.setForeground(ThemeColours.quiet());
        hint.setBorder(padding(8, 12));
        return hint;
    }

    /** Some desktops scale by their type alone, so lengths follow it. */
    public static int scaled(int pixels) {
        return Math.max(pixels, pixels * UIManager.getFont("Label.font").getSize() / USUAL_TYPE);
    }

    public static Border padding(int down, int across) {
        return BorderFactory.createEmptyBorder(down, across, down, across);
    }

    public static JButton button(String text, Runnable action) {
        JButton button = plain(new JButton());
        button.setText(text);
        button.addActionListener(Workbench.get().guarded(action));
        return button;
    }

    /** A button that drops a menu, which is filled anew each time. */
    public static JButton dropDown(String text, Consumer<JPopupMenu> fill) {
        JButton button = new JButton(text, UIManager.getIcon("Tree.expandedIcon"));
        button.setHorizontalTextPosition(SwingConstants.LEADING);
        button.addActionListener(Workbench.get().guarded(() -> {
            JPopupMenu menu = new JPopupMenu();
            fill.accept(menu);
            menu.show(button, 0, button.getHeight());
        }));
        return button;
    }

    public static JMenuItem item(String text, Runnable action) {
        JMenuItem item = plain(new JMenuItem());
        item.setText(text);
        item.addActionListener(Workbench.get().guarded(action));
        return item;
    }

    /** Its buttons leave the keyboard's focus where it is. */
    public static JToolBar bar(Component... parts) {
        JToolBar bar = new JToolBar();
        bar.setFloatable(false);
        bar.setBorder(padding(3, 4));
        for (Component part : parts) {
            part.setFocusable(!(part instanceof AbstractButton) && part.isFocusable());
            bar.add(part);
        }
        return bar;
    }

    public static Component gap() {
        return javax.swing.Box.createHorizontalStrut(8);
    }

    public static Component spring() {
        return javax.swing.Box.createHorizontalGlue();
    }

    /** Keeps a part from growing in a bar. */
    public static <T extends JComponent> T tight(T part) {
        part.setMaximumSize(part.getPreferredSize());
        return part;
    }

    public static JPanel stack(@Nullable Component top, Component middle, @Nullable Component bottom) {
        JPanel panel = new JPanel(new BorderLayout());
        panel.add(middle);
        Optional.ofNullable(top).ifPresent(part -> panel.add(part, BorderLayout.NORTH));
        Optional.ofNullable(bottom).ifPresent(part -> panel.add(part, BorderLayout.SOUTH));
        return panel;
    }

    public static JScrollPane scroll(Component view) {
        JScrollPane scroll = new JScrollPane(view);
        scroll.setBorder(BorderFactory.createMatteBorder(1, 0, 0, 0, ThemeColours.line()));
        scroll.getVerticalScrollBar().setUnitIncrement(16);
        Stream.of("LEFT", "RIGHT", "HOME", "END")
                .forEach(key -> scroll.getInputMap(JComponent.WHEN_ANCESTOR_OF_FOCUSED_COMPONENT)
                        .put(KeyStroke.getKeyStroke(key), "none"));
        return scroll;
    }

    /** One part above another. The upper gets a share of the height, whatever either would like. */
    public static JSplitPane split(JComponent upper, JComponent lower, double share) {
        for (JComponent part : List.of(upper, lower)) {
            part.setPreferredSize(new Dimension(0, 0));
            part.setMinimumSize(new Dimension(0, 0));
        }
        JSplitPane split = new JSplitPane(JSplitPane.VERTICAL_SPLIT, true, upper, lower);
        split.setResizeWeight(share);
        split.setBorder(null);
        return split;
    }

    /** Shows the content, or a hint while there is none. */
    public static JPanel orHint(
            Component content, String hint, BooleanSupplier hasContent, ChangeEvents.Topic... topics) {
        CardLayout cards = new CardLayout();
        JPanel panel = new JPanel(cards);
        panel.add(content, "true");
        panel.add(hint(hint), "false");
        Workbench.get().follow(() -> cards.show(panel, String.valueOf(hasContent.getAsBoolean())), topics);
        return panel;
    }

    public static void onClick(Component part, int clicks, Consumer<MouseEvent> action) {
        part.addMouseListener(new MouseAdapter() {
            @Override
            public void mouseClicked(MouseEvent event) {
                if (event.getClickCount() == clicks) {
                    Workbench.get().workspace.background().guarded(() -> action.accept(event));
                }
            }
        });
    }
}
