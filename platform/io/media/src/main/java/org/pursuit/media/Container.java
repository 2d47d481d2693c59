package org.pursuit.media;

import java.io.IOException;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.bytedeco.ffmpeg.avcodec.AVPacket;
import org.bytedeco.ffmpeg.avformat.AVFormatContext;
import org.bytedeco.ffmpeg.avformat.AVInputFormat;
import org.bytedeco.ffmpeg.avformat.AVStream;
import org.bytedeco.ffmpeg.avutil.AVDictionary;
import org.bytedeco.ffmpeg.avutil.AVDictionaryEntry;
import org.bytedeco.ffmpeg.avutil.AVRational;
import org.bytedeco.ffmpeg.global.avcodec;
import org.bytedeco.ffmpeg.global.avformat;
import org.bytedeco.ffmpeg.global.avutil;
import org.bytedeco.javacpp.PointerPointer;

/** An open video file or device, and the packets of its one chosen video stream. */
final class Container implements AutoCloseable {
    /** Matroska's headers between two blocks are shorter than this, so a longer stretch was passed over as damaged. */
    private static final int MOST_OVERHEAD = 64;

    private final AVFormatContext format = new AVFormatContext(null);
    private final String name;
    private final boolean contiguous;
    private final AVStream stream;
    private final int videoStreams;
    private long nextByte = -1;
    private long packets;
    private double videoEnd;
    private double anyEnd;
    private boolean skippedData;

    /**
     * Opens it.
     *
     * @param device FFmpeg's name for a kind of device, or empty for a file
     * @throws IOException if it is no video
     */
    Container(String address, String device, Map<String, String> settings) throws IOException {
        AVDictionary options = new AVDictionary(null);
        // A playlist that poses as a video must not reach the network.
        avutil.av_dict_set(options, "protocol_whitelist", "file", 0);
        settings.forEach((key, value) -> avutil.av_dict_set(options, key, value, 0));
        AVInputFormat input = device.isEmpty() ? null : avformat.av_find_input_format(device);
        int status = avformat.avformat_open_input(format, address, input, options);
        avutil.av_dict_free(options);
        if (status < 0) {
            throw new IOException("cannot open " + address);
        }
        name = format.iformat().name().getString();
        contiguous = name.matches("matroska.*|flv");
        boolean known = avformat.avformat_find_stream_info(format, (PointerPointer<?>) null) >= 0;
        List<AVStream> videos = IntStream.range(0, format.nb_streams())
                .mapToObj(format::streams)
                .filter(each -> each.codecpar().codec_type() == avutil.AVMEDIA_TYPE_VIDEO
                        && (each.disposition() & avformat.AV_DISPOSITION_ATTACHED_PIC) == 0)
                .toList();
        // FFmpeg would show a text file as an animation of its characters.
        if (!known || videos.isEmpty() || name.equals("tty")) {
            avformat.avformat_close_input(format);
            throw new IOException("no video in " + address);
        }
        videoStreams = videos.size();
        stream = Collections.max(
                videos, Comparator.comparing(Container::isDefault).thenComparingLong(Container::pixels));
    }

    AVStream stream() {
        return stream;
    }

    /** Whether other video streams had as good a claim as the chosen one. */
    boolean isAmbiguous() {
        return videoStreams > 1 && !isDefault(stream);
    }

    long pixels() {
        return pixels(stream);
    }

    double pixelShape() {
        AVRational shape = avformat.av_guess_sample_aspect_ratio(format, stream, null);
        return shape.num() > 0 && shape.den() > 0 ? avutil.av_q2d(shape) : 1;
    }

    double framesPerSecond() {
        AVRational rate = stream.avg_frame_rate().num() > 0 ? stream.avg_frame_rate() : stream.r_frame_rate();
        return rate.den() > 0 ? avutil.av_q2d(rate) : 0;
    }

    /** The usual time from one frame to the next in the stream's units, or 0. */
    double frameTime() {
        return framesPerSecond() > 0 ? 1 / framesPerSecond() / avutil.av_q2d(stream.time_base()) : 0;
    }

