package org.pursuit.cli.startup;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.pursuit.api.Box;
import org.pursuit.api.Frame;
import org.pursuit.api.FrameStream;
import org.pursuit.api.Sequence;
import org.pursuit.cli.Pursuit;
import org.pursuit.files.boxes.TrackFormat;
import org.pursuit.media.Images;
import org.pursuit.media.VideoWriter;
import org.pursuit.scenes.Scenes;

/** The launcher runs this once, and the JVM archives the classes that it has loaded; JDK 25 also keeps their profiles. */
public final class TrainingRun {
    private static final int IMAGES = 3;

    private TrainingRun() {}

    /** The argument is an empty folder, which the launcher removes. */
    public static void main(String[] arguments) throws IOException {
        Path folder = Path.of(arguments[0]);
        System.setProperty("pursuit.home", folder.toString());
        // The Vector API is in a module that is added late, whose classes no archive can hold.
        System.setProperty("pursuit.plain", "true");
        Path video = folder.resolve("clip.mp4");
        Path images = Files.createDirectory(folder.resolve("images"));
        Sequence scene = Scenes.named("pillar", 1);
        try (FrameStream frames = scene.open()) {
            Frame first = Objects.requireNonNull(frames.next());
            try (VideoWriter writer = new VideoWriter(video, first.width(), first.height(), scene.framesPerSecond())) {
                for (Frame frame = first; frame != null; frame = frames.next()) {
                    writer.write(frame);
                    if (frame.number() <= IMAGES) {
                        Files.write(images.resolve(frame.number() + ".jpg"), Images.jpeg(frame, frame.width()));
                    }
                }
            }
        }
        Box box = scene.truth().orElseThrow().at(1).box();
        String start = "--box=" + TrackFormat.numbers(box.x(), box.y(), box.width(), box.height());
        run("track", video.toString(), start);
        // Only to load their classes: whatever has a profile is compiled at every start, and holds up what that command
        // needs.
        Stream.of("rbpf", "oapft")
                .forEach(tracker -> run(
                        "track", video.toString(), start, "--tracker", tracker, "--set", "particles=2", "--to", "2"));
        run(
                "track",
                images.toString(),
                start,
                "--out",
                folder.resolve("track.csv").toString(),
                "--stats",
                folder.resolve("stats.json").toString());
        System.exit(0);
    }

    private static void run(String... words) {
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        if (Pursuit.run(List.of(words), InputStream.nullInputStream(), nowhere, nowhere) != 0) {
            System.exit(1);
        }
    }
}
