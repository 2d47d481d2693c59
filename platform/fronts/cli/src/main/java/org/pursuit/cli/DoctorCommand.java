package org.pursuit.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pursuit.api.Backend;
import org.pursuit.api.BackendPlugin;
import org.pursuit.api.Frame;
import org.pursuit.api.InputException;
import org.pursuit.experiments.Version;
import org.pursuit.experiments.lookup.BackendLookup;
import org.pursuit.media.Natives;
import org.pursuit.media.VideoReader;
import org.pursuit.media.VideoWriter;
import org.pursuit.reports.BackendSpeeds;
import org.pursuit.scripting.ScriptConsole;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "doctor", description = "Check that this machine can run Pursuit, and say what is missing.")
final class DoctorCommand extends Subcommand {
    @Option(
            names = "--workbench",
            description =
                    "Also start the workbench's modules, with no window, and check that they offer the same plugins.")
    boolean workbench;

    @Option(
            names = "--benchmark",
            description = "Also measure the trackers on each backend, and print a table to paste into a report.")
    boolean benchmark;

    private boolean healthy = true;

    @Override
    public Integer call() {
        // It is to name the loops that long runs use.
        System.setProperty("pursuit.vectors", "true");
        check("Pursuit", () -> Version.CURRENT + " in " + context().lastingInstallation());
        check(
                "Java",
                () -> Runtime.version() + ", heap up to "
                        + (Runtime.getRuntime().maxMemory() >> 20) + " MB");
        check(
                "Backend",
                () -> "auto is " + backend(environment().backend("cpu")) + "; from " + BackendLookup.gpuParticles()
                        + " particles on, " + backend(environment().backend(BackendLookup.AUTO)));
        environment().plugins().all(BackendPlugin.class).forEach(this::checkDevices);
        check("OpenCV", Natives::openCvVersion);
        check("FFmpeg", () -> Natives.ffmpegVersion() + "; " + videoRoundTrip());
        check(
                "Groovy",
                () -> new ScriptConsole(environment(), List.of(), out())
                        .evaluate("GroovySystem.version")
                        .orElseThrow());
        check("Plugins", this::plugins);
        if (workbench) {
            check("Workbench", this::samePlugins);
        }
        line("note", "Window", WorkbenchLauncher.obstacle().orElse("can be opened"));
        if (healthy) {
            line("note", "Cameras", Natives.cameraObstacle().orElse("are supported"));
        }
        line(
                "note",
                "Slurm",
                Stream.of(Objects.requireNonNullElse(System.getenv("PATH"), "").split(File.pathSeparator, -1))
                                .anyMatch(folder -> new File(folder, "sbatch").canExecute())
                        ? "sbatch is on the PATH"
                        : "no sbatch; only --executor slurm needs it");
        if (benchmark) {
            out().println("\n" + new BackendSpeeds(environment()).table());
        }
        return healthy ? 0 : Pursuit.FAILED;
    }

    private void check(String what, Callable<String> test) {
        try {
            line("ok", what, test.call());
        } catch (Exception | LinkageError e) {
            healthy = false;
            line("FAIL", what, Objects.requireNonNullElse(e.getMessage(), e.toString()));
        }
    }

    private void line(String status, String what, String finding) {
        out().printf("%-5s %-10s %s%n", status, what, finding);
    }

    /** Opening a device runs its self-test. Nothing needs one, so having none is only a note. */
    private void checkDevices(BackendPlugin plugin) {
        int devices = plugin.devices().size();
        IntStream.range(0, devices)
                .forEach(device -> check(
                        "Device",
                        () -> plugin.id() + ":" + device + " passes its self-test; " + backend(plugin.on(device))));
        try {
            if (devices == 0) {
                backend(plugin);
            }
        } catch (InputException none) {
            line("note", "Device", String.valueOf(none.getMessage()));
        }
    }

    private String backend(BackendPlugin plugin) {
        try (Backend backend = plugin.create(
                Runtime.getRuntime().availableProcessors(), environment().plugins())) {
            return plugin.id() + " on " + backend.device();
        }
    }

    private static String videoRoundTrip() throws IOException {
        Path file = Files.createTempFile("pursuit-doctor", ".mp4");
        try {
            try (VideoWriter writer = new VideoWriter(file, 32, 32, 30)) {
                writer.write(new Frame(1, 32, 32, new byte[3 * 32 * 32]));
            }
            try (VideoReader reader = new VideoReader(file)) {
                Objects.requireNonNull(reader.next());
                return "writes and reads H.264";
            }
        } finally {
            Files.delete(file);
        }
    }

    private String plugins() {
        List<String> skipped = new ArrayList<>();
        int installed = context().pluginFolder().load(skipped::add).size();
        if (!skipped.isEmpty()) {
            throw new InputException(String.join(" ", skipped));
        }
        return WorkbenchLauncher.inventory(environment().plugins()).size() + " in all; " + installed
                + " modules installed in " + context().home();
    }

    private String samePlugins() throws IOException, InterruptedException {
        List<String> here = WorkbenchLauncher.inventory(environment().plugins());
        List<String> there = new WorkbenchLauncher(context()).selfCheck();
        List<String> different = Stream.concat(here.stream(), there.stream())
                .filter(plugin -> !here.contains(plugin) || !there.contains(plugin))
                .toList();
        if (!different.isEmpty()) {
            throw new InputException("the workbench and the command line differ in: " + String.join(", ", different));
        }
        return "offers the same " + there.size() + " plugins";
    }
}
