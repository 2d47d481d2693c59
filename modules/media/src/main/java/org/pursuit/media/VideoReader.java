package org.pursuit.media;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import org.bytedeco.ffmpeg.global.avutil;
import org.bytedeco.javacv.FFmpegFrameGrabber;
import org.bytedeco.javacv.FrameGrabber;
import org.bytedeco.opencv.opencv_core.Mat;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.Frame;
import org.pursuit.api.FrameStream;
import org.pursuit.api.InputException;

/** Decodes a video from start to end, upright. It never seeks, because FFmpeg's seeks repeat and skip frames. */
public final class VideoReader implements FrameStream {
    private final Path file;
    private final FFmpegFrameGrabber grabber;
    private final int quarterTurns;
    private int decoded;

    public VideoReader(Path file) {
        Natives.loadFfmpeg();
        this.file = file;
        grabber = new FFmpegFrameGrabber(file.toAbsolutePath().toString());
        grabber.setPixelFormat(avutil.AV_PIX_FMT_RGB24);
        // A playlist that poses as a video must not reach the network.
        grabber.setOption("protocol_whitelist", "file");
        try {
            grabber.start();
        } catch (FrameGrabber.Exception e) {
            close();
            throw notVideo();
        }
        // FFmpeg would show a text file as an animation of its characters.
        if (!grabber.hasVideo() || "tty".equals(grabber.getFormat())) {
            close();
            throw notVideo();
        }
        quarterTurns = Math.floorMod((int) Math.round(-grabber.getDisplayRotation() / 90), 4);
    }

    /** The container's estimate, or 0. */
    public int estimatedLength() {
        return Math.max(0, grabber.getLengthInVideoFrames());
    }

    public double framesPerSecond() {
        return grabber.getVideoFrameRate();
    }

    @Override
    public @Nullable Frame next() {
        org.bytedeco.javacv.Frame image;
        try {
            image = grabber.grabImage();
        } catch (FrameGrabber.Exception e) {
            throw new InputException(file + " is damaged after frame " + decoded + "; encode it again", e);
        }
        if (image == null) {
            if (decoded == 0) {
                throw notVideo();
            }
            return null;
        }
        int rowLength = 3 * image.imageWidth;
        byte[] rgb = new byte[rowLength * image.imageHeight];
        ByteBuffer rows = (ByteBuffer) image.image[0];
        for (int y = 0; y < image.imageHeight; y++) {
            rows.get(y * image.imageStride, rgb, y * rowLength, rowLength);
        }
        return upright(new Frame(++decoded, image.imageWidth, image.imageHeight, rgb));
    }

    /** Phones store the sensor's image, and a note of how far to turn it clockwise. */
    private Frame upright(Frame stored) {
        if (quarterTurns == 0) {
            return stored;
        }
        Natives.loadOpenCv();
        try (Mat image = Images.toRgb(stored);
                Mat turned = new Mat()) {
            org.bytedeco.opencv.global.opencv_core.rotate(image, turned, quarterTurns - 1);
            return Images.toFrame(turned, stored.number());
        }
    }

    @Override
    public void close() {
        try {
            grabber.close();
        } catch (FrameGrabber.Exception e) {
            throw new IllegalStateException("cannot close " + file, e);
        }
    }

    private InputException notVideo() {
        return new InputException(
                file + " is not a video that can be decoded; give a video, a folder of images or a sequence folder");
    }
}
