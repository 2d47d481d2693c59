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

/** Decodes a video or a camera's stream, upright. Only {@link VideoIndex} seeks in it, because FFmpeg's own frame numbers repeat and skip. */
public final class VideoReader implements FrameStream {
    private final String source;
    private final FFmpegFrameGrabber grabber;
    private final int quarterTurns;
    private int decoded;
    private long timestamp;

    public VideoReader(Path file) {
        this(file.toString(), file.toAbsolutePath().toString(), "");
    }

    /** The format is FFmpeg's name for a kind of device, or empty for a file. */
    VideoReader(String source, String address, String format) {
        Natives.loadFfmpeg();
        this.source = source;
        grabber = new FFmpegFrameGrabber(address);
        if (!format.isEmpty()) {
            grabber.setFormat(format);
        }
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
        if ((long) grabber.getImageWidth() * grabber.getImageHeight() > Images.MOST_PIXELS) {
            close();
            throw Images.tooLarge(source);
        }
        quarterTurns = Math.floorMod((int) Math.round(-grabber.getDisplayRotation() / 90), 4);
    }

    /** The container's estimate, or 0. */
    public int estimatedLength() {
        // FFmpeg shortens a cut AVI's duration to fit the file, which would hide the cut.
        return Math.max(
                0,
                grabber.getFormat().equals("avi")
                        ? (int) grabber.getFormatContext()
                                .streams(grabber.getVideoStream())
                                .nb_frames()
                        : grabber.getLengthInVideoFrames());
    }

    /** A pixel's width over its height. */
    public double pixelShape() {
        return grabber.getAspectRatio();
    }

    public double framesPerSecond() {
        return grabber.getVideoFrameRate();
    }

    @Override
    public @Nullable Frame next() {
        org.bytedeco.javacv.Frame image = grab(true);
        if (image == null) {
            return null;
        }
        int rowLength = 3 * image.imageWidth;
        byte[] rgb = new byte[rowLength * image.imageHeight];
        ByteBuffer rows = (ByteBuffer) image.image[0];
        for (int y = 0; y < image.imageHeight; y++) {
            rows.get(y * image.imageStride, rgb, y * rowLength, rowLength);
        }
        return upright(new Frame(decoded, image.imageWidth, image.imageHeight, rgb));
    }

    /** Passes over a frame, which is quicker than reading it. False at the end. */
    boolean skip() {
        return grab(false) != null;
    }

    /** The latest frame's number. */
    int position() {
        return decoded;
    }

    /** The latest frame's time, in microseconds. */
    long timestamp() {
        return timestamp;
    }

    /** Tries to go to just after the frame with a time, and then takes that frame to have a number. */
    boolean seekPast(long wanted, long earlier, int number) {
        try {
            grabber.setVideoTimestamp(earlier);
            for (org.bytedeco.javacv.Frame image = grabber.grabFrame(false, true, false, false, false);
                    image != null && image.timestamp <= wanted;
                    image = grabber.grabFrame(false, true, false, false, false)) {
                if (image.timestamp == wanted) {
                    decoded = number;
                    timestamp = wanted;
                    return true;
                }
            }
            return false;
        } catch (FrameGrabber.Exception unseekable) {
            return false;
        }
    }

    private org.bytedeco.javacv.@Nullable Frame grab(boolean convert) {
        org.bytedeco.javacv.Frame image;
        try {
            image = grabber.grabFrame(false, true, convert, false, false);
        } catch (FrameGrabber.Exception e) {
            throw new InputException(source + " is damaged after frame " + decoded + "; encode it again", e);
        }
        if (image != null) {
            decoded++;
            timestamp = image.timestamp;
        } else if (decoded == 0) {
            throw notVideo();
        }
        return image;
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
            throw new IllegalStateException("cannot close " + source, e);
        }
    }

    private InputException notVideo() {
        return new InputException(
                source
                        + " is not a video that can be decoded, or is cut short; give a whole video, a folder of images or a sequence folder");
    }
}
