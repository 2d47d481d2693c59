package org.pursuit.datasets;

import java.nio.file.Path;
import java.util.List;
import org.pursuit.api.FrameStream;
import org.pursuit.media.VideoIndex;
import org.pursuit.media.VideoReader;

/** A video file. It is opened once at the start, so that a bad one is named before any tracker runs. */
record VideoFootage(Path file, int length, double rate, double pixelShape, VideoIndex index) implements Footage {
    static VideoFootage of(Path file) {
        try (VideoReader reader = new VideoReader(file)) {
            return new VideoFootage(
                    file,
                    reader.estimatedLength(),
                    reader.framesPerSecond(),
                    reader.pixelShape(),
                    new VideoIndex(file));
        }
    }

    @Override
    public FrameStream openFrom(int first) {
        return index.openFrom(first);
    }

    /** Annotation tools and frame extractors count stored pixels, so the frames are not stretched. */
    @Override
    public List<String> notes() {
        return Math.abs(pixelShape - 1) < 0.01
                ? List.of()
                : List.of(
                        file
                                + " has non-square pixels; frames and boxes are in its stored pixels, not stretched as a player shows them");
    }

    @Override
    public List<Path> files() {
        return List.of(file);
    }
}
