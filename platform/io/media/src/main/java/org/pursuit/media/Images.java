package org.pursuit.media;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bytedeco.javacpp.BytePointer;
import org.bytedeco.javacpp.FloatPointer;
import org.bytedeco.javacpp.IntPointer;
import org.bytedeco.javacpp.ShortPointer;
import org.bytedeco.opencv.global.opencv_core;
import org.bytedeco.opencv.global.opencv_imgcodecs;
import org.bytedeco.opencv.global.opencv_imgproc;
import org.bytedeco.opencv.opencv_core.Mat;
import org.bytedeco.opencv.opencv_core.Size;
import org.pursuit.api.Box;
import org.pursuit.api.Frame;
import org.pursuit.api.InputException;
import org.pursuit.api.Pose;
import org.pursuit.api.Tensor;

/** Still images. Java reads the files, because OpenCV's own file access trips over non-ASCII names. */
public final class Images {
    private static final Pattern NAME =
            Pattern.compile("[^.].*\\.(jpe?g|png|bmp|tiff?|webp|p[gpnf]m|jp2)", Pattern.CASE_INSENSITIVE);

    /** The launcher gives OpenCV the same limit, so that it refuses an image before decoding it. */
    static final int MOST_PIXELS = 8192 * 8192;

    /** A picture as it is stored, upright: grey, or blue, green and red. */
    static final int STORED = opencv_imgcodecs.IMREAD_ANYDEPTH | opencv_imgcodecs.IMREAD_ANYCOLOR;

    /** It is read at once and then deleted, so it is not worth packing. */
    private static final int[] PLAIN_PNG = {
        opencv_imgcodecs.IMWRITE_PNG_COMPRESSION,
        0,
        opencv_imgcodecs.IMWRITE_PNG_FILTER,
        opencv_imgcodecs.IMWRITE_PNG_FILTER_NONE
    };

    private Images() {}

    static InputException tooLarge(Object source) {
        return new InputException(
                source + " is over the limit of " + MOST_PIXELS + " pixels (8192 x 8192) in a frame; scale it down");
    }

    /** Whether a name is an image's. The dot files that macOS leaves beside them are not. */
    public static boolean isImage(Path file) {
        return NAME.matcher(String.valueOf(file.getFileName())).matches();
    }

    /** One picture on its own. A deep one is shown by the range that it uses. */
    public static Frame read(Path file, int number) {
        try (PageReader reader = new PageReader()) {
            ImagePage picture = new ImagePage(file);
            return reader.read(
                    picture, number, reader.readDeep(picture).map(deep -> ValueRange.usedBy(Stream.of(deep))));
        }
    }

    /** JPEG has only 8 bits. */
    static boolean isJpeg(Path file) {
        return file.toString().matches("(?is).*\\.jpe?g");
    }

    static Frame toFrame(Mat stored, int number, Optional<ValueRange> range) {
        Optional<DeepImage> deep = toDeep(stored);
        if (deep.isPresent()) {
            return deep.get().toFrame(number, range);
        }
        try (Mat rgb = new Mat()) {
            opencv_imgproc.cvtColor(
                    stored, rgb, stored.channels() == 1 ? opencv_imgproc.COLOR_GRAY2RGB : opencv_imgproc.COLOR_BGR2RGB);
            return toFrame(rgb, number);
        }
    }

    static Optional<DeepImage> toDeep(Mat stored) {
        if (stored.depth() == opencv_core.CV_8U) {
            return Optional.empty();
        }
        try (Mat floats = new Mat()) {
            stored.convertTo(floats, opencv_core.CV_32F);
            if (floats.channels() > 1) {
                opencv_imgproc.cvtColor(floats, floats, opencv_imgproc.COLOR_BGR2RGB);
            }
            float[] values = new float[(int) floats.total() * floats.channels()];
            new FloatPointer(floats.data()).get(values);
            double white = stored.depth() == opencv_core.CV_16U
                    ? 0xffff
                    : stored.depth() >= opencv_core.CV_32F ? 1 : Math.pow(2, 8.0 * stored.elemSize1() - 1) - 1;
            return Optional.of(new DeepImage(stored.cols(), stored.rows(), values, white));
        }
    }

    /** The 16-bit values of a depth image that belongs to a frame. */
    public static short[] readDepth(Path file, Frame frame) {
        try (Mat image = decode(file, opencv_imgcodecs.IMREAD_UNCHANGED)) {
            if (image.type() != opencv_core.CV_16UC1) {
                throw new InputException(
                        file + " is not a 16-bit, one-channel depth image; export depth as millimetres in 16-bit PNG");
            }
            if (image.cols() != frame.width() || image.rows() != frame.height()) {
                throw new InputException(
                        file + " is " + image.cols() + " x " + image.rows() + " but its colour image is "
                                + frame.width() + " x " + frame.height() + "; register depth to colour first");
            }
            short[] values = new short[frame.width() * frame.height()];
            new ShortPointer(image.data()).get(values);
            return values;
        }
    }

