package org.pursuit.datasets;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pursuit.api.FrameStream;
import org.pursuit.api.InputException;
import org.pursuit.files.Quoting;
import org.pursuit.files.TextFiles;
import org.pursuit.media.ValueRange;
import org.pursuit.media.VideoIndex;
import org.pursuit.media.VideoReader;

/** A video file. It is opened once at the start, so that a bad one is named before any tracker runs. */
record VideoFootage(
        Path file, int length, double rate, List<String> notes, Optional<ValueRange> range, VideoIndex index)
        implements Footage {
    static VideoFootage of(Path file) {
        try (VideoReader reader = new VideoReader(file)) {
            List<String> notes = new ArrayList<>();
            // Annotation tools and frame extractors count stored pixels, so the frames are not stretched.
            if (Math.abs(reader.pixelShape() - 1) >= 0.01) {
                notes.add(
                        file
                                + " has non-square pixels; frames and boxes are in its stored pixels, not stretched as a player shows them");
            }
            if (reader.hasRivalStreams()) {
                notes.add(file + " has several video streams, and none is marked as the default; the largest is read");
            }
            Optional<ValueRange> range = reader.isDeep() ? Optional.of(reader.usedRange()) : Optional.empty();
            return new VideoFootage(
                    file,
                    reader.estimatedLength(),
                    reader.framesPerSecond(),
                    notes,
                    range,
                    new VideoIndex(file, range));
        }
    }

    @Override
    public FrameStream openFrom(int first) {
        return index.openFrom(first);
    }

    /** Whether FFmpeg takes a file for a video. */
    static boolean opens(Path file) {
        try (VideoReader reader = new VideoReader(file)) {
            return reader.next() != null;
        } catch (InputException noVideo) {
            return false;
        }
    }

    @Override
    public Footage shownBy(ValueRange given) {
        return new VideoFootage(
                file, length, rate, notes, Optional.of(given), new VideoIndex(file, Optional.of(given)));
    }

    @Override
    public List<Path> files() {
        // An ffconcat list is only as new as the parts that it names.
        return !TextFiles.start(file).startsWith("ffconcat")
                ? List.of(file)
                : Stream.concat(
                                Stream.of(file),
                                TextFiles.read(file)
                                        .lines()
                                        .map(Quoting::words)
                                        .filter(words -> words.size() == 2
                                                && words.get(0).equals("file"))
                                        .map(words -> file.resolveSibling(words.get(1))))
                        .toList();
    }
}
