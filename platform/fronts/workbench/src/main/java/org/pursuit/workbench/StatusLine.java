package org.pursuit.workbench;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import javax.swing.BorderFactory;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.UIManager;
import org.pursuit.workbench.widgets.Dialogs;
import org.pursuit.workbench.widgets.ThemeColours;
import org.pursuit.workbench.widgets.Widgets;

/** The latest message, and how far any long work is. A failure stays tinted until the next message. */
public final class StatusLine extends JPanel {
    private static final long serialVersionUID = 1;

    public final ProgressMeter meter = new ProgressMeter(this::tell);
    private final JLabel message = Widgets.label(" ");

    StatusLine() {
        super(new BorderLayout(12, 0));
        setBorder(BorderFactory.createCompoundBorder(
                BorderFactory.createMatteBorder(1, 0, 0, 0, ThemeColours.line()), Widgets.padding(4, 8)));
        message.setName("status");
        message.setPreferredSize(new Dimension(1, message.getPreferredSize().height));
        Widgets.onClick(message, 1, event -> {
            if (!message.getText().isBlank()) {
                Dialogs.tell("Message", message.getText());
            }
        });
        add(message);
        add(meter, BorderLayout.EAST);
    }

    public void tell(String text) {
        show(text, UIManager.getColor("Panel.background"));
    }

    public void fail(String text) {
        show(text, ThemeColours.alarm());
    }

    private void show(String text, Color ground) {
        message.setText(text.isEmpty() ? " " : text.replaceAll("\\s*\\R\\s*", " "));
        setBackground(ground);
    }
}
