package org.pursuit.system.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Starts the assembled application as users do. */
public final class Launcher {
    public static final Path CHECKOUT = Path.of(System.getProperty("pursuit.checkout"));
    public static final Path INSTALLATION = CHECKOUT.resolve("platform/application/target/pursuit");

    private final Path folder;
    private final Map<String, String> environment = new HashMap<>();

    public Launcher(Path folder) {
        this.folder = folder;
        with("PURSUIT_NO_BUILD", "1")
                .with("PURSUIT_HOME", folder.resolve("home"))

                // A short build is over before the optimising compiler pays.
                .with("MAVEN_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC")
                .with("JAVA_HOME", System.getProperty("java.home"))
                .with("PATH", CHECKOUT + File.pathSeparator + System.getenv("PATH"));
    }

    public Launcher with(String variable, Object value) {
        environment.put(variable, value.toString());
        return this;
    }

    public Outcome pursuit(Object... arguments) throws Exception {
        return finish(start(arguments));
    }

    public Outcome shell(String script) throws Exception {
        return finish(program(List.of("bash", "-ec", script)));
    }

    public Process start(Object... arguments) throws IOException {
        return program(Stream.concat(Stream.of(CHECKOUT.resolve("pursuit")), Stream.of(arguments))
                .map(Object::toString)
                .toList());
    }

    public Outcome finish(Process process) throws Exception {
        try {
            assertThat(process.waitFor(5, TimeUnit.MINUTES)).as("ended in time").isTrue();
        } finally {
            process.destroyForcibly();
        }
        return new Outcome(process.exitValue(), Files.readString(folder.resolve("stdout")), errors());
    }

    public String errors() throws IOException {
        return Files.readString(folder.resolve("stderr"));
    }

    public static void await(Callable<Boolean> condition) throws Exception {
        for (int tries = 0; !condition.call(); tries++) {
            assertThat(tries).as("tries while waiting").isLessThan(12_000);
            Thread.sleep(10);
        }
    }

    public static boolean has(String program) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .anyMatch(each -> new File(each, program).canExecute());
    }

    public Process program(List<String> command) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(folder.resolve("stdout").toFile())
                .redirectError(folder.resolve("stderr").toFile());
        builder.environment().putAll(environment);
        return builder.start();
    }
}
