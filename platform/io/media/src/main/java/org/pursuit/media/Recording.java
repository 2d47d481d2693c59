package org.pursuit.media;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Predicate;
import org.pursuit.api.Frame;
import org.pursuit.api.FrameStream;
import org.pursuit.api.InputException;
import org.pursuit.api.Sequence;
import org.pursuit.files.AtomicFiles;
import org.pursuit.files.Folders;

/** Writes live frames to an MP4. They cannot be had again, so whatever ends the recording, those so far are kept. */
public final class Recording {
    private Recording() {}

    /** Where the video grows until it is whole. It can be played at any moment, also after a crash. */
    private static Path partialOf(Path file) {
        Path partial = file.resolveSibling(Folders.stem(file) + ".partial.mp4");
        for (int copy = 2; Files.exists(partial); copy++) {
            partial = file.resolveSibling(Folders.stem(file) + ".partial-" + copy + ".mp4");
        }
        return partial;
    }

    /** Records for as long as a listener, who sees each frame, says true. */
    public static void write(Sequence camera, Path file, Predicate<Frame> goOn) {
        AtomicFiles.checkWritable(file);
        Path partial = partialOf(file);
        try (FrameStream frames = camera.open()) {
            Frame frame = requireNonNull(frames.next());
            double rate = frames instanceof VideoReader reader && reader.framesPerSecond() > 0
                    ? reader.framesPerSecond()
                    : camera.framesPerSecond();
            try (VideoWriter writer = new VideoWriter(partial, frame.width(), frame.height(), rate, true)) {
                for (; frame != null; frame = goOn.test(frame) ? frames.next() : null) {
                    writer.write(frame);
                }
            }
            AtomicFiles.replace(file, partial);
        } catch (IOException | RuntimeException e) {
            throw new InputException(
                    Objects.requireNonNullElse(e.getMessage(), e.toString())
                            + (Files.exists(partial) ? "; the video so far is in " + partial : ""),
                    e);
        }
    }
}
