package org.pursuit.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pursuit.api.InputException;
import org.pursuit.api.PluginKind;
import org.pursuit.api.Plugins;
import org.pursuit.datasets.files.AtomicFiles;
import org.pursuit.datasets.files.TextFiles;

/** Starts the NetBeans Platform in a JVM of its own, with the installed plugins as further clusters. */
final class Workbench {
    private static final Duration SELF_CHECK_LIMIT = Duration.ofMinutes(2);

    private final Surroundings surroundings;

    Workbench(Surroundings surroundings) {
        this.surroundings = surroundings;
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

    int open() throws IOException, InterruptedException {
        Optional<String> obstacle = obstacle();
        if (obstacle.isPresent()) {
            throw new InputException(obstacle.get());
        }
        Process process = new ProcessBuilder(command(
                        surroundings.home().resolve("workbench"),
                        List.of(),
                        List.of("--laf", "com.formdev.flatlaf.FlatLightLaf", "--nosplash")))
                .inheritIO()
                .start();
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
        return process.waitFor() == 0 ? 0 : Pursuit.FAILED;
    }

    /** What the module system offers. It runs in a scratch user folder, so an open workbench is not disturbed. */
    List<String> selfCheck() throws IOException, InterruptedException {
        Path scratch = Files.createTempDirectory("pursuit-workbench");
        try {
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

    private List<String> command(Path userFolder, List<String> javaOptions, List<String> platformOptions) {
        Path installation = surroundings.installation();
        String clusters = Stream.concat(
                        Stream.of(installation.resolve("pursuit")),
                        surroundings.pluginFolder().load(surroundings.progress::note).stream()
                                .map(InstalledModule::folder))
                .map(Path::toString)
                .collect(Collectors.joining(File.pathSeparator));
        String classPath = Stream.of("platform/lib", "platform/lib/locale", "natives")
                .map(folder -> installation.resolve(folder) + File.separator + "*")
                .collect(Collectors.joining(File.pathSeparator));
        return Stream.of(
                        List.of(
                                Surroundings.java(),
                                "@" + installation.resolve("etc/workbench.options"),
                                "-Dnetbeans.home=" + installation.resolve("platform"),
                                "-Dnetbeans.dirs=" + clusters),
                        javaOptions,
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
