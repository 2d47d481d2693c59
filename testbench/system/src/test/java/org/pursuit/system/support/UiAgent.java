package org.pursuit.system.support;

import java.awt.AWTEvent;
import java.awt.AWTException;
import java.awt.Point;
import java.awt.Robot;
import java.awt.Toolkit;
import java.awt.Window;
import java.awt.datatransfer.DataFlavor;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;
import java.awt.event.WindowEvent;
import java.io.File;
import java.io.IOException;
import java.lang.instrument.Instrumentation;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.Channels;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;

/**
 * A Java agent that works the real window with the real mouse and keyboard. It takes a line of tab-separated words from a
 * socket file, and answers with one text. Parts are found by their name or their text.
 */
public final class UiAgent {
    private final Robot robot = new Robot();

    private final Semaphore releases = new Semaphore(0);

    private UiAgent() throws AWTException {
        robot.setAutoDelay(10);
        Toolkit.getDefaultToolkit()
                .addAWTEventListener(
                        event -> releases.release(
                                event.getID() == MouseEvent.MOUSE_RELEASED || event.getID() == KeyEvent.KEY_RELEASED
                                        ? 1
                                        : 0),
                        AWTEvent.MOUSE_EVENT_MASK | AWTEvent.KEY_EVENT_MASK);
    }

    public static void premain(String socket, Instrumentation unused) {
        // The command line's JVM gets the same options.
        if (System.getProperty("netbeans.home") != null) {
            Thread thread = new Thread(() -> serve(Path.of(socket)), "puppeteer");
            thread.setDaemon(true);
            thread.start();
        }
    }

    private static void serve(Path socket) {
        try (ServerSocketChannel server = ServerSocketChannel.open(StandardProtocolFamily.UNIX)) {
            // Touching AWT before the platform does would take its class loader and theme away.
            while (Thread.getAllStackTraces().keySet().stream()
                    .noneMatch(thread -> thread.getName().startsWith("AWT-EventQueue"))) {
                Thread.sleep(50);
            }
            Files.deleteIfExists(socket);
            server.bind(UnixDomainSocketAddress.of(socket));
            UiAgent puppeteer = new UiAgent();
            while (server.isOpen()) {
                try (SocketChannel client = server.accept()) {
                    String[] words = new String(Channels.newInputStream(client).readAllBytes(), StandardCharsets.UTF_8)
                            .split("\t", -1);
                    Channels.newOutputStream(client)
                            .write(puppeteer.answer(words).getBytes(StandardCharsets.UTF_8));
                }
            }
        } catch (IOException | AWTException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    private String answer(String[] words) {
        try {
            String text = obey(words);
            // Not the robot's own wait, which never ends while footage plays.
            onEventThread(() -> "");
            return text;
        } catch (Exception e) {
            return "FAILED: " + Objects.requireNonNullElse(e.getCause(), e);
        }
    }

    private String obey(String[] words) throws Exception {
        if (List.of("click", "double", "drag", "key").contains(words[0]) && !onEventThread(UiComponents::keepFocus)) {
            throw new IllegalStateException("no window has the focus yet");
        }
        switch (words[0]) {
            case "read" -> {
                return onEventThread(() -> UiComponents.describe(UiComponents.find(words[1])));
            }
            case "variable" -> {
                return System.getenv(words[1]);
            }
            case "clipboard" -> {
                return (String) Toolkit.getDefaultToolkit().getSystemClipboard().getData(DataFlavor.stringFlavor);
            }
            case "click" -> {
                Point at = onEventThread(() -> UiComponents.place(words));
                // A dialog that is still being placed would miss a real click on its button.
                if (!onEventThread(() -> UiComponents.push(words[1]))) {
                    click(at, 1);
                }
            }
            case "double" -> click(onEventThread(() -> UiComponents.place(words)), 2);
            case "drag" ->
                drag(
                        onEventThread(() -> UiComponents.find(words[1]).getLocationOnScreen()),
                        Stream.of(words).skip(2).mapToInt(Integer::parseInt).toArray());
            case "redraw" -> {
                robot.keyPress(KeyEvent.VK_SHIFT);
                words[0] = "drag";
                try {
                    obey(words);
                } finally {
                    release(() -> robot.keyRelease(KeyEvent.VK_SHIFT));
                }
            }
            case "key" -> Stream.of(words).skip(1).map(KeyStroke::getKeyStroke).forEach(this::press);
            case "close" -> {
                Window window = (Window) onEventThread(() -> UiComponents.find(words[1]));
                SwingUtilities.invokeLater(
                        () -> window.dispatchEvent(new WindowEvent(window, WindowEvent.WINDOW_CLOSING)));
            }
            case "set" -> onEventThread(() -> UiComponents.set(UiComponents.find(words[1]), words[2]));
            case "shot" ->
                ImageIO.write(
                        robot.createScreenCapture(onEventThread(
                                () -> UiComponents.find("NbMainWindow").getBounds())),
                        "png",
                        new File(words[1]));
            default -> throw new IllegalArgumentException(words[0]);
        }
        return "";
    }

    private void click(Point at, int times) {
        robot.mouseMove(at.x, at.y);
        for (int i = 0; i < times; i++) {
            robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
            release(() -> robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK));
        }
    }

    private void drag(Point origin, int[] way) {
        robot.mouseMove(origin.x + way[0], origin.y + way[1]);
        robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
        robot.mouseMove(origin.x + (way[0] + way[2]) / 2, origin.y + (way[1] + way[3]) / 2);
        robot.mouseMove(origin.x + way[2], origin.y + way[3]);
        release(() -> robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK));
    }

    private void press(KeyStroke stroke) {
        List<Integer> keys = new ArrayList<>();
        Map.of(InputEvent.CTRL_DOWN_MASK, KeyEvent.VK_CONTROL, InputEvent.SHIFT_DOWN_MASK, KeyEvent.VK_SHIFT)
                .forEach((mask, key) -> {
                    if ((stroke.getModifiers() & mask) != 0) {
                        keys.add(key);
                    }
                });
        keys.add(stroke.getKeyCode());
        keys.forEach(robot::keyPress);
        Collections.reverse(keys);
        keys.forEach(key -> release(() -> robot.keyRelease(key)));
    }

    /** Waits until the application has the event, so that the next step cannot overtake it. A new dialog may swallow it. */
    private void release(Runnable letGo) {
        releases.drainPermits();
        letGo.run();
        try {
            releases.tryAcquire(2, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    private static <T> T onEventThread(Callable<T> work) throws Exception {
        FutureTask<T> task = new FutureTask<>(work);
        SwingUtilities.invokeLater(task);
        return task.get(60, TimeUnit.SECONDS);
    }
}
