package org.pursuit.workbench;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.Timer;
import javax.swing.UIManager;
import org.pursuit.models.ModelStore;
import org.pursuit.workbench.widgets.Dialogs;
import org.pursuit.workbench.widgets.ThemeColours;
import org.pursuit.workbench.widgets.Widgets;

/** The latest message, and how far any long work is. A failure is tinted, and goes at the user's next step or after a while. */
public final class StatusLine extends JPanel {
    private static final long serialVersionUID = 1;

    private static final int FAILURE_MILLISECONDS = 20_000;

    public final ProgressMeter meter = new ProgressMeter(this::tell);
    private final JLabel message = Widgets.label(" ");

    private final JButton download = Widgets.button("Download the model", this::download);
    private final Timer expiry = new Timer(FAILURE_MILLISECONDS, event -> clearFailure());
    private boolean failed;
    private transient List<String> missingModels = List.of();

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
        download.setVisible(false);
        add(download, BorderLayout.WEST);
    }

    public void tell(String text) {
        show(text, UIManager.getColor("Panel.background"));
        failed = false;
        expiry.stop();
    }

    public void fail(String text) {
        show(text, ThemeColours.alarm());
        failed = true;
        // One that offers a download waits for an answer.
        if (missingModels.isEmpty()) {
            expiry.restart();
        } else {
            expiry.stop();
        }
    }

    public boolean showsFailure() {
        return failed;
    }

    public void clearFailure() {
        if (failed && missingModels.isEmpty()) {
            tell("");
        }
    }

    private void show(String text, Color ground) {
        message.setText(text.isEmpty() ? " " : text.replaceAll("\\s*\\R\\s*", " "));
        setBackground(ground);
        Matcher command = Pattern.compile(ModelStore.GET + "([\\w -]+)'").matcher(text);
        missingModels = command.find() ? List.of(command.group(1).split(" ", -1)) : List.of();
        download.setVisible(!missingModels.isEmpty());
    }

    private void download() {
        new ModelsDialog(Workbench.get()).get(missingModels, () -> {});
    }
}
