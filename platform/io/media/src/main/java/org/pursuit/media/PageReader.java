package org.pursuit.media;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.bytedeco.javacpp.BytePointer;
import org.bytedeco.opencv.global.opencv_core;
import org.bytedeco.opencv.global.opencv_imgcodecs;
import org.bytedeco.opencv.opencv_core.Mat;
import org.bytedeco.opencv.opencv_core.MatVector;
import org.bytedeco.opencv.opencv_core.Range;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.Frame;
import org.pursuit.api.InputException;

/** Reads pictures one after another. Reaching a stack's page means passing all before it, so a few are decoded at once. */
public final class PageReader implements AutoCloseable {
    private static final long BYTES_AT_ONCE = 32 << 20;

    private final List<Mat> decoded = new ArrayList<>();
    private @Nullable ImagePage first;
    private int pagesAtOnce = 1;

    /** The range is for deep pictures, which otherwise take their type's. */
    public Frame read(ImagePage picture, int number, Optional<ValueRange> range) {
        // This is the quickest way to 8 bits.
        if (range.isEmpty() && picture.page() < 0) {
            try (Mat rgb = Images.decode(picture.file(), opencv_imgcodecs.IMREAD_COLOR_RGB)) {
                return Images.toFrame(rgb, number);
            }
        }
        try (Mat stored = decode(picture)) {
            return Images.toFrame(stored, number, range);
        }
    }

    /** The stored values, if they are not in 8 bits. */
    public Optional<DeepImage> readDeep(ImagePage picture) {
        if (Images.isJpeg(picture.file())) {
            return Optional.empty();
        }
        try (Mat stored = decode(picture)) {
            return Images.toDeep(stored);
        }
    }

    @Override
    public void close() {
        decoded.forEach(Mat::close);
        decoded.clear();
    }

    private Mat decode(ImagePage picture) {
        if (picture.page() < 0) {
            return Images.decode(picture.file(), Images.STORED);
        }
        int at = first != null && first.file().equals(picture.file()) ? picture.page() - first.page() : -1;
        if (at < 0 || at >= decoded.size()) {
            decodeFrom(picture, at == decoded.size() ? pagesAtOnce : 1);
            at = 0;
        }
        return decoded.get(at).clone();
    }

    private void decodeFrom(ImagePage picture, int count) {
        Natives.loadOpenCv();
        close();
        first = picture;
        try (FileChannel channel = FileChannel.open(picture.file())) {
            if (channel.size() > Integer.MAX_VALUE) {
                throw new InputException(
                        picture.file() + " is over the limit of 2 GB for a stack; split it into several");
            }
            ByteBuffer mapped = channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size());
            try (BytePointer bytes = new BytePointer(mapped);
                    Mat encoded = new Mat(1, mapped.capacity(), opencv_core.CV_8UC1, bytes);
                    Range wanted = new Range(picture.page(), picture.page() + count);
                    MatVector pages = new MatVector()) {
                opencv_imgcodecs.imdecodemulti(encoded, Images.STORED, pages, wanted);
                LongStream.range(0, pages.size())
                        .forEach(page -> decoded.add(pages.get(page).clone()));
            }
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // OpenCV's own errors come with no type.
            close();
        }
        if (decoded.isEmpty()) {
            throw new InputException(picture + " is not a readable image; replace or remove it");
        }
        pagesAtOnce = (int) Math.max(
                1,
                BYTES_AT_ONCE
                        / Math.max(1, decoded.get(0).total() * decoded.get(0).elemSize()));
    }
}
