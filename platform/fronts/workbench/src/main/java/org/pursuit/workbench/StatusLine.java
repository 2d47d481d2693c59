package org.pursuit.workbench;

import java.awt.BorderLayout;
import java.awt.Dimension;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.UIManager;
import org.pursuit.workbench.widgets.Dialogs;
import org.pursuit.workbench.widgets.ThemeColours;
import org.pursuit.workbench.widgets.Widgets;

/** Shows the {@link Status}. A failure is tinted. */
final class StatusLine extends JPanel {
    private static final long serialVersionUID = 1;

    StatusLine(Workbench workbench) {
        super(new BorderLayout(12, 0));
        Status status = workbench.status;
        JLabel message = Widgets.label(" ");
        JButton download = Widgets.button(
                "Download the model", () -> new ModelsDialog(workbench).get(status.missingModels(), () -> {}));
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
        add(status.meter, BorderLayout.EAST);
        add(download, BorderLayout.WEST);
        status.shownBy(() -> {
            message.setText(status.message().isEmpty() ? " " : status.message().replaceAll("\\s*\\R\\s*", " "));
            setBackground(status.showsFailure() ? ThemeColours.alarm() : UIManager.getColor("Panel.background"));
            download.setVisible(!status.missingModels().isEmpty());
        });
    }
}
