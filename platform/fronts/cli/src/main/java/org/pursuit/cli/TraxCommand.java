package org.pursuit.cli;

import java.io.FileInputStream;
import java.io.FileWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.InputException;
import org.pursuit.cli.trax.TraxServer;
import org.pursuit.experiments.Run;
import org.pursuit.experiments.TrackerVariant;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "trax", description = "Serve a tracker to the VOT toolkit, over TraX version 3.")
final class TraxCommand extends Subcommand {
    @Mixin
    TrackerOptions tracker = new TrackerOptions();

    @Option(
            names = "--channels",
            paramLabel = "color|color,depth",
            description = "What to ask the toolkit for (default: depth too, if the tracker reads it).")
    @Nullable
    String channels;

    @Override
    public Integer call() throws IOException {
        TrackerVariant variant = tracker.variant(environment());
        Run.Options options = tracker.run(environment());
        if (channels != null && !channels.matches("color(,depth)?")) {
            throw InputException.unknown("set of channels", channels, List.of("color", "color,depth"));
        }
        boolean depth =
                channels == null ? variant.plugin().usesDepth(environment().plugins()) : channels.endsWith("depth");
        TraxServer server = new TraxServer(variant.name(), depth, () -> new Run(environment(), variant, options));
        String port = System.getenv("TRAX_SOCKET");
        String input = System.getenv("TRAX_IN");
        String output = System.getenv("TRAX_OUT");
        if (port != null) {
            try (Socket socket = connect(port)) {
                server.serve(
                        socket.getInputStream(),
                        new OutputStreamWriter(socket.getOutputStream(), StandardCharsets.UTF_8));
            }
        } else if (input != null && output != null) {
            try (InputStream in = new FileInputStream("/dev/fd/" + input);
                    Writer out = new FileWriter("/dev/fd/" + output, StandardCharsets.UTF_8, true)) {
                server.serve(in, out);
            }
        } else {
            server.serve(context().in, out());
        }
        return 0;
    }

    private static Socket connect(String port) {
        try {
            Socket socket = new Socket(InetAddress.getLoopbackAddress(), Integer.parseInt(port.strip()));
            socket.setTcpNoDelay(true);
            return socket;
        } catch (IOException | IllegalArgumentException e) {
            throw new InputException(
                    "TRAX_SOCKET '" + port
                            + "' is no local port on which a client listens; unset it to use standard input",
                    e);
        }
    }
}
