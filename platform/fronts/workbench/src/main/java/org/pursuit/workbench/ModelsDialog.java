package org.pursuit.workbench;

import java.awt.BorderLayout;
import java.awt.FlowLayout;
import java.awt.GridLayout;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Executors;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.pursuit.api.ModelPlugin;
import org.pursuit.experiments.Progress;
import org.pursuit.models.Download;
import org.pursuit.models.ModelStore;
import org.pursuit.workbench.widgets.Dialogs;
import org.pursuit.workbench.widgets.Widgets;

/** The models, each with the buttons that get, add and remove it. */
public record ModelsDialog(Workbench workbench) {
    public void ask() {
        ModelStore store = ModelStore.atHome(workbench.workspace.environment().plugins());
        JPanel rows = new JPanel(new GridLayout(0, 1, 0, 8));
        store.known().forEach(model -> rows.add(row(store, model)));
        Dialogs.ask("Models", rows, "Close");
    }

    /** Downloads some, with the progress in the status line. */
    void get(List<String> names, Runnable atEnd) {
        ModelStore store = ModelStore.atHome(workbench.workspace.environment().plugins());
        Progress meter = workbench.status.meter;
        change(
                () -> names.stream().map(store::named).forEach(model -> {
                    meter.begin("Downloading " + model.id(), ModelStore.size(model), "bytes");
                    try {
                        store.get(model, Download.usual(), meter::advance);
                    } finally {
                        meter.end();
                    }
                }),
                "Installed " + String.join(" and ", names),
                atEnd);
    }

    private JPanel row(ModelStore store, ModelPlugin model) {
        JLabel state = Widgets.named("model " + model.id(), Widgets.label(""));
        Runnable refresh = () -> state.setText(String.format(
                Locale.ROOT,
                "%s: %s; %s, %s",
                model.id(),
                store.state(model),
                model.licence(),
                ModelStore.origin(model)));
        refresh.run();
        JPanel buttons = new JPanel(new FlowLayout(FlowLayout.TRAILING, 4, 0));
        if (!ModelStore.isBrought(model)) {
            buttons.add(Widgets.button("Download", () -> get(List.of(model.id()), refresh)));
        }
        buttons.add(Widgets.button(
                "Add from a folder…",
                () -> Dialogs.open("The folder with the files of " + model.id())
                        .ifPresent(
                                folder -> change(() -> store.add(model, folder), "Installed " + model.id(), refresh))));
        buttons.add(
                Widgets.button("Remove", () -> change(() -> store.remove(model), "Removed " + model.id(), refresh)));
        JPanel row = new JPanel(new BorderLayout(16, 2));
        row.add(state);
        row.add(buttons, BorderLayout.EAST);
        row.add(Widgets.label(model.help()), BorderLayout.SOUTH);
        return row;
    }

    private void change(Runnable work, String done, Runnable atEnd) {
        workbench.workspace.background().start(Executors.callable(work, done), workbench.status::tell, atEnd);
    }
}
