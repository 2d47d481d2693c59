package org.pursuit.system.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.Channels;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pursuit.api.Box;

/** The real application under Xvfb and Openbox, started by its launcher and worked through {@link UiAgent}. */
public final class UiDriver implements AutoCloseable {
    /** Without a window manager, windows get no focus of their own, and a new dialog may drop its first click. */
    private static final String UNDER_WINDOW_MANAGER =
            "rm -f managed; openbox --startup \"touch '$PWD/managed'\" >/dev/null 2>&1 & until [ -e managed ]; do sleep 0.05; done; exec pursuit \"$@\"";

    private final Path folder;
    private final Path socket;
    private final Process process;

    public UiDriver(Path folder, Object... arguments) throws Exception {
        assumeTrue(
                Launcher.has("xvfb-run") && Launcher.has("openbox"), "needs Xvfb and Openbox, which .ci/run installs");
        this.folder = folder;
        socket = folder.resolve("ui");
        Files.deleteIfExists(socket);
        process = new Launcher(folder)
                .with("JAVA_OPTS", "-javaagent:" + agent() + "=" + socket)
                .program(Stream.concat(
                                Stream.of(
                                        "xvfb-run",
                                        "-a",
                                        "-s",
                                        "-screen 0 1366x768x24",
                                        "sh",
                                        "-c",
                                        UNDER_WINDOW_MANAGER,
                                        "sh"),
                                Stream.of(arguments).map(Object::toString))
                        .toList());
        try {
            // An earlier session may have left Review in front of Pipeline.
            until(answer -> shows("ReviewWindow") || send("read\ttrackers").contains("rbpf"), "read", "NbMainWindow");
        } catch (AssertionError neverOpened) {
            process.descendants().forEach(ProcessHandle::destroy);
            throw neverOpened;
        }
    }

    /** Tries until the part is there and enabled. */
    public String say(Object... words) throws Exception {
        return until(answer -> true, words);
    }

    /** Waits until what a part shows matches a pattern, and gives that text. */
    public String await(String part, String pattern) throws Exception {
        return until(Pattern.compile(pattern).asPredicate(), "read", part);
    }

    public boolean tries(String... words) {
        return !send(String.join("\t", words)).startsWith("FAILED");
    }

    public boolean shows(String part) {
        return tries("read", part);
    }

    /** Clicks until a part shows the outcome, because a table that is still loading forgets a tick. */
    public void clickUntil(String part, String outcome, Object... place) throws Exception {
        Launcher.await(() -> {
            say(Stream.concat(Stream.of("click"), Stream.of(place)).toArray());
            for (int looks = 0; looks < 30; looks++) {
                if (say("read", part).contains(outcome)) {
                    return true;
                }
                Thread.sleep(100);
            }
            return false;
        });
    }

    /** A menu that opens just as its window gets the focus closes again. */
    public void menu(String title, String item) throws Exception {
        Launcher.await(() -> {
            say("click", title);
            Thread.sleep(300);
            return shows(item);
        });
        say("click", item);
    }

    /** Drags from one point to another of a frame of 320 x 240 pixels that fits the viewer. */
    public void draw(int left, int top, int right, int bottom) throws Exception {
        draw("drag", new Box(0, 0, 320, 240), Box.around(left, top, right, bottom));
    }

    /** The same on any frame. The verb "redraw" holds Shift. */
    public void draw(String verb, Box frame, Box box) throws Exception {
        int[] size = Stream.of(say("read", "screen").split(" "))
                .limit(2)
                .mapToInt(Integer::parseInt)
                .toArray();
        double scale = Math.min(size[0] / frame.width(), size[1] / frame.height());
        say(
                verb,
                "screen",
                Math.round(size[0] / 2.0 + scale * (box.x() - frame.centreX())),
                Math.round(size[1] / 2.0 + scale * (box.y() - frame.centreY())),
                Math.round(size[0] / 2.0 + scale * (box.right() - frame.centreX())),
                Math.round(size[1] / 2.0 + scale * (box.bottom() - frame.centreY())));
    }

    /** Quits as a user does, and checks that the log has no exception. */
    public void quit() throws Exception {
        menu("File", "Quit");
        assertThat(process.waitFor(30, TimeUnit.SECONDS)).as("quit in time").isTrue();
        assertThat(Files.readString(folder.resolve("home/workbench/var/log/messages.log"))
                        + Files.readString(folder.resolve("stderr")))
                .contains("Turning on modules")
                .doesNotContain("Exception", "SEVERE", "\tat ");
    }

    /** Ends it as a crash would. Xvfb gets the chance to clear up. */
    @Override
    public void close() {
        List<ProcessHandle> all = process.descendants().toList();
        all.stream()
                .filter(each -> each.info().command().orElse("").endsWith("java"))
                .sorted(Comparator.comparingLong(ProcessHandle::pid).reversed())
                .forEach(ProcessHandle::destroyForcibly);
        process.onExit().join();
    }

    private String until(Predicate<String> wanted, Object... words) throws Exception {
        String answer = "";
        for (long end = System.nanoTime() + Duration.ofSeconds(40).toNanos();
                System.nanoTime() < end;
                Thread.sleep(60)) {
            answer = send(Stream.of(words).map(Object::toString).collect(Collectors.joining("\t")));
            if (!answer.startsWith("FAILED") && wanted.test(answer)) {
                return answer;
            }
        }
        throw new AssertionError(List.of(words) + " gave " + answer + "; the status line says " + send("read\tstatus"));
    }

    private String send(String line) {
        try (SocketChannel channel = SocketChannel.open(UnixDomainSocketAddress.of(socket))) {
            Channels.newOutputStream(channel).write(line.getBytes(StandardCharsets.UTF_8));
            channel.shutdownOutput();
            return new String(Channels.newInputStream(channel).readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            return "FAILED: " + e;
        }
    }

    private Path agent() throws IOException {
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
        manifest.getMainAttributes().putValue("Premain-Class", UiAgent.class.getName());
        Path jar = folder.resolve("agent.jar");
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest)) {
            for (Class<?> type : List.of(UiAgent.class, UiComponents.class)) {
                out.putNextEntry(new JarEntry(type.getName().replace('.', '/') + ".class"));
                try (InputStream code = type.getResourceAsStream(type.getSimpleName() + ".class")) {
                    code.transferTo(out);
                }
            }
        }
        return jar;
    }
}
