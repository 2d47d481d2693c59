package org.pursuit.experiments.targets;

import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pursuit.api.Frame;
import org.pursuit.api.FrameStream;
import org.pursuit.api.InputException;
import org.pursuit.experiments.Clip;
import org.pursuit.media.VideoStream;

/**
 * The frames that get rows, both ends included.
 *
 * @param backwards whether each target is also followed back from its first key
 */
public record Span(int from, int to, boolean backwards) {
    public static final Span WHOLE = new Span(1, Integer.MAX_VALUE, false);

    private static final Pattern TIME =
            Pattern.compile("(?:(?:(\\d{1,4}):)?(\\d{1,6}):)?(\\d{1,9}(?:\\.\\d*)?|\\.\\d+) ?(s|ms)?");

    /** Times are printed to six places. */
    private static final double ROUNDING = 1e-6;

    /** Each end is a frame, a time such as 12.5s or 1:05, or empty for the footage's own end. */
    public static Span parse(Clip clip, String from, String to, boolean backwards) {
        Span span = new Span(
                from.isEmpty() ? 1 : frame(clip, from, false),
                to.isEmpty() ? Integer.MAX_VALUE : frame(clip, to, true),
                backwards);
        if (span.from > 1 && !has(clip, span.from)) {
            throw new InputException(clip.name() + " ends before " + from + "; start earlier");
        }
        if (span.to < span.from) {
            throw new InputException("no frame lies from " + from + " to " + to
                    + "; give the earlier one first, and --backwards to track back from a key");
        }
        return span;
    }

    /** A video's length is only an estimate, so a frame near its end is looked for. */
    static boolean has(Clip clip, int frame) {
        return frame <= 0.9 * clip.length()
                || VideoStream.isAddress(clip.address().input())
                || (!clip.address().isLive() && time(clip, frame) < Double.POSITIVE_INFINITY);
    }

    /** The first frame from a time on, or the last up to it. */
    private static int frame(Clip clip, String text, boolean isEnd) {
        if (text.strip().matches("0*[1-9]\\d{0,8}")) {
            return Integer.parseInt(text.strip());
        }
        Matcher time = TIME.matcher(text.strip());
        if (!time.matches() || text.strip().matches("\\d+")) {
            throw new InputException("'" + text
                    + "' is neither a frame nor a time; frames count from 1, and times are written as 12.5s or 1:05");
        }
        clip.requireSecondPass("a time as --from or --to", ", or give a frame's number");
        IntToDoubleFunction part = group -> Double.parseDouble(Objects.requireNonNullElse(time.group(group), "0"));
        double seconds = 3600 * part.applyAsDouble(1)
                + 60 * part.applyAsDouble(2)
                + part.applyAsDouble(3) / ("ms".equals(time.group(4)) ? 1000 : 1);
        return firstAfter(clip, seconds + (isEnd ? ROUNDING : -ROUNDING)) - (isEnd ? 1 : 0);
    }

    /** By bisection, because the rate may vary. The first guess is right if it does not. */
    private static int firstAfter(Clip clip, double seconds) {
        int guess = (int) Math.min(1e8, Math.max(0, Math.floor(seconds * clip.framesPerSecond()) + 1));
        int low = guess > 0 && time(clip, guess) <= seconds ? guess : 0;
        int high = Math.max(1, low == 0 ? guess : guess + 1);
        for (int step = 1; time(clip, high) <= seconds; step *= 4) {
            low = high;
            high += step;
        }
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            if (time(clip, middle) <= seconds) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }

    private static double time(Clip clip, int number) {
        try (FrameStream frames = clip.openFrom(number)) {
            return Optional.ofNullable(frames.next()).map(Frame::time).orElse(Double.POSITIVE_INFINITY);
        }
    }
}
