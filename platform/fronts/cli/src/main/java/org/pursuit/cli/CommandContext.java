package org.pursuit.cli;

import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.InputException;
import org.pursuit.api.Plugins;
import org.pursuit.cli.plugins.PluginFolder;
import org.pursuit.cli.terminal.ProgressBar;
import org.pursuit.experiments.Progress;
import org.pursuit.experiments.RunEnvironment;
import org.pursuit.models.Home;
import org.pursuit.scripting.Scripts;

/** A command's streams, folders and plugins. */
final class CommandContext {
    /** The launcher lists the streams that are terminals in it, which Java cannot tell apart. */
    private static final String TERMINAL = "pursuit.terminal";

    final InputStream in;
    final PrintWriter out;
    final PrintWriter err;
    final Progress progress;
    private @Nullable RunEnvironment environment;

    CommandContext(InputStream in, PrintWriter out, PrintWriter err) {
        this.in = in;
        this.out = out;
        this.err = err;
        progress = new ProgressBar(err, isTerminal("err"), System::nanoTime);
    }

    /** Whether "in", "out" or "err" is a terminal. */
    static boolean isTerminal(String stream) {
        return System.getProperty(TERMINAL, "").contains(stream);
    }

    /** The folder for settings and installed plugins. */
    Path home() {
        return Home.folder();
    }

    /** The assembled application. */
    Path installation() {
        String folder = System.getProperty("pursuit.installation");
        if (folder == null) {
            throw new InputException("the installation's folder is unknown; start Pursuit with its launcher");
        }
        return Path.of(folder).toAbsolutePath().normalize();
    }

    /** What a plugin's project should name. A clone runs from a copy of its build, which the next build replaces. */
    Path lastingInstallation() {
        return Optional.ofNullable(System.getenv("PURSUIT_BUILD")).map(Path::of).orElseGet(this::installation);
    }

    PluginFolder pluginFolder() {
        return new PluginFolder(
                home().resolve("plugins"), home().resolve(WorkbenchLauncher.USER_FOLDER), Plugins.installed());
    }

    /** Loads the plugins on first use, and names any that are skipped. */
    RunEnvironment environment() {
        if (environment == null) {
            Plugins all = Plugins.installed()
                    .with(pluginFolder().load(progress::note).stream()
                            .flatMap(module -> module.plugins().stream())
                            .toList());
            environment = new RunEnvironment(all, progress, Scripts::tracker, taskCommand());
        }
        return environment;
    }

    static String java() {
        return Path.of(System.getProperty("java.home"), "bin", "java").toString();
    }

    /** This JVM again, with its options, plugins and class path. */
    private List<String> taskCommand() {
        List<String> command = new ArrayList<>(List.of(java()));
        java.lang.management.ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(option -> !option.contains(TERMINAL))
                .forEach(command::add);
        command.addAll(List.of(
                "-Dpursuit.home=" + home(),
                "-cp",
                System.getProperty("java.class.path"),
                Pursuit.class.getName(),
                TaskCommand.NAME));
        return command;
    }
}
