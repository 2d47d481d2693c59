package org.pursuit.cli;

import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pursuit.api.InputException;
import org.pursuit.api.PluginKind;
import org.pursuit.api.Plugins;
import org.pursuit.cli.plugins.InstalledModule;
import org.pursuit.files.AtomicFiles;
import org.pursuit.files.Folders;
import org.pursuit.files.TextFiles;

/** Starts the NetBeans Platform in a JVM of its own, with the installed plugins as further clusters. */
final class WorkbenchLauncher {
    private static final Duration SELF_CHECK_LIMIT = Duration.ofMinutes(2);

    /** The platform's folder in the home. Its plugin manager installs into it. */
    static final String USER_FOLDER = "workbench";

    /** The platform ends with this once it has given its arguments to a workbench that was already open. */
    private static final int HANDED_OVER = -252;

    private final CommandContext context;

    WorkbenchLauncher(CommandContext context) {
        this.context = context;
    }

    /** Why no window can open here, if none can. */
    static Optional<String> obstacle() {
        boolean x11 = !System.getProperty("os.name").matches("(?i)(windows|mac).*");
        if (x11 && Objects.requireNonNullElse(System.getenv("DISPLAY"), "").isEmpty()) {
            return Optional.of(
                    "there is no display for the window; 'pursuit --help' lists the commands that need none");
        }
        return x11 && !Files.exists(Path.of(System.getProperty("java.home"), "lib", "libawt_xawt.so"))
                ? Optional.of("this Java is headless; install a full JDK to open the window")
                : Optional.empty();
    }

    static List<String> inventory(Plugins plugins) {
        return Stream.of(PluginKind.values())
                .flatMap(kind -> plugins.all(kind.type()).stream().map(plugin -> kind.id() + " " + plugin.id()))
                .toList();
    }

    /** Runs the window until it is closed for good: a change of theme or of plugins starts it again. */
    int open(Optional<String> input) throws IOException, InterruptedException {
        Optional<String> obstacle = obstacle();
        if (obstacle.isPresent()) {
            throw new InputException(obstacle.get());
        }
        Path user = context.home().resolve(USER_FOLDER);
        Path restart = user.resolve("var/restart");
        List<String> opening = input.map(path -> List.of("--open-input", path)).orElse(List.of());
        finishPluginChanges(user);
        for (boolean again = false; ; again = true) {
            Files.deleteIfExists(restart);
            // Once the user has chosen a theme, the platform reads it from there.
            List<String> theme = Files.exists(user.resolve("config/Preferences/laf.properties"))
                    ? List.of()
                    : List.of("--laf", "com.formdev.flatlaf.FlatLightLaf");
            int status = await(command(
                    user,
                    List.of("-Dpursuit.restarted=" + again),
                    Stream.of(theme, List.of("--nosplash"), again ? List.<String>of() : opening)
                            .flatMap(List::stream)
                            .toList()));
            if (!finishPluginChanges(user) && !Files.exists(restart)) {
                return status == 0 || (byte) status == (byte) HANDED_OVER ? 0 : Pursuit.FAILED;
            }
        }
    }

    /** The plugin manager leaves some of its work for a moment when the platform is not running. True if the user has asked for a restart with it. */
    private boolean finishPluginChanges(Path user) throws IOException, InterruptedException {
        List<String> notes = Stream.concat(Stream.of(user), clusters().stream())
                .flatMap(cluster -> Stream.of(cluster.resolve("update/download"), cluster.resolve("update/deactivate")))
                .flatMap(folder -> Folders.list(folder, Files::isRegularFile).stream())
                .map(Folders::name)
                .toList();
        if (notes.stream().noneMatch(name -> name.matches(".*\\.nbm|to_\\w+\\.txt"))
                || Files.exists(user.resolve("lock"))) {
            return false;
        }
        List<String> command = new ArrayList<>(java(List.of("-Dnetbeans.user=" + user)));
        command.addAll(List.of(
                "-cp",
                context.installation()
                        .resolve("platform/modules/ext/updater.jar")
                        .toString(),
                "org.netbeans.updater.UpdaterFrame",
                "--nosplash"));
        return await(command) == 0 && notes.stream().noneMatch(name -> name.contains("_later"));
    }

