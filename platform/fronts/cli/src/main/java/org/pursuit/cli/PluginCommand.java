package org.pursuit.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.InputException;
import org.pursuit.api.PluginKind;
import org.pursuit.api.Plugins;
import org.pursuit.cli.plugins.PluginProject;
import org.pursuit.files.AtomicFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "plugin", description = "Start, install or remove a plugin.")
final class PluginCommand extends Subcommand {
    @Override
    public Integer call() {
        throw new InputException("plugin needs new, install or remove; see 'pursuit plugin --help'");
    }

    @Command(name = "new", description = "Write a small working Maven project.")
    void create(
            @Parameters(paramLabel = "ID", description = "The plugin's id, as in my-idea.") String id,
            @Option(
                            names = "--kind",
                            required = true,
                            paramLabel = "KIND",
                            description =
                                    "tracker, feature, detector, prior, backend, format, metric or model; recipe, for a tracker composed of installed parts; or network, for a feature on an ONNX network.")
                    String kind,
            @Option(names = "--dir", paramLabel = "DIR", description = "A new or empty folder (default: ID).") @Nullable
                    Path dir) {
        PluginProject project = new PluginProject(id, kind, context().lastingInstallation());
        PluginKind chosen = project.kind();
        if (Plugins.installed().find(chosen.type(), id).isPresent()) {
            throw new InputException("there is already a " + chosen.id() + " '" + id + "'; choose another id");
        }
        Path folder = Objects.requireNonNullElse(dir, Path.of(id));
        project.write(folder);
        context()
                .progress
                .note("wrote " + folder + "; run 'mvn package' there, then 'pursuit plugin install "
                        + folder.resolve("target/" + id + ".nbm") + "'");
    }

    @Command(name = "install", description = "Make a plugin available to the command line, scripts and the workbench.")
    void install(@Parameters(paramLabel = "FILE.nbm", description = "What 'mvn package' built.") Path nbm) {
        try {
            context()
                    .progress
                    .note("installed "
                            + String.join(", ", context().pluginFolder().install(nbm)));
        } catch (IOException e) {
            throw AtomicFiles.cannotWrite(context().home(), e);
        }
    }

    @Command(name = "remove", description = "Undo an install.")
    void remove(@Parameters(paramLabel = "ID", description = "A plugin's id, or its module's name.") String id) {
        try {
            context().progress.note("removed " + context().pluginFolder().remove(id));
        } catch (IOException e) {
            throw AtomicFiles.cannotWrite(context().home(), e);
        }
    }
}
