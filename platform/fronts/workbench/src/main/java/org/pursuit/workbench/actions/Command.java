package org.pursuit.workbench.actions;

import java.awt.Component;
import java.awt.KeyboardFocusManager;
import java.awt.event.ActionEvent;
import java.awt.event.KeyEvent;
import java.text.ParseException;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import javax.swing.AbstractAction;
import javax.swing.AbstractButton;
import javax.swing.JButton;
import javax.swing.JCheckBoxMenuItem;
import javax.swing.JMenuItem;
import javax.swing.JSpinner;
import javax.swing.JTable;
import javax.swing.JToggleButton;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;
import javax.swing.text.JTextComponent;
import org.jspecify.annotations.Nullable;
import org.openide.awt.Actions;
import org.openide.util.Utilities;
import org.pursuit.api.InputException;
import org.pursuit.workbench.Status;
import org.pursuit.workbench.Workbench;
import org.pursuit.workbench.widgets.ToolIcon;

/** Something that the user can do, from a menu, a button or a key. */
public final class Command extends AbstractAction {
    private static final long serialVersionUID = 1;

    private final transient Runnable work;
    private transient BooleanSupplier possible = () -> true;
    private transient @Nullable BooleanSupplier on;
    private transient @Nullable Supplier<String> title;

    /** In a key, "menu" stands for Ctrl, or Command on macOS. No key is the empty text. */
    public Command(String name, String key, Runnable work) {
        super(name);
        this.work = work;
        KeyStroke stroke = KeyStroke.getKeyStroke(key.replace("menu", Utilities.isMac() ? "meta" : "ctrl"));
        putValue(ACCELERATOR_KEY, stroke);
        help(name.replace("…", ""));
    }

    public Command icon(ToolIcon glyph) {
        putValue(LARGE_ICON_KEY, glyph);
        return this;
    }

    public Command help(String text) {
        KeyStroke key = (KeyStroke) getValue(ACCELERATOR_KEY);
        putValue(SHORT_DESCRIPTION, key == null ? text : text + " (" + Actions.keyStrokeToString(key) + ")");
        return this;
    }

    public Command when(BooleanSupplier condition) {
        possible = condition;
        return this;
    }

    /** Gives it a name that follows what it would do. */
    Command titled(Supplier<String> name) {
        title = name;
        return this;
    }

    /** Makes it a switch. */
    Command showing(BooleanSupplier state) {
        on = state;
        return this;
    }

    public void refresh() {
        setEnabled(possible.getAsBoolean());
        if (title != null) {
            putValue(NAME, title.get());
            help(title.get());
        }
        if (on != null) {
            putValue(SELECTED_KEY, on.getAsBoolean());
        }
    }

    @Override
    public void actionPerformed(ActionEvent event) {
        Workbench workbench = Workbench.get();
        workbench
                .guarded(() -> {
                    if (commitTyping(workbench.status)) {
                        work.run();
                    }
                })
                .actionPerformed(event);
    }

    /** A key moves no focus, so a value that is still being typed would be passed over. Gives false if the value is refused. */
    private static boolean commitTyping(Status status) {
        Component focused =
                KeyboardFocusManager.getCurrentKeyboardFocusManager().getPermanentFocusOwner();
        if (SwingUtilities.getAncestorOfClass(JSpinner.class, focused) instanceof JSpinner spinner) {
            try {
                spinner.commitEdit();
            } catch (ParseException e) {
                throw new InputException("the number that you are typing is not allowed there; correct it", e);
            }
        }
        if (SwingUtilities.getAncestorOfClass(JTable.class, focused) instanceof JTable table && table.isEditing()) {
            return table.getCellEditor().stopCellEditing() && !status.showsFailure();
        }
        return true;
    }

    /** A button with its icon alone. */
    public AbstractButton button() {
        return button("");
    }

    public AbstractButton button(String text) {
        AbstractButton button = on == null ? new JButton(this) : new JToggleButton(this);
        button.setHideActionText(text.isEmpty());
        button.setName((String) getValue(NAME));
        button.getAccessibleContext().setAccessibleName(button.getName());
        button.setText(text);
        return button;
    }

    public JMenuItem item() {
        return on != null
                ? new JCheckBoxMenuItem(this) {
                    @Override
                    protected boolean processKeyBinding(KeyStroke key, KeyEvent event, int condition, boolean pressed) {
                        return !isText(event) && super.processKeyBinding(key, event, condition, pressed);
                    }
                }
                : new JMenuItem(this) {
                    @Override
                    protected boolean processKeyBinding(KeyStroke key, KeyEvent event, int condition, boolean pressed) {
                        return !isText(event) && super.processKeyBinding(key, event, condition, pressed);
                    }
                };
    }

    /** Plain keys, such as the space, are text while the user types. */
    private static boolean isText(KeyEvent event) {
        boolean typing = event.getSource() instanceof JTextComponent
                || (event.getSource() instanceof JTable table && table.isEditing());
        return typing
                && !event.isControlDown()
                && !event.isMetaDown()
                && (event.getKeyCode() < KeyEvent.VK_F1 || event.getKeyCode() > KeyEvent.VK_F12);
    }
}
