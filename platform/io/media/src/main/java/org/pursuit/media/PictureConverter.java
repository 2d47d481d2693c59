package org.pursuit.media;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Optional;
import org.bytedeco.ffmpeg.avcodec.AVCodecParameters;
import org.bytedeco.ffmpeg.avcodec.AVPacketSideData;
import org.bytedeco.ffmpeg.avutil.AVFrame;
import org.bytedeco.ffmpeg.avutil.AVFrameSideData;
import org.bytedeco.ffmpeg.avutil.AVPixFmtDescriptor;
import org.bytedeco.ffmpeg.global.avcodec;
import org.bytedeco.ffmpeg.global.avutil;
import org.bytedeco.ffmpeg.global.swscale;
import org.bytedeco.ffmpeg.swscale.SwsContext;
import org.bytedeco.javacpp.BytePointer;
import org.bytedeco.javacpp.DoublePointer;
import org.bytedeco.javacpp.IntPointer;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.Frame;
import org.pursuit.api.InputException;

/** Turns decoded pictures into upright RGB frames, by their own colour matrix, range and display matrix. */
final class PictureConverter implements AutoCloseable {
    private static final int ONE = 1 << 16;

    private final AVFrame converted = avutil.av_frame_alloc();
    private final Orientation streamOrientation;
    private @Nullable SwsContext scaler;
    private List<Integer> scalerFor = List.of();

    PictureConverter(AVCodecParameters stream) {
        AVPacketSideData matrix = avcodec.av_packet_side_data_get(
                stream.coded_side_data(), stream.nb_coded_side_data(), avcodec.AV_PKT_DATA_DISPLAYMATRIX);
        streamOrientation = matrix == null ? Orientation.AS_STORED : orientation(matrix.data());
    }

    /** Grey in more than 8 bits is a sensor's readings, as from a thermal camera. Deep colour video is made for display. */
    static boolean isDeep(int pixelFormat) {
        AVPixFmtDescriptor format = avutil.av_pix_fmt_desc_get(pixelFormat);
        return format != null && format.nb_components() <= 2 && format.comp(0).depth() > Byte.SIZE;
    }

    Frame toFrame(AVFrame picture, int number, Optional<ValueRange> range) {
        AVFrameSideData matrix = avutil.av_frame_get_side_data(picture, avutil.AV_FRAME_DATA_DISPLAYMATRIX);
        Frame stored = isDeep(picture.format()) ? toDeep(picture).toFrame(number, range) : toRgb(picture, number);
        return (matrix == null ? streamOrientation : orientation(matrix.data())).apply(stored);
    }

    DeepImage toDeep(AVFrame picture) {
        AVPixFmtDescriptor format = avutil.av_pix_fmt_desc_get(picture.format());
        boolean floating = (format.flags() & avutil.AV_PIX_FMT_FLAG_FLOAT) != 0;
        int step = format.comp(0).step();
        int width = picture.width();
        ByteBuffer rows = picture.data(0)
                .capacity((long) picture.linesize(0) * picture.height())
                .asBuffer()
                .order(
                        (format.flags() & avutil.AV_PIX_FMT_FLAG_BE) != 0
                                ? ByteOrder.BIG_ENDIAN
                                : ByteOrder.LITTLE_ENDIAN);
        float[] values = new float[width * picture.height()];
        for (int y = 0; y < picture.height(); y++) {
            for (int x = 0, at = y * picture.linesize(0); x < width; x++, at += step) {
                values[y * width + x] = floating && step >= Float.BYTES ? rows.getFloat(at) : rows.getChar(at);
            }
        }
        return new DeepImage(
                width,
                picture.height(),
                values,
                floating ? 1 : (1L << format.comp(0).depth()) - 1);
    }

    @Override
    public void close() {
        swscale.sws_freeContext(scaler);
        avutil.av_frame_free(converted);
    }

    private Frame toRgb(AVFrame picture, int number) {
        int width = picture.width();
        int height = picture.height();
        List<Integer> kind = List.of(width, height, picture.format(), picture.colorspace(), picture.color_range());
        if (!kind.equals(scalerFor)) {
            prepare(picture);
            scalerFor = kind;
        }
        swscale.sws_scale(
                scaler, picture.data(), picture.linesize(), 0, height, converted.data(), converted.linesize());
        byte[] rgb = new byte[3 * width * height];
        int stride = converted.linesize(0);
        ByteBuffer rows = converted.data(0).capacity((long) stride * height).asBuffer();
        for (int y = 0; y < height; y++) {
            rows.get(y * stride, rgb, 3 * width * y, 3 * width);
        }
        return new Frame(number, width, height, rgb);
    }

    /** A picture that names no matrix gets BT.601, as in FFmpeg's own program. */
    private void prepare(AVFrame picture) {
        swscale.sws_freeContext(scaler);
        scaler = swscale.sws_getContext(
                picture.width(),
                picture.height(),
                picture.format(),
                picture.width(),
                picture.height(),
                avutil.AV_PIX_FMT_RGB24,
                swscale.SWS_BICUBIC,
                null,
                null,
                (DoublePointer) null);
        avutil.av_frame_unref(converted);
        converted.format(avutil.AV_PIX_FMT_RGB24).width(picture.width()).height(picture.height());
        if (scaler == null || avutil.av_frame_get_buffer(converted, 0) < 0) {
            throw new InputException("the video's pixel format cannot be converted; encode it again");
        }
        String format = avutil.av_get_pix_fmt_name(picture.format()).getString();
        boolean full = picture.color_range() == avutil.AVCOL_RANGE_JPEG
                || (picture.color_range() != avutil.AVCOL_RANGE_MPEG && format.matches("(yuvj|gray|ya).*"));
        IntPointer matrix = swscale.sws_getCoefficients(picture.colorspace());
        swscale.sws_setColorspaceDetails(scaler, matrix, full ? 1 : 0, matrix, 1, 0, ONE, ONE);
    }

    private static Orientation orientation(BytePointer matrix) {
        return Orientation.of(matrix.getInt(0), matrix.getInt(4), matrix.getInt(12), matrix.getInt(16));
    }
}