    private static int await(List<String> command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command).inheritIO().start();
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
        return process.waitFor();
    }

    /** What the module system offers. It runs in a scratch user folder, so an open workbench is not disturbed. */
    List<String> selfCheck() throws IOException, InterruptedException {
        Path scratch = Files.createTempDirectory("pursuit-workbench");
        try {
            // What the plugin manager has installed lies in the real user folder.
            for (String part : List.of("modules", "config/Modules")) {
                for (Path entry :
                        Folders.list(context.home().resolve(USER_FOLDER).resolve(part), any -> true)) {
                    Files.createSymbolicLink(
                            Files.createDirectories(scratch.resolve(part)).resolve(Folders.name(entry)), entry);
                }
            }
            Path answer = scratch.resolve("plugins.txt");
            Path log = scratch.resolve("log.txt");
            Process process = new ProcessBuilder(command(
                            scratch,
                            List.of("-Dpursuit.selfcheck=" + answer, "-Djava.awt.headless=true"),
                            List.of("--nogui", "--nosplash")))
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start();
            if (!process.waitFor(SELF_CHECK_LIMIT.toSeconds(), TimeUnit.SECONDS)) {
                process.destroyForcibly().waitFor();
            }
            if (!Files.exists(answer)) {
                throw new InputException("it did not start: "
                        + TextFiles.read(log).lines().limit(3).collect(Collectors.joining(" ")));
            }
            return Files.readAllLines(answer);
        } finally {
            AtomicFiles.deleteTree(scratch);
        }
    }

    private List<Path> clusters() {
        return Stream.concat(
                        Stream.of(context.installation().resolve("pursuit")),
                        context.pluginFolder().load(context.progress::note).stream()
                                .map(InstalledModule::folder)
                                .filter(folder -> !folder.endsWith(USER_FOLDER)))
                .toList();
    }

    /** It gets the user's JAVA_OPTS too. */
    private List<String> java(List<String> options) {
        Path installation = context.installation();
        return Stream.of(
                        List.of(
                                CommandContext.java(),
                                "@" + installation.resolve("etc/workbench.options"),
                                "-Dpursuit.home=" + context.home(),
                                "-Dpursuit.installation=" + installation,
                                "-Dnetbeans.default_userdir_root=" + context.home(),
                                "-Dnetbeans.home=" + installation.resolve("platform"),
                                "-Dnetbeans.dirs="
                                        + clusters().stream()
                                                .map(Path::toString)
                                                .collect(Collectors.joining(File.pathSeparator))),
                        // The launcher gives this option when the user has chosen another collector.
                        ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                                .filter("-XX:-UseSerialGC"::equals)
                                .toList(),
                        Stream.of(Objects.requireNonNullElse(System.getenv("JAVA_OPTS"), "")
                                        .split("\\s+", -1))
                                .filter(option -> !option.isEmpty())
                                .toList(),
                        options)
                .flatMap(List::stream)
                .toList();
    }

    private List<String> command(Path userFolder, List<String> javaOptions, List<String> platformOptions) {
        String classPath = Stream.of("platform/lib", "platform/lib/locale", "natives")
                .map(folder -> context.installation().resolve(folder) + File.separator + "*")
                .collect(Collectors.joining(File.pathSeparator));
        return Stream.of(
                        java(javaOptions),
                        List.of(
                                "-cp",
                                classPath,
                                "org.netbeans.Main",
                                "--branding",
                                "pursuit",
                                "--userdir",
                                userFolder.toString(),
                                "--cachedir",
                                userFolder.resolve("cache").toString()),
                        platformOptions)
                .flatMap(List::stream)
                .toList();
    }
}
