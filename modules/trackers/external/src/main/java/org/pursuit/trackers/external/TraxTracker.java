package org.pursuit.trackers.external;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.Box;
import org.pursuit.api.Estimate;
import org.pursuit.api.Frame;
import org.pursuit.api.InputException;
import org.pursuit.api.Outline;
import org.pursuit.api.Tracker;
import org.pursuit.files.AtomicFiles;
import org.pursuit.files.Fields;
import org.pursuit.files.ProgramFailure;
import org.pursuit.files.TraxMessage;
import org.pursuit.media.Images;

/** The host's side of TraX, up to version 4, for one object. Each frame is written as a PNG, which loses nothing. */
final class TraxTracker implements Tracker {
    /** A tracker may read an image again later, but not much later. */
    private static final int KEPT_FRAMES = 4;

    private final RegistryEntry entry;
    private final double timeout;
    private final List<String> arguments;
    private final long seed;
    private final LastBox last;
    private TraxConnection connection;
    private Map<String, String> hello;
    private boolean restarts;
    private final Deque<List<Path>> written = new ArrayDeque<>();
    private int frames;

    TraxTracker(RegistryEntry entry, Map<String, String> arguments, long seed, double timeout) {
        this.entry = entry;
        this.arguments = arguments.entrySet().stream()
                .map(each -> each.getKey() + "=" + each.getValue())
                .toList();
        this.seed = seed;
        this.timeout = timeout;
        last = new LastBox(entry.name());
        connect();
        // The toolkit's own wrapper, which names itself in its hello, ends at a second initialisation.
        restarts = !hello.containsKey("vot") && !entry.flag("restart");
    }

    private void connect() {
        TraxConnection opened = new TraxConnection(entry, seed, timeout);
        connection = opened;
        frames = 0;
        written.clear();
        try {
            hello = opened.child
                    .exchange(timeout, () -> opened.receive("hello"))
                    .properties();
            if (!listed("trax.image", "path").contains("path")) {
                throw opened.child.failure("does not take images by their paths, as the VOT toolkit sends them");
            }
        } catch (RuntimeException e) {
            opened.close();
            throw e;
        }
    }

    @Override
    public boolean restarts() {
        return restarts;
    }

    @Override
    public void start(Frame frame, Box target) {
        initialise(frame, target, null);
    }

    @Override
    public void startOutlined(Frame frame, Outline target) {
        initialise(frame, target.box(), target);
    }

    @Override
    public Estimate track(Frame frame) {
        List<String> images = images(frame);
        return connection.child.exchange(timeout, () -> {
            connection.send("frame", images);
            return state();
        });
    }

    @Override
    public void close() {
        connection.close();
    }

    /** The protocol lets a program be initialised again. One that cannot gets a new process from then on. */
    private void initialise(Frame frame, Box box, @Nullable Outline outline) {
        if (frames > 0) {
            try {
                initialise(frame, box, outline, true);
                return;
            } catch (ProgramFailure onlyOnce) {
                restarts = false;
                connection.close();
                connect();
            }
        }
        initialise(frame, box, outline, false);
    }

    private void initialise(Frame frame, Box box, @Nullable Outline outline, boolean again) {
        List<String> images = images(frame);
        List<String> region =
                List.of(TraxRegions.text(box, outline, listed("trax.region", "rectangle"), frame.bounds()));
        connection.child.exchange(timeout, () -> {
            if (hello.getOrDefault("trax.version", "1").matches("[123]")) {
                connection.send(
                        "initialize",
                        Stream.of(images, region, arguments)
                                .flatMap(List::stream)
                                .toList());
            } else {
                if (again) {
                    connection.send("initialize", List.of());
                }
                connection.send("initialize", region);
                connection.send(
                        "frame",
                        Stream.concat(images.stream(), arguments.stream()).toList());
            }
            return state();
        });
        last.start(box);
    }

    private Estimate state() throws IOException {
        TraxMessage state = connection.receive("state");
        if (state.positional().size() != 1) {
            throw connection.child.failure(
                    "sent a state with " + state.positional().size() + " regions");
        }
        return last.of(
                TraxMessage.region(state.positional().get(0)),
                Fields.number(state.properties().getOrDefault("confidence", "1"))
                        .orElse(0));
    }

    /** Infrared footage is read as the frame's picture, so that is what an infrared tracker gets. */
    private List<String> images(Frame frame) {
        List<String> channels = listed("trax.channels", "color");
        if (channels.containsAll(List.of("color", "ir"))) {
            throw new InputException(
                    entry.name() + " asks for colour and infrared together, and Pursuit reads only one of them");
        }
        frames++;
        try {
            List<Path> files = new ArrayList<>();
            for (String channel :
                    Stream.of("color", "depth", "ir").filter(channels::contains).toList()) {
                files.add(Files.write(
                        connection.folder.resolve(String.format(Locale.ROOT, "%s-%08d.png", channel, frames)),
                        channel.equals("depth") ? Images.depthPng(frame) : Images.png(frame)));
            }
            // The first frame stays, as the one that a tracker is likeliest to come back to.
            written.add(frames == 1 ? List.of() : files);
            for (Path old : written.size() > KEPT_FRAMES ? written.remove() : List.<Path>of()) {
                Files.deleteIfExists(old);
            }
            return files.stream().map(file -> "file://" + file).toList();
        } catch (IOException e) {
            throw AtomicFiles.cannotWrite(connection.folder, e);
        }
    }

    private List<String> listed(String property, String otherwise) {
        return List.of(
                hello.getOrDefault(property, "").isBlank()
                        ? new String[] {otherwise}
                        : hello.getOrDefault(property, "").strip().split("[;\\s]+", 0));
    }
}
