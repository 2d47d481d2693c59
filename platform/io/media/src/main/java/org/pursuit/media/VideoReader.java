package org.pursuit.media;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.bytedeco.ffmpeg.avutil.AVFrame;
import org.bytedeco.ffmpeg.global.avutil;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.Frame;
import org.pursuit.api.FrameStream;
import org.pursuit.api.InputException;

/**
 * Decodes a video or a camera's stream, upright. A frame that cannot be decoded keeps its number, and shows the picture
 * before it. Only {@link VideoIndex} seeks in it, because FFmpeg's own frame numbers repeat and skip.
 */
public final class VideoReader implements FrameStream {
    /** In the warning of a video that ends before it should. */
    public static final String CUT_SHORT = "it may be cut short";

    private final String source;
    private final Container container;
    private final VideoDecoder decoder;
    private final PictureConverter converter;
    private final Optional<ValueRange> range;
    private final FrameNumbers lost = new FrameNumbers();
    private final FrameNumbers patched = new FrameNumbers();
    private AVFrame shown;
    private AVFrame coming;

    /** The frames up to and with the coming picture's. */
    private int due;

    private int decoded;

    /** The first frame's time in the stream's units. */
    private double origin;

    private boolean ended;
    private boolean cutShort;
    private boolean closed;

    public VideoReader(Path file) {
        this(file, Optional.empty());
    }

    /** The range is for deep grey video, which otherwise takes its type's. */
    public VideoReader(Path file, Optional<ValueRange> range) {
        this(file.toString(), file.toAbsolutePath().toString(), "", Map.of(), range);
    }

    /** The device is FFmpeg's name for its kind, or empty for a file. */
    VideoReader(String source, String address, String device, Map<String, String> options, Optional<ValueRange> range) {
        Natives.loadFfmpeg();
        this.source = source;
        this.range = range;
        try {
            container = new Container(address, device, options);
        } catch (IOException e) {
            throw notVideo(source);
        }
        try {
            if (container.pixels() > Images.MOST_PIXELS) {
                container.close();
                throw Images.tooLarge(source);
            }
            decoder = new VideoDecoder(container);
        } catch (IOException e) {
            container.close();
            throw notVideo(source);
        }
        converter = new PictureConverter(container.stream().codecpar());
        shown = avutil.av_frame_alloc();
        coming = avutil.av_frame_alloc();
    }

    /** The container's estimate, or 0. */
    public int estimatedLength() {
        return container.estimatedLength();
    }

    /** A pixel's width over its height. */
    public double pixelShape() {
        return container.pixelShape();
    }

    public double framesPerSecond() {
        return container.framesPerSecond();
    }

    /** Whether the file has several video streams, and marks none as its default. */
    public boolean hasRivalStreams() {
        return container.isAmbiguous();
    }

    /** Whether its values need a {@link ValueRange}. */
    public boolean isDeep() {
        return PictureConverter.isDeep(container.stream().codecpar().format());
    }

    /** Reads a deep video through, for the range that it uses. */
    public ValueRange usedRange() {
        int every = Math.max(1, estimatedLength() / (ValueRange.SAMPLED_FRAMES - 1));
        return ValueRange.usedBy(Stream.generate(this::skip)
                .takeWhile(more -> more)
                .filter(more -> (decoded - 1) % every == 0)
                .limit(4L * ValueRange.SAMPLED_FRAMES)
                .map(more -> converter.toDeep(picture())));
    }

    @Override
    public @Nullable Frame next() {
        return skip() ? converter.toFrame(picture(), decoded, range).withTime(seconds()) : null;
    }

    @Override
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (!lost.isEmpty()) {
            warnings.add(source + " is damaged: " + lost
                    + " cannot be decoded; a neighbour's picture stands in, so later frames keep their numbers");
        }
        if (!patched.isEmpty()) {
            warnings.add(source + " is damaged: the decoder patched up " + patched
                    + ", and those that follow may look wrong too");
        }
        if (cutShort) {
            warnings.add(source + " announces more frames, but stopped after frame " + decoded + "; " + CUT_SHORT
                    + ", or damaged from frame " + (decoded + 1));
        }
        return warnings;
    }

    /** Passes over a frame, which is quicker than reading it. False at the end. */
    boolean skip() {
        if (closed) {
            throw new IllegalStateException(source + " is closed");
        }
        if (due == 0 && !ended) {
            due = decoder.next(coming) + 1;
            ended = due == 0;
            cutShort = ended && (container.endedEarly() || decoder.lostTheLast());
            if (decoder.hasLostCount() && decoded > 0) {
                throw new InputException(source + " is damaged after frame " + decoded
                        + ", and has no timestamps by which later frames could keep their numbers; encode it again");
            }
        }
        if (ended) {
            if (decoded == 0) {
                throw notVideo(source);
            }
            return false;
        }
        decoded++;
        due--;
        origin = decoded == 1 ? coming.pts() - due * container.frameTime() : origin;
        if (due > 0) {
            lost.add(decoded);
        } else {
            showComing();
            if (shown.decode_error_flags() != 0 || (shown.flags() & AVFrame.AV_FRAME_FLAG_CORRUPT) != 0) {
                patched.add(decoded);
            }
        }
        return true;
    }

    /** The latest frame's number. */
    int position() {
        return decoded;
    }

    /** The latest frame's time in the stream's units, if a seek can find it again. */
    OptionalLong timestamp() {
        return decoder.isTimed() && lost.isEmpty() && patched.isEmpty()
                ? OptionalLong.of(shown.pts())
                : OptionalLong.empty();
    }

    /** Tries to go to just after the frame with a time, and then takes that frame to have a number. */
    boolean seekPast(long wanted, long earlier, int number, long first) {
        origin = (double) first;
        if (decoder.seek(earlier)) {
            while (decoder.next(coming) >= 0 && coming.pts() <= wanted) {
                if (coming.pts() == wanted) {
                    showComing();
                    decoded = number;
                    return true;
                }
            }
        }
        return false;
    }

    @Override
    public void close() {
        if (!closed) {
            closed = true;

            avutil.av_frame_free(shown);
            avutil.av_frame_free(coming);
            converter.close();
            decoder.close();
            container.close();
        }
    }

    /** A frame that is lost lies the usual steps before the next picture. With no times in the file, it is NaN. */
    private double seconds() {
        double time = due > 0 ? coming.pts() - due * container.frameTime() : (double) shown.pts();
        return decoder.isTimed()
                ? (time - origin) * avutil.av_q2d(container.stream().time_base())
                : Double.NaN;
    }

    /** Lost frames at the very start have no picture before them. */
    private AVFrame picture() {
        return shown.width() > 0 ? shown : coming;
    }

    private void showComing() {
        AVFrame spare = shown;
        shown = coming;
        coming = spare;
    }

    private static InputException notVideo(String source) {
        return new InputException(
                source
                        + " is not a video that can be decoded, or is cut short; give a whole video, a folder of images or a sequence folder");
    }
}
