package org.pursuit.experiments;

import static java.util.Objects.requireNonNull;

import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.Detection;
import org.pursuit.api.Frame;
import org.pursuit.files.AtomicFiles;

/** Frames' pixels in a temporary file, which goes when it is closed or the program ends. */
final class FrameSpool implements AutoCloseable {
    private static final long MOST_BYTES = 4L << 30;

    /** The JVM copies what it is handed once more, which costs little while that fits in the cache. */
    private static final int PIECE = 1 << 18;

    private @Nullable FileChannel file;
    private long end;

    /** The bytes that one spool may take: it leaves most of the disk to others. */
    static long room() {
        return Math.min(
                MOST_BYTES, folder().toFile().canWrite() ? folder().toFile().getUsableSpace() / 8 : 0);
    }

    /** Gives up the frames so far. */
    void rewind() {
        end = 0;
    }

    /** Takes a frame with no depth, and gives what brings it back. */
    Supplier<Frame> put(Frame frame) {
        long start = end;
        try {
            if (file == null) {
                file = FileChannel.open(
                        Files.createTempFile(folder(), "pursuit-frames", ""),
                        StandardOpenOption.READ,
                        StandardOpenOption.WRITE,
                        StandardOpenOption.DELETE_ON_CLOSE);
            }
            byte[] rgb = frame.rgb();
            while (end - start < rgb.length) {
                int at = (int) (end - start);
                end += file.write(ByteBuffer.wrap(rgb, at, Math.min(PIECE, rgb.length - at)), end);
            }
        } catch (IOException e) {
            throw AtomicFiles.cannotWrite(folder(), e);
        }
        int width = frame.width();
        int height = frame.height();
        int number = frame.number();
        int footageNumber = frame.footageNumber();
        double time = frame.time();
        double focalLength = frame.focalLength();
        List<Detection> detections = frame.isSearched() ? frame.detections() : null;
        return () -> {
            Frame read = new Frame(footageNumber, width, height, read(start, 3 * width * height))
                    .playedAs(number)
                    .withTime(time)
                    .withFocalLength(focalLength);
            return detections == null ? read : read.withDetections(detections);
        };
    }

    @Override
    public void close() {
        try {
            if (file != null) {
                file.close();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private byte[] read(long start, int length) {
        ByteBuffer pixels = ByteBuffer.allocate(length);
        try {
            while (pixels.position() < length) {
                pixels.limit(Math.min(length, pixels.position() + PIECE));
                if (requireNonNull(file).read(pixels, start + pixels.position()) < 0) {
                    throw new EOFException("the temporary file of frames was cut short");
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return pixels.array();
    }

    private static Path folder() {
        return Path.of(System.getProperty("java.io.tmpdir"));
    }
}