    /** The container's estimate, or 0. */
    int estimatedLength() {
        return (int) Math.max(
                0,
                name.equals("avi")
                        ? stream.nb_frames()
                        : Math.round(ownSeconds().orElse(wholeSeconds()) * framesPerSecond()));
    }

    /** Fills a packet with the stream's next. False at the end. */
    boolean read(AVPacket packet) {
        while (true) {
            avcodec.av_packet_unref(packet);
            int status = avformat.av_read_frame(format, packet);
            if (status == avutil.AVERROR_EAGAIN()) {
                LockSupport.parkNanos(1_000_000);
            } else if (status < 0) {
                skippedData |= status != avutil.AVERROR_EOF;
                return false;
            } else if (count(packet)) {
                return true;
            }
        }
    }

    /** Whether damaged data has been passed over, so that a jump in time may stand for lost frames. */
    boolean hasSkippedData() {
        return skippedData;
    }

    /** After the last packet: whether the file promised more. Longer sound is no such promise. */
    boolean endedEarly() {
        if (name.equals("avi")) {
            // FFmpeg shortens a cut AVI's duration to fit the file, which would hide the cut.
            return Math.max((double) packets, videoEnd * framesPerSecond()) < stream.nb_frames() - 2;
        }
        double slack = Math.max(0.1, 2.5 / Math.max(1, framesPerSecond()));
        OptionalDouble own = ownSeconds();
        return format.duration_estimation_method() != avformat.AVFMT_DURATION_FROM_BITRATE
                && anyEnd > 0
                && (stream.nb_frames() == 0 || packets < stream.nb_frames())
                && (own.isPresent() ? videoEnd < own.getAsDouble() - slack : anyEnd < wholeSeconds() - slack);
    }

    /** Goes to the key frame at or before a time. */
    boolean seek(long time) {
        nextByte = -1;
        return avformat.av_seek_frame(format, stream.index(), time, avformat.AVSEEK_FLAG_BACKWARD) >= 0;
    }

    @Override
    public void close() {
        avformat.avformat_close_input(format);
    }

    private boolean count(AVPacket packet) {
        skippedData |= (packet.flags() & avcodec.AV_PKT_FLAG_CORRUPT) != 0
                || (contiguous && nextByte >= 0 && packet.pos() - nextByte > MOST_OVERHEAD);
        nextByte = packet.pos() < 0 ? -1 : Math.max(nextByte, packet.pos() + packet.size());
        long time = packet.pts() != avutil.AV_NOPTS_VALUE ? packet.pts() : packet.dts();
        double end = time == avutil.AV_NOPTS_VALUE
                ? 0
                : (time + packet.duration())
                        * avutil.av_q2d(format.streams(packet.stream_index()).time_base());
        anyEnd = Math.max(anyEnd, end);
        if (packet.stream_index() != stream.index()) {
            return false;
        }
        packets++;
        videoEnd = Math.max(videoEnd, end);
        return packet.size() > 0;
    }

    /** Matroska keeps a stream's own length in a tag. */
    private OptionalDouble ownSeconds() {
        AVDictionaryEntry tag = avutil.av_dict_get(stream.metadata(), "DURATION", null, 0);
        Matcher clock = Pattern.compile("(\\d{1,6}):(\\d\\d):(\\d\\d(?:\\.\\d+)?)")
                .matcher(tag == null ? "" : tag.value().getString());
        if (clock.matches()) {
            return OptionalDouble.of(3600 * Double.parseDouble(clock.group(1))
                    + 60 * Double.parseDouble(clock.group(2))
                    + Double.parseDouble(clock.group(3)));
        }
        return stream.duration() > 0 && !name.matches("matroska.*|asf")
                ? OptionalDouble.of(stream.duration() * avutil.av_q2d(stream.time_base()))
                : OptionalDouble.empty();
    }

    private double wholeSeconds() {
        return Math.max(0, format.duration()) / (double) avutil.AV_TIME_BASE;
    }

    private static boolean isDefault(AVStream stream) {
        return (stream.disposition() & avformat.AV_DISPOSITION_DEFAULT) != 0;
    }

    private static long pixels(AVStream stream) {
        return (long) stream.codecpar().width() * stream.codecpar().height();
    }
}