    /** A JPEG of the frame, no wider than given. */
    public static byte[] jpeg(Frame frame, int mostWidth) {
        return jpeg(frame, mostWidth, 78);
    }

    /** The quality is up to 100. */
    public static byte[] jpeg(Frame frame, int mostWidth, int quality) {
        Natives.loadOpenCv();
        double scale = Math.min(1, (double) mostWidth / frame.width());
        try (Mat image = toBgr(frame);
                Size size = new Size(
                        Math.min(mostWidth, frame.width()), Math.max(1, (int) Math.round(frame.height() * scale)))) {
            opencv_imgproc.resize(image, image, size, 0, 0, opencv_imgproc.INTER_AREA);
            return encode(image, ".jpg", opencv_imgcodecs.IMWRITE_JPEG_QUALITY, quality);
        }
    }

    /** A region at some size. Beyond the frame it is black. */
    public static Frame crop(Frame frame, Box region, int width, int height) {
        float[] planes =
                Tensor.crop(frame, Pose.frontal(region), width, height, 0).values();
        byte[] rgb = new byte[planes.length];
        for (int i = 0; i < rgb.length; i++) {
            rgb[i] = (byte) Math.round(planes[i % 3 * width * height + i / 3]);
        }
        return new Frame(frame.number(), width, height, rgb);
    }

    /** The frame with no loss, for another program. */
    public static byte[] png(Frame frame) {
        Natives.loadOpenCv();
        try (Mat image = toBgr(frame)) {
            return encode(image, ".png", PLAIN_PNG);
        }
    }

    public static byte[] depthPng(Frame frame) {
        Natives.loadOpenCv();
        try (Mat image = new Mat(frame.height(), frame.width(), opencv_core.CV_16UC1)) {
            new ShortPointer(image.data()).put(frame.depth());
            return encode(image, ".png", PLAIN_PNG);
        }
    }

    private static byte[] encode(Mat image, String extension, int... options) {
        try (IntPointer settings = new IntPointer(options);
                BytePointer kind = new BytePointer(extension);
                BytePointer encoded = new BytePointer()) {
            opencv_imgcodecs.imencode(kind, image, encoded, settings);
            byte[] bytes = new byte[(int) encoded.limit()];
            encoded.get(bytes);
            return bytes;
        }
    }

    /** A copy in red, green, blue order, which the caller closes. */
    public static Mat toRgb(Frame frame) {
        Mat image = new Mat(frame.height(), frame.width(), opencv_core.CV_8UC3);
        image.data().put(frame.rgb());
        return image;
    }

    /** A copy in OpenCV's channel order, which the caller closes. */
    public static Mat toBgr(Frame frame) {
        Mat image = toRgb(frame);
        opencv_imgproc.cvtColor(image, image, opencv_imgproc.COLOR_RGB2BGR);
        return image;
    }

    public static Frame toFrame(Mat rgb, int number) {
        byte[] pixels = new byte[3 * rgb.cols() * rgb.rows()];
        rgb.data().get(pixels);
        return new Frame(number, rgb.cols(), rgb.rows(), pixels);
    }

    static Mat decode(Path file, int mode) {
        Natives.loadOpenCv();
        byte[] bytes;
        try {
            if (Files.size(file) > 8L * MOST_PIXELS) {
                throw tooLarge(file);
            }
            bytes = Files.readAllBytes(file);
        } catch (IOException e) {
            throw new InputException("cannot read " + file + "; check that it exists and that you may read it", e);
        }
        if (bytes.length > 0) {
            try (Mat encoded = new Mat(1, bytes.length, opencv_core.CV_8UC1)) {
                encoded.data().put(bytes);
                Mat image = opencv_imgcodecs.imdecode(encoded, mode);
                long pixels = image.total();
                if (pixels > 0 && pixels <= MOST_PIXELS) {
                    return image;
                }
                image.close();
                if (pixels > 0) {
                    throw tooLarge(file);
                }
            } catch (RuntimeException e) {
                // OpenCV's own errors come with no type.
                if (e instanceof InputException
                        || String.valueOf(e.getMessage()).contains("CV_IO_MAX_IMAGE")) {
                    throw tooLarge(file);
                }
            }
        }
        throw new InputException(file + " is not a readable image; replace or remove it");
    }
}
