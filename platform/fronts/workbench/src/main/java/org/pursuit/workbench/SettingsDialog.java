package org.pursuit.workbench;

import java.awt.Dimension;
import java.awt.GridLayout;
import java.util.List;
import java.util.Map;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.openide.util.NbPreferences;
import org.pursuit.workbench.widgets.Dialogs;
import org.pursuit.workbench.widgets.ThemeColours;
import org.pursuit.workbench.widgets.Widgets;

/** The theme, and the backend with its device. */
public record SettingsDialog(Workbench workbench) {
    private static final List<String> THEMES = List.of("Light", "Dark");

    /** Listing the devices loads their drivers, which takes a moment. */
    public void ask() {
        workbench
                .workspace
                .background()
                .start(() -> workbench.workspace.environment().backends().choices(), this::ask);
    }

    private void ask(Map<String, String> backends) {
        List<String> ids = List.copyOf(backends.keySet());
        JComboBox<String> backend = Widgets.named(
                "backend",
                new JComboBox<>(
                        ids.stream().map(id -> id + ": " + backends.get(id)).toArray(String[]::new)));
        backend.setSelectedIndex(Math.max(0, ids.indexOf(workbench.backend())));
        backend.setPreferredSize(new Dimension(440, backend.getPreferredSize().height));
        JComboBox<String> theme = Widgets.named("theme", new JComboBox<>(THEMES.toArray(String[]::new)));
        theme.setSelectedIndex(ThemeColours.isDark() ? 1 : 0);
        JPanel form = new JPanel(new GridLayout(0, 1, 0, 2));
        List.of(
                        new JLabel("Score particles on"),
                        backend,
                        new JLabel("Theme (a change restarts Pursuit, with all that is open)"),
                        theme)
                .forEach(form::add);
        if (Dialogs.ask("Settings", form, "OK", "Cancel") == 0) {
            workbench.backend(ids.get(backend.getSelectedIndex()));
            if ((theme.getSelectedIndex() == 1) != ThemeColours.isDark()) {
                NbPreferences.root()
                        .node("laf")
                        .put("laf", "com.formdev.flatlaf.Flat" + THEMES.get(theme.getSelectedIndex()) + "Laf");
                Documents.of(workbench).restart();
            }
        }
    }
}
