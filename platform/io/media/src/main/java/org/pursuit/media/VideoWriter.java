package org.pursuit.media;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.bytedeco.ffmpeg.global.avcodec;
import org.bytedeco.ffmpeg.global.avutil;
import org.bytedeco.javacv.FFmpegFrameRecorder;
import org.pursuit.api.Frame;

/** Writes H.264 in MP4, which browsers and slide programs play. */
public final class VideoWriter implements AutoCloseable {
    private static final double BITS_PER_PIXEL = 0.25;
    private static final int LEAST_SIDE = 16;

    /** The letters "moov". */
    private static final int INDEX = 0x6d6f6f76;

    private final FFmpegFrameRecorder recorder;
    private final Path file;

    public VideoWriter(Path file, int width, int height, double framesPerSecond) throws IOException {
        this(file, width, height, framesPerSecond, false);
    }

    /** A video in fragments of a second can be played even if it is never closed. */
    VideoWriter(Path file, int width, int height, double framesPerSecond, boolean inFragments) throws IOException {
        Natives.loadFfmpeg();
        this.file = file;
        recorder = new FFmpegFrameRecorder(file.toAbsolutePath().toString(), encodable(width), encodable(height), 0);
        recorder.setFormat("mp4");
        recorder.setVideoCodec(avcodec.AV_CODEC_ID_H264);
        recorder.setPixelFormat(avutil.AV_PIX_FMT_YUV420P);
        recorder.setFrameRate(framesPerSecond);
        recorder.setVideoBitrate((int) Math.max(1e6, BITS_PER_PIXEL * width * height * framesPerSecond));
        if (inFragments) {
            recorder.setGopSize((int) Math.ceil(framesPerSecond));
            recorder.setOption("movflags", "frag_keyframe+empty_moov");
            recorder.setOption("flush_packets", "1");
        }
        recorder.start();
    }

    public void write(Frame frame) throws IOException {
        recorder.recordImage(
                frame.width(),
                frame.height(),
                org.bytedeco.javacv.Frame.DEPTH_UBYTE,
                3,
                3 * frame.width(),
                avutil.AV_PIX_FMT_RGB24,
                ByteBuffer.wrap(frame.rgb()));
    }

    @Override
    public void close() throws IOException {
        recorder.close();
        if (Files.isRegularFile(file) && !isWhole(file)) {
            throw new IOException("the video could not be written to its end; the disk may be full");
        }
    }

    /** The recorder keeps quiet about a failed write. A whole MP4 is a row of boxes that ends with the file, and one of them is its index. */
    static boolean isWhole(Path file) throws IOException {
        try (RandomAccessFile content = new RandomAccessFile(file.toFile(), "r")) {
            boolean indexed = false;
            long at = 0;
            for (long size = Long.BYTES; size >= Long.BYTES && at + Long.BYTES <= content.length(); at += size) {
                content.seek(at);
                size = Integer.toUnsignedLong(content.readInt());
                indexed |= content.readInt() == INDEX;
                size = size == 1 ? content.readLong() : size;
            }
            return indexed && at == content.length();
        }
    }

    /** The codec needs even sides. */
    private static int encodable(int side) {
        return Math.max(LEAST_SIDE, side + side % 2);
    }
}
