package org.pursuit.trackers.external;

import java.io.BufferedReader;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.pursuit.api.InputException;
import org.pursuit.files.AtomicFiles;
import org.pursuit.files.TraxMessage;

/** A TraX tracker's process in a folder of its own, and the lines to and from it, over its standard streams or a local socket. */
final class TraxConnection implements AutoCloseable {
    private static final int ACCEPT_MILLISECONDS = 100;

    final Path folder;
    final ChildProcess child;

    private final Deque<Closeable> sockets = new ArrayDeque<>();
    private BufferedReader in;
    private OutputStream out;

    /** Whether every message that was sent has had its answer. */
    private boolean inStep;

    TraxConnection(RegistryEntry entry, long seed, double timeout) {
        ProcessBuilder builder = entry.process();
        builder.environment().put("PURSUIT_SEED", String.valueOf(seed));
        try {
            ServerSocket server =
                    entry.flag("socket") ? new ServerSocket(0, 1, InetAddress.getLoopbackAddress()) : null;
            if (server != null) {
                sockets.add(server);
                builder.environment().put("TRAX_SOCKET", String.valueOf(server.getLocalPort()));
            }
            folder = Files.createTempDirectory("pursuit-trax-");
            try {
                child = new ChildProcess(
                        entry.name(),
                        builder.directory(folder.toFile()),
                        "check its command in " + entry.file(),
                        this::cleanUp);
            } catch (InputException e) {
                cleanUp();
                throw e;
            }
            in = reader(child.process.getInputStream());
            out = child.process.getOutputStream();
            if (server != null) {
                accept(server, timeout);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void send(String verb, List<String> arguments) throws IOException {
        inStep = false;
        out.write(new TraxMessage(verb, arguments).line().getBytes(StandardCharsets.UTF_8));
        out.flush();
    }

    /** The next message, which must have this verb. A tracker's own print may have left its line open before it. */
    TraxMessage receive(String verb) throws IOException {
        for (String line = in.readLine(); line != null; line = in.readLine()) {
            TraxMessage message = TraxMessage.parse(line.substring(Math.max(0, line.indexOf(TraxMessage.PREFIX))))
                    .orElse(null);
            if (message == null) {
                child.log(line);
            } else if (message.verb().equals(verb)) {
                inStep = true;
                return message;
            } else {
                throw child.failure(
                        message.verb().equals("quit")
                                ? "gave up: " + message.properties().getOrDefault("trax.reason", "it gave no reason")
                                : "sent '" + message.verb() + "' in place of '" + verb + "'");
            }
        }
        throw new EOFException();
    }

    /** A reply too many shifts all later ones by a frame. It shows for certain only here, as one that is left over. */
    @Override
    public void close() {
        boolean wasInStep = inStep;
        AtomicBoolean surplus = new AtomicBoolean();
        try (child) {
            child.end(() -> {
                try {
                    send("quit", List.of());
                } catch (IOException ended) {
                    // What it has written can still be read.
                }
                closeOutput();
                for (String line = in.readLine(); line != null; line = in.readLine()) {
                    if (line.contains(TraxMessage.PREFIX + "state")) {
                        surplus.set(true);
                    } else if (!line.contains(TraxMessage.PREFIX)) {
                        child.log(line);
                    }
                }
                return true;
            });
        } finally {
            cleanUp();
        }
        if (wasInStep && surplus.get()) {
            throw child.failure(
                    "sent more states than it got frames, so its boxes are not of their frames; it must answer each frame once");
        }
    }

    private void closeOutput() {
        try {
            if (sockets.peekLast() instanceof Socket socket) {
                socket.shutdownOutput();
            } else {
                out.close();
            }
        } catch (IOException ended) {
            // It no longer listens.
        }
    }

    private void accept(ServerSocket server, double timeout) throws IOException {
        child.logOutput();
        server.setSoTimeout(ACCEPT_MILLISECONDS);
        Socket socket;
        try {
            socket = child.exchange(timeout, () -> {
                while (true) {
                    try {
                        return server.accept();
                    } catch (SocketTimeoutException notYet) {
                        if (!child.process.isAlive()) {
                            throw notYet;
                        }
                    }
                }
            });
        } catch (RuntimeException e) {
            close();
            throw e;
        }
        sockets.add(socket);
        socket.setTcpNoDelay(true);
        in = reader(socket.getInputStream());
        out = socket.getOutputStream();
    }

    private void cleanUp() {
        try {
            for (Closeable socket : sockets) {
                socket.close();
            }
            AtomicFiles.deleteTree(folder);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static BufferedReader reader(InputStream stream) {
        return new BufferedReader(new InputStreamReader(stream, StandardCharsets.UTF_8));
    }
}
