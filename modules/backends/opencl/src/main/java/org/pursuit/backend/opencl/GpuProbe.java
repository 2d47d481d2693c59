package org.pursuit.backend.opencl;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jocl.CL;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.InputException;

/** Looks for a GPU in a process of its own, because a broken driver can crash or hang whoever loads it. */
public final class GpuProbe {
    private static final String LOADED = "pursuit-drivers-loaded";
    private static final String FOUND = "pursuit-gpu-found";
    private static final Duration PATIENCE = Duration.ofSeconds(10);

    private static @Nullable String answer;

    private GpuProbe() {}

    public static void main(String[] unused) {
        Device first = Device.all().get(0);
        System.out.println(LOADED);
        if (first.isGpu()) {
            new CommandQueue(first).close();
            System.out.println(FOUND);
        }
    }

    static boolean findsGpu() {
        return answer().contains(FOUND);
    }

    static boolean driversLoad() {
        return answer().contains(LOADED);
    }

    /** Linux lists its drivers in a folder, which spares most servers the process. */
    static boolean hasDriver() {
        String[] listed = new File("/etc/OpenCL/vendors").list();
        return !System.getProperty("os.name").equals("Linux")
                || (listed != null && listed.length > 0)
                || System.getenv().keySet().stream().anyMatch(name -> name.matches("OCL_ICD_.*|OPENCL_VENDOR_PATH"));
    }

    /** An interrupted probe has no answer to keep. */
    private static synchronized String answer() {
        try {
            answer = answer != null ? answer : hasDriver() ? ask() : "";
            return answer;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return "";
        }
    }

    private static String ask() throws InterruptedException {
        try {
            String classPath = Stream.of(GpuProbe.class, CL.class, InputException.class)
                    .map(GpuProbe::jarOf)
                    .collect(Collectors.joining(File.pathSeparator));
            Process process = new ProcessBuilder(
                            Path.of(System.getProperty("java.home"), "bin", "java")
                                    .toString(),
                            "-Xint",
                            "-XX:-UsePerfData",
                            "-XX:+SuppressFatalErrorMessage",
                            "-XX:-CreateCoredumpOnCrash",
                            "-cp",
                            classPath,
                            GpuProbe.class.getName())
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            try {
                return process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS)
                        ? new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                        : "";
            } finally {
                process.destroyForcibly();
            }
        } catch (IOException | RuntimeException e) {
            return "";
        }
    }

    private static String jarOf(Class<?> type) {
        return Path.of(URI.create(type.getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toString()
                        .replaceFirst("^jar:(.*)!/$", "$1")))
                .toString();
    }
}
