package org.pursuit.backend.opencl;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jocl.CL;
import org.jocl.CLException;
import org.jocl.cl_mem;
import org.pursuit.api.InputException;

/** Looks for a GPU in a process of its own, because a broken driver can crash or hang whoever loads it. */
public final class GpuProbe {
    private static final String LOADED = "pursuit-drivers-loaded";
    private static final Pattern TRYING = Pattern.compile("pursuit-trying (\\d+)");
    private static final Pattern WORKS = Pattern.compile("pursuit-works (\\d+)");
    private static final String DONE = "pursuit-done";
    private static final Duration PATIENCE = Duration.ofSeconds(30);
    private static final Map<Integer, String> ANSWERS = new HashMap<>();

    private GpuProbe() {}

    /** Tries each GPU from the given number on. */
    public static void main(String[] arguments) {
        List<Device> devices = Device.all();
        System.out.println(LOADED);
        for (int number = Integer.parseInt(arguments[0]);
                number < devices.size() && devices.get(number).isGpu();
                number++) {
            System.out.println("pursuit-trying " + number);
            if (adds(devices.get(number))) {
                System.out.println("pursuit-works " + number);
            }
        }
        System.out.println(DONE);
    }

    /** Builds our program, and has one of its kernels add up a column. */
    private static boolean adds(Device device) {
        try (CommandQueue commands = new CommandQueue(device)) {
            float[] column = {0, 1, 2, 3};
            cl_mem buffer = new Uploads(commands).of((Object) column);
            commands.launch(commands.kernel("integrateColumns", false), 1, List.of(buffer, 1, 3));
            commands.read(buffer, column, column.length);
            return Arrays.equals(column, new float[] {0, 1, 3, 6});
        } catch (CLException broken) {
            return false;
        }
    }

    /** A device that takes the probe down with it is passed over by the next probe. */
    static List<Integer> workingGpus() {
        List<Integer> working = new ArrayList<>();
        for (int first = 0; first >= 0; ) {
            String answer = answer(first);
            WORKS.matcher(answer).results().forEach(found -> working.add(Integer.valueOf(found.group(1))));
            first = answer.contains(DONE)
                    ? -1
                    : TRYING.matcher(answer)
                            .results()
                            .mapToInt(tried -> Integer.parseInt(tried.group(1)) + 1)
                            .max()
                            .orElse(-1);
        }
        return working;
    }

    static boolean driversLoad() {
        return answer(Integer.MAX_VALUE).contains(LOADED);
    }

    /** Linux lists its drivers in a folder, which spares most servers the process. */
    static boolean hasDriver() {
        String[] listed = new File("/etc/OpenCL/vendors").list();
        return !System.getProperty("os.name").equals("Linux")
                || (listed != null && listed.length > 0)
                || System.getenv().keySet().stream().anyMatch(name -> name.matches("OCL_ICD_.*|OPENCL_VENDOR_PATH"));
    }

    /** An interrupted probe has no answer to keep. */
    private static synchronized String answer(int first) {
        try {
            if (!ANSWERS.containsKey(first)) {
                ANSWERS.put(first, hasDriver() ? ask(first) : "");
            }
            return ANSWERS.getOrDefault(first, "");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return "";
        }
    }

    private static String ask(int first) throws InterruptedException {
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
                            GpuProbe.class.getName(),
                            String.valueOf(first))
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            try {
                if (!process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS)) {
                    // Through its handle, which leaves what it has said to be read.
                    process.toHandle().destroyForcibly();
                }
                return new String(
                        process.getInputStream()
                                .readNBytes(process.getInputStream().available()),
                        StandardCharsets.UTF_8);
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
