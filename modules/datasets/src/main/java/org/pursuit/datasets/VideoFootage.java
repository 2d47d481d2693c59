package org.pursuit.datasets;

import java.nio.file.Path;
import java.util.List;
import org.pursuit.api.FrameStream;
import org.pursuit.media.VideoIndex;
import org.pursuit.media.VideoReader;

/** A video file. It is opened once at the start, so that a bad one is named before any tracker runs. */
record VideoFootage(Path file, int length, double rate, VideoIndex index) implements Footage {
    static VideoFootage of(Path file) {
        try (VideoReader reader = new VideoReader(file)) {
            return new VideoFootage(file, reader.estimatedLength(), reader.framesPerSecond(), new VideoIndex(file));
        }
    }

    @Override
    public FrameStream openFrom(int first) {
        return index.openFrom(first);
    }

    @Override
    public List<Path> files() {
        return List.of(file);
    }
}
