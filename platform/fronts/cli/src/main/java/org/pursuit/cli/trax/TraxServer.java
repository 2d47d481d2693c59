package org.pursuit.cli.trax;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.Box;
import org.pursuit.api.Estimate;
import org.pursuit.api.Frame;
import org.pursuit.api.InputException;
import org.pursuit.api.Label;
import org.pursuit.api.Outline;
import org.pursuit.experiments.Run;
import org.pursuit.experiments.masks.Outliner;
import org.pursuit.files.TraxMessage;
import org.pursuit.files.boxes.TrackFormat;
import org.pursuit.media.Images;

/** The tracker's side of TraX version 3: one object, rectangles or masks, images by path. */
public final class TraxServer {
    private static final String FILE = "file://";

    private final String name;
    private final List<String> channels;
    private final boolean masks;
    private final Function<Map<String, String>, Started> runs;
    private @Nullable Started run;
    private int frames;

    /** A tracker, and what gives its masks if it is to have any. */
    public record Started(Run boxes, @Nullable Outliner outliner) {

        Estimate outlined(Frame frame, Estimate estimate, @Nullable Outline given) {
            return outliner == null
                    ? estimate
                    : outliner.outline(frame, estimate, given == null ? Map.of() : Map.of(1, given));
        }
    }

    /** Each initialisation gets a new run, from its properties. */
    public TraxServer(String name, List<String> channels, boolean masks, Function<Map<String, String>, Started> runs) {
        this.masks = masks;
        this.name = name;
        this.channels = channels;
        this.runs = runs;
    }

    public void serve(InputStream in, Writer out) throws IOException {
        send(
                out,
                "hello",
                "trax.version=3",
                "trax.name=" + name,
                "trax.family=pursuit",
                masks ? "trax.region=mask;" : "trax.region=rectangle;",
                "trax.image=path;",
                "trax.channels=" + String.join(";", channels) + ";");
        BufferedReader lines = new BufferedReader(new InputStreamReader(in, StandardCharsets.UTF_8));
        try {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                Optional<TraxMessage> message = TraxMessage.parse(line);
                if (message.isPresent()) {
                    if (message.get().verb().equals("quit")) {
                        return;
                    }
                    Estimate estimate = answer(message.get());
                    Box box = estimate.box();
                    // The toolkit rejects special regions, so a loss is a box with no confidence.
                    send(
                            out,
                            "state",
                            masks
                                    ? estimate.mask().outline().text().replace("m", "mask:")
                                    : TrackFormat.numbers(box.x(), box.y(), box.width(), box.height()),
                            "confidence=" + TrackFormat.numbers(estimate.visible() ? estimate.confidence() : 0));
                }
            }
        } catch (RuntimeException e) {
            send(out, "quit", "trax.reason=" + e.getMessage());
            throw e;
        } finally {
            endRun();
        }
    }

    private Estimate answer(TraxMessage message) {
        List<String> arguments = message.positional();
        if (message.verb().equals("initialize") && arguments.size() >= 2) {
            endRun();
            Estimate target = TraxMessage.region(arguments.get(arguments.size() - 1));
            Started started = runs.apply(message.properties());
            run = started;
            Frame frame = frame(arguments.subList(0, arguments.size() - 1));
            return started.outlined(
                    frame,
                    started.boxes.start(frame, Label.visible(target.box()).outlined(target.outline())),
                    target.outline());
        }
        if (message.verb().equals("frame") && run != null && !arguments.isEmpty()) {
            Frame frame = frame(arguments);
            return run.outlined(frame, run.boxes.track(frame), null);
        }
        throw new InputException("TraX: unexpected '" + message.verb() + "' with " + arguments.size()
                + " arguments; send initialize with images and a region, then frame with images");
    }

    private Frame frame(List<String> images) {
        Frame picture = Images.read(path(images.get(0)), ++frames);
        return images.size() > 1 || channels.equals(List.of("depth"))
                ? picture.withDepth(Images.readDepth(path(images.get(images.size() - 1)), picture))
                : picture;
    }

    /** The path follows the prefix as it is: it is no URI, and has no percent-encoding. */
    private static Path path(String image) {
        if (!image.startsWith(FILE)) {
            throw new InputException("TraX: an image is not a path; send " + FILE + " and the file's path");
        }
        return Path.of(image.substring(FILE.length()));
    }

    private void endRun() {
        if (run != null) {
            run.boxes.close();
            Optional.ofNullable(run.outliner).ifPresent(Outliner::close);
        }
        run = null;
        frames = 0;
    }

    private static void send(Writer out, String verb, String... arguments) throws IOException {
        out.write(new TraxMessage(verb, List.of(arguments)).line());
        out.flush();
    }
}
