package org.pursuit.media;

import java.io.IOException;
import org.bytedeco.ffmpeg.avcodec.AVCodec;
import org.bytedeco.ffmpeg.avcodec.AVCodecContext;
import org.bytedeco.ffmpeg.avcodec.AVPacket;
import org.bytedeco.ffmpeg.avutil.AVFrame;
import org.bytedeco.ffmpeg.global.avcodec;
import org.bytedeco.ffmpeg.global.avutil;
import org.bytedeco.javacpp.PointerPointer;

/** A stream's pictures in the order of display, each with the number of frames that were lost just before it. */
final class VideoDecoder implements AutoCloseable {
    /** MPEG-4's note that a frame is not coded takes fewer bytes, and gives no picture by design. */
    private static final int NOT_CODED = 20;

    private final Container container;
    private final AVCodecContext codec;
    private final AVPacket packet = avcodec.av_packet_alloc();
    private final LostFrames losses;
    private long sent;
    private boolean timed = true;
    private boolean draining;
    private boolean failed;

    /**
     * Opens the stream's decoder.
     *
     * @throws IOException if FFmpeg has none
     */
    VideoDecoder(Container container) throws IOException {
        this.container = container;
        losses = new LostFrames(container.frameTime());
        AVCodec decoder =
                avcodec.avcodec_find_decoder(container.stream().codecpar().codec_id());
        codec = avcodec.avcodec_alloc_context3(decoder);
        avcodec.avcodec_parameters_to_context(codec, container.stream().codecpar());
        codec.pkt_timebase(container.stream().time_base()).thread_count(0).max_pixels(2L * Images.MOST_PIXELS);
        if (decoder == null || avcodec.avcodec_open2(codec, decoder, (PointerPointer<?>) null) < 0) {
            avcodec.avcodec_free_context(codec);
            avcodec.av_packet_free(packet);
            throw new IOException("no decoder");
        }
    }

    /** Fills a picture, and gives the number of frames lost before it, or -1 at the end. */
    int next(AVFrame picture) {
        while (true) {
            int status = avcodec.avcodec_receive_frame(codec, picture);
            if (status >= 0) {
                return canPlaceLosses()
                        ? losses.before(
                                picture.pts(),
                                timed && container.hasSkippedData(),
                                (picture.flags() & AVFrame.AV_FRAME_FLAG_INTERLACED) != 0)
                        : 0;
            }
            if (status == avutil.AVERROR_EOF || (status == avutil.AVERROR_EAGAIN() && draining)) {
                return -1;
            }
            if (status == avutil.AVERROR_EAGAIN()) {
                feed();
            } else {
                fail();
            }
        }
    }

    /** Whether a frame may have been lost at an unknown place: reordered pictures with no times of their own cannot be counted. */
    boolean hasLostCount() {
        return failed && !canPlaceLosses();
    }

    boolean lostTheLast() {
        return losses.lostTheLast();
    }

    /** Whether the pictures' times are the container's, by which it can seek. */
    boolean isTimed() {
        return timed;
    }

    boolean seek(long time) {
        avcodec.avcodec_flush_buffers(codec);
        losses.reset();
        draining = false;
        return container.seek(time);
    }

    @Override
    public void close() {
        avcodec.avcodec_free_context(codec);
        avcodec.av_packet_free(packet);
    }

    private boolean canPlaceLosses() {
        return timed || codec.has_b_frames() == 0;
    }

    private void feed() {
        draining = !container.read(packet);
        if (!draining) {
            timed &= packet.pts() != avutil.AV_NOPTS_VALUE;
            if (!timed) {
                packet.pts(sent + Math.max(1, Math.round(container.frameTime())));
            }
            sent = packet.pts();
            boolean shown = (packet.flags() & avcodec.AV_PKT_FLAG_DISCARD) == 0
                    && !(codec.codec_id() == avcodec.AV_CODEC_ID_MPEG4 && packet.size() < NOT_CODED);
            if (shown && canPlaceLosses()) {
                losses.sent(packet.pts());
            }
        }
        if (avcodec.avcodec_send_packet(codec, draining ? null : packet) < 0) {
            fail();
        }
    }

    private void fail() {
        failed = true;
        losses.decoderFailed();
    }
}
