package org.pursuit.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.pursuit.api.ModelPlugin;
import org.pursuit.experiments.Progress;
import org.pursuit.models.Download;
import org.pursuit.models.ModelStore;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "models", description = "Show the models, or get, add or remove one.")
final class ModelsCommand extends Subcommand {
    @Override
    public Integer call() {
        ModelStore store = store();
        store.known()
                .forEach(model -> out().printf(
                                Locale.ROOT,
                                "%-10s %-14s %-11s %8s  %s%n",
                                model.id(),
                                store.state(model),
                                model.licence(),
                                ModelStore.origin(model),
                                model.help()));
        return 0;
    }

    @Command(name = "get", description = "Download models from their publishers.")
    void get(
            @Parameters(paramLabel = "NAME", arity = "1..*", description = "Of those that 'pursuit models' lists.")
                    List<String> names) {
        ModelStore store = store();
        Download download = Download.usual();
        Progress progress = context().progress;
        for (ModelPlugin model : names.stream().map(store::named).toList()) {
            if (!ModelStore.isBrought(model)) {
                progress.note("getting " + model.id() + " from "
                        + download.address(ModelStore.published(model).get(0)));
                progress.begin("Downloading", ModelStore.size(model), "bytes");
            }
            store.get(model, download, progress::advance);
            progress.end();
            progress.note("installed " + model.id());
        }
    }

    @Command(
            name = "add",
            description = "Take a model's files from a folder: your own export, or a download made elsewhere.")
    void add(
            @Parameters(paramLabel = "NAME", description = "The model.") String name,
            @Parameters(paramLabel = "DIR", description = "A folder with its files; others are ignored.") Path folder) {
        store().add(store().named(name), folder);
        context().progress.note("installed " + name);
    }

    @Command(name = "remove", description = "Delete a model's files.")
    void remove(@Parameters(paramLabel = "NAME", description = "The model.") String name) {
        store().remove(store().named(name));
        context().progress.note("removed " + name);
    }

    private ModelStore store() {
        return ModelStore.atHome(environment().plugins());
    }
}
