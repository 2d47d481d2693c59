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
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.InputException;
import org.pursuit.api.Parameter;
import org.pursuit.cli.trax.TraxServer;
import org.pursuit.experiments.Run;
import org.pursuit.experiments.TrackerVariant;
import org.pursuit.experiments.masks.Outliner;
import org.pursuit.filter.candidates.WeighedTracker;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "trax", description = "Serve a tracker to the VOT toolkit, over TraX version 3.")
final class TraxCommand extends DeviceCommand {
    private static final List<String> CHANNELS = List.of("color", "color,depth", "depth", "ir");
    private static final Parameter<Integer> SEED = Parameter.integer("seed", 1, 0, Integer.MAX_VALUE, "");

    @Mixin
    TrackerOptions tracker = new TrackerOptions();

    @Option(
            names = "--channels",
            paramLabel = "color|color,depth|depth|ir",
            description = "What to ask the toolkit for (default: depth too, for a tracker that is made for it).")
    @Nullable
    String channels;

    @Override
    public Integer call() throws IOException {
        TrackerVariant variant = tracker.variant(environment());
        Run.Options options = tracker.run(environment());
        if (channels != null && !CHANNELS.contains(channels)) {
            throw InputException.unknown("set of channels", channels, CHANNELS);
        }
        String asked = channels != null
                ? channels
                : variant.plugin().usesDepth(environment().plugins()) && !(variant.plugin() instanceof WeighedTracker)
                        ? "color,depth"
                        : "color";
        // The toolkit starts a new process for each repeat, and tells it nothing by which to differ.
        AtomicLong seeds = new AtomicLong(
                tracker.seed == null && System.getenv("TRAX") != null
                        ? new Random().nextInt(Integer.MAX_VALUE)
                        : options.seed());
        Set<String> parameters =
                variant.settings(environment().plugins()).asMap().keySet();
        TraxServer server = new TraxServer(
                variant.name(), List.of(asked.split(",", -1)), Outliner.isWanted(variant), properties -> {
                    long next = seeds.getAndIncrement();
                    long seed =
                            properties.containsKey("seed") ? SEED.accept(properties.getOrDefault("seed", "")) : next;
                    // A property's name cannot hold a hyphen.
                    Map<String, String> changes = new TreeMap<>();
                    properties.forEach((name, value) -> Stream.of(name, name.replace('_', '-'))
                            .filter(parameters::contains)
                            .forEach(known -> changes.put(known, value)));
                    Run.Options own = new Run.Options(seed, options.backend(), options.threads());
                    Outliner outliner = Outliner.of(environment(), variant.with(changes), own);
                    return new TraxServer.Started(new Run(environment(), variant.with(changes), own), outliner);
                });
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
