package org.pursuit.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.pursuit.experiments.Progress;
import org.pursuit.models.Download;
import org.pursuit.models.Model;
import org.pursuit.models.ModelStore;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "models", description = "Show the published models, or get, add or remove one.")
final class ModelsCommand extends Subcommand {
    private final ModelStore store = ModelStore.atHome();

    @Override
    public Integer call() {
        store.known()
                .forEach(model -> out().printf(
                                Locale.ROOT,
                                "%-10s %-14s %-11s %4.1f MB  %s%n",
                                model.name(),
                                store.isInstalled(model) ? "installed" : "not installed",
                                model.licence(),
                                model.size() / 1e6,
                                model.help()));
        return 0;
    }

    @Command(name = "get", description = "Download models from their publishers.")
    void get(
            @Parameters(paramLabel = "NAME", arity = "1..*", description = "nanotrack, yunet or face-mesh.")
                    List<String> names) {
        Progress progress = context().progress;
        for (Model model : names.stream().map(store::named).toList()) {
            progress.note(
                    "getting " + model.name() + " from " + model.files().get(0).address());
            progress.begin("Downloading", model.size(), "bytes");
            store.get(model, Download.usual(), progress::advance);
            progress.end();
            progress.note("installed " + model.name());
        }
    }

    @Command(name = "add", description = "Take a model's files from a folder, on a machine with no network.")
    void add(
            @Parameters(paramLabel = "NAME", description = "The model.") String name,
            @Parameters(paramLabel = "DIR", description = "A folder with its files; others are ignored.") Path folder) {
        store.add(store.named(name), folder);
        context().progress.note("installed " + name);
    }

    @Command(name = "remove", description = "Delete a model's files.")
    void remove(@Parameters(paramLabel = "NAME", description = "The model.") String name) {
        store.remove(store.named(name));
        context().progress.note("removed " + name);
    }
}
